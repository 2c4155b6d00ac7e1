// The rules that are drawn on a sudoku's grid. Each edit takes the selected cells, in the order of their selection.
import { InputError } from '../../fault'
import type { PuzzleOf } from '../../puzzles/forms'
import { withNewId } from '../../puzzles/records'
import type { Blank, Rule } from '../../puzzles/rules/fields'
import { sentenceOf } from '../../puzzles/rules/sentence'
import { areNeighbours, cellName, cellsOfRule, type Cell } from '../../puzzles/sudoku/cells'
import { sudoku as form } from '../../puzzles/sudoku/sudoku'
import { counted } from '../../words'
import { edited, type Edited } from './edit'
import { addRule, switchRule } from './rules'

type Sudoku = PuzzleOf<'sudoku'>

const namesOf = (cells: readonly Cell[]): string[] =>
  cells.toSorted((a, b) => a.row - b.row || a.column - b.column).map(cellName)

function sharedCount(rule: Rule, cells: readonly Cell[]): number {
  const names = new Set(cells.map(cellName))
  return cellsOfRule(rule).filter((cell) => names.has(cellName(cell))).length
}

const notesOn = (sudoku: Sudoku, what: string, rules: readonly Rule[]): string[] =>
  rules.map((rule) => {
    const kind = form.kinds[rule.kind as keyof typeof form.kinds]
    const isWish = sudoku.wishes.some((wish) => wish.rule === rule.id)
    return `${what}: ${sentenceOf(kind, rule, form.lists(sudoku), isWish)}.`
  })

/** The new rule replaces those of its kind that have at least `overlap` of its cells. */
function draw(
  sudoku: Sudoku,
  kind: string,
  blanks: Record<string, Blank>,
  cells: readonly Cell[],
  overlap: number,
): Edited {
  const replaced = sudoku.rules.filter((rule) => rule.kind === kind && sharedCount(rule, cells) >= overlap)
  const [numbered, id] = withNewId(sudoku, kind)
  const rules = [...sudoku.rules.filter((rule) => !replaced.includes(rule)), { id, kind, ...blanks }]
  return { ...edited(sudoku, { ...numbered, rules }), notes: notesOn(sudoku, 'Replaced', replaced) }
}

/** A cage with more cells than there are numbers has to allow repeats. */
export function drawCage(sudoku: Sudoku, cells: readonly Cell[], total: number): Edited {
  const [count, { size }] = [cells.length, sudoku]
  if (count === 0) throw new InputError('Select the cells of the cage first')
  const hasRepeats = count > size
  const least = hasRepeats ? count : (count * (count + 1)) / 2
  const most = count * (size + 1) - least
  if (!Number.isInteger(total) || total < least || total > most)
    throw new InputError(`A cage of ${counted(count, 'cell')} needs a sum from ${least} to ${most}`)
  const repeats = hasRepeats ? 'with repeats allowed' : 'with no repeats'
  return draw(sudoku, 'cage', { cells: namesOf(cells), total, repeats }, cells, 1)
}

/** The first irregular box switches the regular ones off. */
export function drawRegion(sudoku: Sudoku, cells: readonly Cell[]): Edited {
  if (cells.length !== sudoku.size)
    throw new InputError(`A box has ${sudoku.size} cells, but the selection has ${cells.length}`)
  const result = draw(sudoku, 'region', { cells: namesOf(cells) }, cells, 1)
  const regular = sudoku.rules.filter(({ id, kind }) => kind === 'boxes' && !sudoku.off.includes(id))
  if (regular.length === 0 || sudoku.rules.some(({ kind }) => kind === 'region')) return result
  return {
    puzzle: regular.reduce((puzzle, { id }) => switchRule(puzzle, id, false).puzzle, result.puzzle),
    notes: ['The regular boxes are switched off. Tick their rule to have both.'],
  }
}

/** The first cell is the greater. */
export function drawSign(sudoku: Sudoku, cells: readonly Cell[]): Edited {
  if (cells.length !== 2 || !areNeighbours(cells[0], cells[1]))
    throw new InputError('Select two cells that share an edge, the greater one first')
  const [first, second] = cells.map(cellName)
  return draw(sudoku, 'sign', { first, relation: 'greater', second }, cells, 2)
}

export const hasDiagonals = ({ rules, off }: Sudoku): boolean =>
  rules.some(({ id, kind }) => kind === 'diagonals' && !off.includes(id))

export function toggleDiagonals(sudoku: Sudoku): Edited {
  const rules = sudoku.rules.filter(({ kind }) => kind !== 'diagonals')
  const without = edited(sudoku, { ...sudoku, rules })
  return hasDiagonals(sudoku) ? without : addRule(without.puzzle, 'diagonals')
}

/** What erasing would take: the signs within the selection, or else the cages that it touches, or else the boxes. */
export function erasableAt({ rules }: Sudoku, cells: readonly Cell[]): Rule[] {
  const layers = Object.entries({ sign: Math.min(2, Math.max(cells.length, 1)), cage: 1, region: 1 }).map(
    ([kind, overlap]) => rules.filter((rule) => rule.kind === kind && sharedCount(rule, cells) >= overlap),
  )
  return layers.find((layer) => layer.length > 0) ?? []
}

export function erase(sudoku: Sudoku, cells: readonly Cell[]): Edited {
  const erased = erasableAt(sudoku, cells)
  if (erased.length === 0) throw new InputError('The selected cells have no sign, cage or irregular box')
  const rules = sudoku.rules.filter((rule) => !erased.includes(rule))
  return { ...edited(sudoku, { ...sudoku, rules }), notes: notesOn(sudoku, 'Removed', erased) }
}
