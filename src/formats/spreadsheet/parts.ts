// What is to become of each sheet of a file: first as it is proposed, then as the user has it.
import type { Fault } from '../../fault'
import { forms, starterOf, type FormName, type Puzzle } from '../../puzzles/forms'
import { folded } from '../../puzzles/spellings'
import { gridKind, isTableKind, openableKinds, tableKinds, type SheetKind, type TableKind } from './kinds'
import { knownIn, type Known } from './known'
import type { Answers } from './reading'
import { candidatesFor, doubtAbout, type Candidate } from './recognise'
import { sectionsOf } from './sections'
import type { Sheet } from './sheet'
import { looksLikeSudoku } from './sudoku-grid'

export interface Part {
  sheet: Sheet
  /** Without one, the sheet is left out. */
  kind?: SheetKind
  /** Why it is left out. */
  why?: string
  /** These overrule what is guessed. An empty meaning leaves its column out. */
  headingRow?: number
  meanings?: ReadonlyMap<number, string>
  answers?: Answers
}

export interface Proposal {
  parts: Part[]
  /** Why no sheet has a kind. */
  doubt?: Fault
}

export const formOfParts = (parts: readonly Part[]): FormName | undefined =>
  parts.flatMap(({ kind }) => kind?.form ?? [])[0]

/** For a file that is to be a puzzle of its own. The sheet that says most plainly what it is decides the form. */
export function proposeNew(sheets: readonly Sheet[]): Proposal {
  const starters = new Map(openableKinds.map(({ form }) => [form, knownIn(starterOf(form))]))
  const knownFor = ({ form }: TableKind): Known => starters.get(form) as Known
  const sections = sheets.flatMap((sheet) => sectionsOf(sheet, knownFor(openableKinds[0])))
  const shown = sections.some(({ isHidden }) => !isHidden)
    ? sections.filter(({ isHidden }) => !isHidden)
    : sections
  const ranked = shown.map((sheet) => ({ sheet, candidates: candidatesFor(sheet, openableKinds, knownFor) }))
  const strength = ([{ kind, score, isComplete }]: Candidate[]): number =>
    score + 1000 * Number(isComplete) + 100 * Number(kind.table.standsAlone === true && !kind.isCalendar)
  const [lead] = ranked
    .filter(({ sheet, candidates }) => !doubtAbout(sheet, candidates))
    .sort((a, b) => strength(b.candidates) - strength(a.candidates))
  if (lead)
    return {
      parts: assigned(sections, lead.sheet, lead.candidates[0].kind, knownFor(lead.candidates[0].kind), true),
    }

  const grid = shown.find(looksLikeSudoku)
  if (grid)
    return {
      parts: sections.map((sheet) =>
        sheet === grid ? { sheet, kind: gridKind } : { sheet, why: 'one grid is read' },
      ),
    }
  const { sheet, candidates } = ranked.find((one) => one.candidates.length > 0) ?? ranked[0]
  return { parts: sections.map((section) => ({ sheet: section })), doubt: doubtAbout(sheet, candidates) }
}

/** For a file that is to fill one of a puzzle's tables. */
export function proposeFor(sheets: readonly Sheet[], puzzle: Puzzle, kind: TableKind): Proposal {
  const known = knownIn(puzzle)
  const sections = sheets.flatMap((sheet) => sectionsOf(sheet, known))
  const kinds = tableKinds.filter(({ form }) => form === puzzle.form)
  const fit = (sheet: Sheet): number => {
    const rank = candidatesFor(sheet, kinds, () => known).findIndex((candidate) => candidate.kind === kind)
    return (rank < 0 ? kinds.length : rank) + kinds.length * Number(sheet.isHidden === true)
  }
  const fits = sections.map(fit)
  return { parts: assigned(sections, sections[fits.indexOf(Math.min(...fits))], kind, known, false) }
}

/** Each table is filled from one sheet, but days away may be spread over many. */
function assigned(
  sheets: readonly Sheet[],
  lead: Sheet,
  leadKind: TableKind,
  known: Known,
  takesAll: boolean,
): Part[] {
  const kinds = tableKinds.filter(({ form }) => form === leadKind.form)
  const taken = new Set([leadKind])
  return sheets.map((sheet): Part => {
    if (sheet === lead) return { sheet, kind: leadKind }
    if (sheet.isHidden) return { sheet, why: 'it is hidden' }
    const candidates = candidatesFor(sheet, kinds, () => known).filter(({ isComplete }) => isComplete)
    const { kind } = candidates.find((one) => one.kind.isCalendar || !taken.has(one.kind)) ?? {}
    if (candidates.length === 0)
      return { sheet, why: `it is no table of a ${folded(forms[leadKind.form].title)}` }
    if (!kind || (!takesAll && kind !== leadKind))
      return {
        sheet,
        why: `the ${folded((takesAll ? candidates[0].kind : leadKind).title)} are taken from another`,
      }
    taken.add(kind)
    return { sheet, kind }
  })
}

/** The parts with another kind for one of them. Those that belong to another form are then left out. */
export function withKind(parts: readonly Part[], index: number, kind: Part['kind']): Part[] {
  const changed = { sheet: parts[index].sheet, kind, why: 'you chose so' }
  return parts.map((part, i) => {
    if (i === index) return changed
    const goesWithIt = !kind || !part.kind || (isTableKind(kind) && formOfParts([part]) === kind.form)
    return goesWithIt ? part : { sheet: part.sheet, why: 'it belongs to another kind of puzzle' }
  })
}
