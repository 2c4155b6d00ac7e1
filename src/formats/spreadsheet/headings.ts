// What a heading says about its column, and how strongly.
import type { Entry } from '../../puzzles/form'
import { holdsPeople } from '../../puzzles/people'
import { folded } from '../../puzzles/spellings'
import { entriesOf, hasNames, ID, type TableKind } from './kinds'

/** A heading such as "Duration" tells what its table is. One such as "Hours" could stand in many. */
export const WEIGHTS = { title: 6, alias: 4, vagueTitle: 2, vagueAlias: 1 }

const VAGUE =
  /^(name|who|job|subject|course|module|position|from|to|start|end|hours|days|size|count|group|class|[abuv])$/
const ID_WORD = /(^| )(id|#|no|nr|number|ref|code|wbs|key|uid)s?$/
const GIVEN_NAME = /^(first ?name|forename|given name)$/
const FAMILY_NAME = /^(last ?name|surname|family name)$/

export interface Match {
  meaning: string
  weight: number
  /** Of two columns for one thing, the one with the lower rank is read. */
  rank?: number
}

/** "Task_Name (required):" → "task name". */
export function plainHeading(cell: string): string {
  return folded(cell.replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' '))
    .replace(/\(.*\)|\[.*\]|[:*?.]/g, '')
    .replace(/[\s_-]+/g, ' ')
    .trim()
}

/** Where a column stands in a name that is spread over two: 1 for the given name, 2 for the family name. */
export const namePartOf = (cell: string): number =>
  [GIVEN_NAME, FAMILY_NAME].findIndex((part) => part.test(plainHeading(cell))) + 1

/** The column of the table that a heading names. */
export function matchHeading(cell: string, kind: TableKind): Match | undefined {
  const heading = plainHeading(cell)
  const entries = entriesOf(kind)
  const [first] = entries
  const direct = matchEntry(heading, entries)
  if (direct || heading === '') return direct
  if (first.title === 'Name' && namePartOf(cell)) return { meaning: first.key, weight: WEIGHTS.alias }

  if (ID_WORD.test(heading)) {
    const owner = heading.replace(ID_WORD, '')
    const match = matchEntry(owner, entries)
    if (hasNames(kind.table) && (owner === '' || match?.meaning === first.key))
      return { meaning: ID, weight: 0 }
    return match
  }
  // "Name of task", "Teacher name", "Duration in days", "Number of students", "Skill 2".
  const core = heading.replace(
    /^(name|number|no) of | names?$| (in )?(minutes|mins|hours|hrs|days|weeks)$/,
    '',
  )
  const lists = entries.filter((entry) => entry.type === 'names' || holdsPeople(entry))
  return matchEntry(core, entries) ?? matchEntry(heading.replace(/ ?\d+$/, ''), lists)
}

function matchEntry(heading: string, entries: readonly Entry[]): Match | undefined {
  for (const word of [heading, heading.replace(/(?<=...)s$/, '')]) {
    const isVague = VAGUE.test(word)
    const titled = entries.find(({ title }) => folded(title) === word)
    if (titled) return { meaning: titled.key, weight: isVague ? WEIGHTS.vagueTitle : WEIGHTS.title, rank: -1 }
    const aliased = entries.find(({ aliases }) => aliases?.includes(word))
    if (aliased)
      return {
        meaning: aliased.key,
        weight: isVague ? WEIGHTS.vagueAlias : WEIGHTS.alias,
        rank: aliased.aliases?.indexOf(word),
      }
  }
  return undefined
}
