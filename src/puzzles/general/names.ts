// Names stand in texts, so renaming one rewrites those texts. A set counts as a value, since it stands for its members
// and a list of values cannot tell the two apart.
import type { Cells } from '../form'
import { mapList, withFields } from '../mentions'
import type { Key, MentionMap, TextMap } from '../references'
import { NameList } from '../rules/name-list'
import {
  declarationsIn,
  entriesOf,
  isName,
  isPlainName,
  saysTrueOrFalse,
  withPieces,
  type Piece,
} from './declarations'
import { textFieldsOf } from './instances'
import { kinds } from './rules'
import type { DataTable, General } from './schema'
import { tokensOf, withNames, written } from './tokens'

const RESERVED = /^(not|true|false|bool(ean)?|real|float)$/i

/** The piece under its new name, if it has one. */
function renamed(piece: Piece, noun: string, map: MentionMap): Piece[] {
  const text = isName(piece.text) ? map(noun, piece.text) : undefined
  return text === undefined || text === piece.text ? [] : [{ ...piece, text }]
}

export const mapDeclarations: TextMap = (text, map) =>
  withPieces(
    text,
    declarationsIn(text).flatMap(({ name, sides }) => [
      ...renamed(name, 'variable', map),
      ...sides.flatMap((side) => renamed(side, 'value', map)),
    ]),
  )

/** "red, green" holds names; "1 to 5" and "true, false" hold none. */
export const mapValues: TextMap = (text, map) => {
  // Every edit comes through here with each cell of data, and most of those are numbers.
  if (/^\d*$/.test(text)) return text
  const entries = entriesOf(text)
  if (saysTrueOrFalse(entries)) return text
  return withPieces(
    text,
    entries.flatMap((entry) => renamed(entry, 'value', map)),
  )
}

export const mapExpression: TextMap = (text, map) =>
  withNames(text, (name) => {
    const other = ['variable', 'value', 'table']
      .map((noun) => map(noun, name) ?? name)
      .find((to) => to !== name)
    return other && written(other)
  })

/** The tables of data, the indices of pinned cells, and the members in the cases that are switched off. */
export function mapOtherMentions(puzzle: General, map: MentionMap): General {
  const mapKey = (key: Key, names: readonly string[]): Key | undefined =>
    withFields(
      key,
      names.map((name) => [name, typeof key[name] === 'string' ? mapValues(key[name], map) : key[name]]),
    )
  return withFields(puzzle, [
    ['data', mapList(puzzle.data, (table) => mapTable(table, map))],
    [
      'pins',
      mapList(puzzle.pins, (pin) =>
        typeof pin.cell === 'object' && 'at' in pin.cell
          ? withFields(pin, [['cell', mapKey(pin.cell, ['at'])]])
          : pin,
      ),
    ],
    [
      'exceptions',
      mapList(puzzle.exceptions, (one) =>
        withFields(one, [['case', mapKey(one.case, Object.keys(one.case))]]),
      ),
    ],
  ]) as General
}

function mapTable(table: DataTable, map: MentionMap): DataTable | undefined {
  const mapName = (name: string): string => map('table', name) ?? name
  const mapText = (text: string): string => mapValues(text, map)
  const [top] = table.cells
  const cells = mapList(table.cells, (row) =>
    mapList(row, row === top && table.columns === undefined ? mapName : mapText),
  )
  const sets = (['rows', 'columns'] as const).flatMap((side): [string, string][] =>
    table[side] === undefined ? [] : [[side, mapText(table[side])]],
  )
  return withFields(table, [
    ...sets,
    ['names', mapList(table.names, mapName)],
    ['cells', cells === table.cells ? cells : withoutOvertaken(table.cells, cells)],
  ])
}

/** Cells that wait under the name of a former member give way when another member takes that name. */
function withoutOvertaken(before: string[][], after: string[][]): string[][] {
  const stays = (was: string[], now: string[]): boolean[] => {
    const taken = new Set(now.filter((heading, i) => heading !== was[i]))
    return now.map((heading, i) => i === 0 || heading !== was[i] || !taken.has(heading))
  }
  const [was, now] = [before, after].map((cells) => cells.map(([heading]) => heading))
  const [rows, columns] = [stays(was, now), stays(before[0], after[0])]
  return after.filter((_, i) => rows[i]).map((row) => row.filter((_, i) => columns[i] ?? true))
}

/** In the order in which they are first declared. */
function declaredNames({ sets, variables }: General, noun: string): Set<string> {
  const names = new Set<string>()
  const gather: MentionMap = (found, name) => (found === noun && names.add(name) ? name : undefined)
  for (const { members } of sets) mapValues(members, gather)
  for (const { name, values } of variables) {
    mapDeclarations(name, gather)
    mapValues(values, gather)
  }
  for (const { name } of sets) names.delete(name)
  return names
}

export const namedValuesOf = (puzzle: General): string[] => [...declaredNames(puzzle, 'value')]

export const namesInUse = (puzzle: General): string[] => [
  ...puzzle.sets.map(({ name }) => name),
  ...declaredNames(puzzle, 'variable'),
  ...puzzle.data.flatMap(({ names }) => names),
  ...namedValuesOf(puzzle),
]

/** Whether a loop in the text has this letter: "p in", or "p, q in". */
function hasLetter(text: string, name: string): boolean {
  const signs = tokensOf(text).map((token) =>
    token.kind === 'sign' ? token.text : token.text === name ? '@' : '#',
  )
  return /(^|for |each |, |and )@ ((,|and) # )*in /.test(signs.join(' '))
}

export function objection(name: string, puzzle: General): string | undefined {
  if (!isName(name)) return `"${name}" is not a name; use letters, and no commas, brackets or quotation marks`
  if (RESERVED.test(name)) return `"${name}" has a meaning of its own; choose another name`
  if (namesInUse(puzzle).includes(name)) return `the name "${name}" is already in use`
  const texts = puzzle.rules.flatMap((rule) =>
    textFieldsOf(kinds[rule.kind as keyof typeof kinds]).map((field) => String(rule[field])),
  )
  const isLetter = [puzzle.objective, ...texts].some((text) => hasLetter(text, name))
  return isLetter ? `"${name}" is a letter of "for" in a rule; choose another name` : undefined
}

export const objectionToVariable = (name: string, puzzle: General): string | undefined =>
  isPlainName(name) ? objection(name, puzzle) : `"${name}" is not a name; write letters, digits and spaces`

export function generalCells(puzzle: General): Cells {
  const variables = declaredNames(puzzle, 'variable')
  const values = new NameList('value', namedValuesOf(puzzle))
  return {
    named(name) {
      const [, variable, at] = /^([^[]+)(?:\[(.+)\])?$/.exec(name) ?? []
      return variables.has(variable) ? { variable, ...(at && { at }) } : undefined
    },
    nameOf: ({ variable, at }) => (at === undefined ? String(variable) : `${variable}[${at}]`),
    valuesOf: () => values,
  }
}
