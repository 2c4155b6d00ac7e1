// What a model declares and requires. The compiler has no option that lists either, so each is drawn from
// it by a question whose answer gives it away. Its own parser and types decide, and nothing is guessed.
import type { Origin } from '../../cnf/cnf'
import { lineId } from '../../formats/line-ids'
import type { CompilerLocation } from './compiler'
import { MODEL_PATH, pathOf, quoted, type Workspace } from './workspace'

const MAX_LABEL_LENGTH = 90
/** As in `constraint :: "one oven" …`. */
const NAME = /^:: ?"((?:[^"\\]|\\.)+)"/
const PROBE = 'ours/probe.mzn'
const AS_DATA = 'ours/outline.dzn'
const EMPTY_MODEL = 'ours/empty.mzn'

interface Type {
  type: string
  optional?: true
  set?: true
  dim?: number
  enum_type?: string
}

export interface Declared {
  name: string
  /** 0 if it is no array. */
  dimensions: number
  enumName?: string
}

/** The top-level decision variables, in the order of their declarations, and the fixed sets of integers. */
export function declaredNames(workspace: Workspace): { variables: Declared[]; sets: string[] } {
  const declared = typesIn(workspace)
  const names = Object.keys(declared).filter((name) => declared[name].type !== 'string')
  // A comprehension has optional elements exactly if its condition depends on a variable.
  const probe = [
    'test clausework_varies($T: x);',
    'predicate clausework_varies(any $T: x);',
    ...names.map(
      (name, i) =>
        `any: clausework_probe_${i} = [1 | _ in 1..1 where clausework_varies((${quoted(name)},))];`,
    ),
  ]
  const types = typesIn(workspace, probe.join('\n'))
  const varies = (i: number): boolean => types[`clausework_probe_${i}`].optional === true
  const isSet = ({ type, set, dim, optional }: Type): boolean =>
    type === 'int' && set === true && !dim && !optional
  return {
    variables: names
      .filter((_, i) => varies(i))
      .map((name) => ({ name, dimensions: declared[name].dim ?? 0, enumName: declared[name].enum_type })),
    sets: names.filter((name, i) => !varies(i) && isSet(declared[name])),
  }
}

function typesIn(workspace: Workspace, probe: string = ''): Record<string, Type> {
  const listing = workspace
    .run(['--model-types-only', PROBE], { [PROBE]: `${probe}\n` })
    .flatMap(({ type, value }) => (type === 'stdout' ? value : []))
  return JSON.parse(listing.join('')).var_types.vars
}

/** A stretch of one of the user's files. */
export interface Passage extends Origin {
  path: string
  place: CompilerLocation
  /** The same, as offsets into the text. */
  start: number
  end: number
}

/** The items of one kind in the user's files. Read as a data file, a model gets an error at each. */
export function itemsOf(workspace: Workspace, kind: 'constraint' | 'variable declaration'): Passage[] {
  return workspace.modelPaths.flatMap((path) => {
    const files = { [EMPTY_MODEL]: '\n', [AS_DATA]: workspace.files[path] }
    const places = workspace
      .runAlone(['--model-check-only', EMPTY_MODEL, AS_DATA], files)
      .flatMap(
        ({ message, location }) => (message === `${kind} item not allowed in data file` && location) || [],
      )
    const passageAt = passagesOf(workspace, path)
    return places.map((place, i) => {
      const sharesLine = [places[i - 1], places[i + 1]].some((other) => other?.firstLine === place.firstLine)
      return passageAt(place, sharesLine)
    })
  })
}

/** Gives the item that a location lies in. */
export function itemFinder(items: Passage[]): (location: CompilerLocation) => Passage | undefined {
  const isBefore = (line: number, column: number, otherLine: number, otherColumn: number): boolean =>
    line < otherLine || (line === otherLine && column <= otherColumn)
  let last: Passage | undefined
  return ({ filename, firstLine: line, firstColumn: column }) => {
    const path = pathOf(filename)
    const holds = ({ path: own, place }: Passage): boolean =>
      own === path &&
      isBefore(place.firstLine, place.firstColumn, line, column) &&
      isBefore(line, column, place.lastLine, place.lastColumn)
    // Neighbouring pieces of FlatZinc mostly come of the same item.
    return (last = last && holds(last) ? last : items.find(holds))
  }
}

const shortened = (words: string): string =>
  words.length > MAX_LABEL_LENGTH ? `${words.slice(0, MAX_LABEL_LENGTH)}…` : words

/** Gives the passage of a file at a location. One that shares its line has the column in its id. */
function passagesOf(
  workspace: Workspace,
  path: string,
): (place: CompilerLocation, sharesLine: boolean) => Passage {
  const text = workspace.files[path]
  const lines = text.split('\n')
  const lineStarts = [0]
  for (const { length } of lines) lineStarts.push(lineStarts[lineStarts.length - 1] + length + 1)
  // The compiler counts a character as one column, even if a string holds it in two places.
  const offsetAfter = (line: number, columns: number): number =>
    lineStarts[line - 1] +
    [...(lines[line - 1] ?? '').slice(0, 2 * columns)].slice(0, columns).join('').length

  return (place, sharesLine) => {
    const { firstLine, firstColumn, lastLine, lastColumn } = place
    const [start, end] = [offsetAfter(firstLine, firstColumn - 1), offsetAfter(lastLine, lastColumn)]
    const words = text
      .slice(start, end)
      .replace(/^constraint\b\s*/, '')
      .replace(/\s+/g, ' ')
    const name = NAME.exec(words)?.[1].replace(/\\(["\\])/g, '$1')
    const id = lineId(firstLine, sharesLine ? firstColumn : undefined)
    const isMain = path === MODEL_PATH
    const where = `${isMain ? '' : `${workspace.userNameOf(path)}, `}line ${firstLine}`
    return {
      id: isMain ? id : `${path} ${id}`,
      label: name ? `${shortened(name)} (${where})` : `${where}: ${shortened(words)}`,
      path,
      place,
      start,
      end,
    }
  }
}
