// The one place that knows everywhere a puzzle can mention a row or a tag. Whatever does not change keeps its
// identity, so that callers can tell what did.
import type { Entry, Form } from './form'
import type { Key, MentionMap, Ref } from './references'
import { refsIn, type Blank, type Rule } from './rules/fields'
import type { NameLists } from './rules/name-list'
import type { KeptCell, Pin, Ruled } from './schema'

export type Row = Readonly<Record<string, unknown>>

export const rowsIn = (puzzle: Ruled, key: string): Row[] => Reflect.get(puzzle, key) as Row[]

/** Leaves out the items that map to nothing. */
export function mapList<Item>(items: Item[], map: (item: Item) => Item | undefined): Item[] {
  const mapped = items.map(map)
  return mapped.every((item, i) => item === items[i]) ? items : mapped.filter((item) => item !== undefined)
}

/** Nothing is left if one of the changed fields is undefined. */
export function withFields<T extends object>(object: T, fields: [string, unknown][]): T | undefined {
  const changed = fields.filter(([key, value]) => value !== Reflect.get(object, key))
  if (changed.some(([, value]) => value === undefined)) return undefined
  return changed.length === 0 ? object : { ...object, ...Object.fromEntries(changed) }
}

const mapKey = (key: Key, map: MentionMap): Key | undefined =>
  withFields(
    key,
    Object.entries(key).map(([noun, id]) => [noun, typeof id === 'string' ? map(noun, id) : id]),
  )

function mapEntry({ mentions, notation }: Entry, value: unknown, map: MentionMap): unknown {
  if (mentions === undefined || value === undefined || value === '') return value
  if (notation?.map) return notation.map(value, map)
  if (typeof mentions === 'function') return mentions(String(value), map)
  return Array.isArray(value)
    ? mapList(value, (id: string) => map(mentions, id))
    : map(mentions, String(value))
}

const mapEntries = <T extends object>(holder: T, entries: readonly Entry[], map: MentionMap): T | undefined =>
  withFields(
    holder,
    entries.map((entry) => [entry.key, mapEntry(entry, Reflect.get(holder, entry.key), map)]),
  )

/** A rule goes when all that a blank picked has gone, since an empty blank would mean everyone. */
function mapRule(form: Form, lists: NameLists, rule: Rule, map: MentionMap): Rule | undefined {
  const blanks = Object.entries(form.kinds[rule.kind].fields).map(([name, field]): [string, Blank?] => {
    const blank = rule[name]
    if (field.type === 'text') return [name, form.mentionsInText?.(String(blank), map) ?? blank]
    if (!('list' in field)) return [name, blank]
    const mapRef = (ref: Ref): Ref | undefined =>
      typeof ref === 'string' ? map(lists[field.list].noun, ref) : mapKey(ref, map)
    if (field.type === 'name') return [name, mapRef(blank as Ref)]
    const refs = mapList(refsIn(blank), mapRef)
    return [name, refs.length === 0 && refs !== blank ? undefined : refs]
  })
  return withFields(rule, blanks as [string, unknown][])
}

const mapPin = <Own extends Pin>(pin: Own, map: MentionMap): Own | undefined =>
  withFields(
    pin,
    (['cell', 'value'] as const).map((name) => {
      const part = pin[name]
      return [name, typeof part === 'object' ? mapKey(part, map) : part]
    }),
  )

export const mapPlan = ({ plan }: Ruled, map: (cell: KeptCell) => KeptCell | undefined): Ruled['plan'] =>
  plan && withFields(plan, [['cells', mapList(plan.cells, map)]])

/** The puzzle with every mention mapped. What cannot do without a thing that is gone goes too. */
export function mapMentions<Puzzle extends Ruled>(
  form: Form<Puzzle>,
  puzzle: Puzzle,
  map: MentionMap,
): Puzzle {
  const lists = form.lists(puzzle)
  const tables = form.tables.map(({ key, columns }): [string, Row[]] => [
    key,
    mapList(rowsIn(puzzle, key), (row) => mapEntries(row, columns, map)),
  ])
  const mapped = withFields(mapEntries(puzzle, form.settings, map) ?? puzzle, [
    ...tables,
    ['rules', mapList(puzzle.rules, (rule) => mapRule(form, lists, rule, map))],
    ['exceptions', mapList(puzzle.exceptions, (one) => withFields(one, [['case', mapKey(one.case, map)]]))],
    ['pins', mapList(puzzle.pins, (pin) => mapPin(pin, map))],
    ['plan', mapPlan(puzzle, (cell) => mapPin(cell, map))],
  ]) as Puzzle
  return form.mapOtherMentions?.(mapped, map) ?? mapped
}

/** The tags of one noun that a cell or setting holds, in its order. */
export function tagsInEntry(entry: Entry, value: unknown, noun: string): string[] {
  const tags: string[] = []
  mapEntry(entry, value, (found, tag) => {
    if (found === noun) tags.push(tag)
    return tag
  })
  return tags
}

/** The tags of one noun that exist, in the order of their first use. */
export function tagsOf<Puzzle extends Ruled>(form: Form<Puzzle>, puzzle: Puzzle, noun: string): string[] {
  // The objective only uses names, as a rule does.
  const settings = form.settings.filter(({ mentions }) => mentions === noun)
  const heldBy = (holder: object, entries: readonly Entry[]): string[] =>
    entries.flatMap((entry) => tagsInEntry(entry, Reflect.get(holder, entry.key), noun))
  const inTables = form.tables.flatMap(({ key, columns }) =>
    rowsIn(puzzle, key).flatMap((row) => heldBy(row, columns)),
  )
  return [...new Set([...heldBy(puzzle, settings), ...inTables])]
}
