// A file that is written by hand may call things by their names. Here those become references that last.
import type { Form } from './form'
import { mapList, mapMentions, mapPlan, rowsIn, withFields } from './mentions'
import { resolvedPin } from './pins'
import type { Ref } from './references'
import { refsIn, type Rule } from './rules/fields'
import { listOf, type NameList, type NameLists } from './rules/name-list'
import type { Ruled } from './schema'

/** An id comes before a row's name, and that before a tag. A name that nothing has stays, and is reported later. */
export function resolved<Puzzle extends Ruled>(form: Form<Puzzle>, given: Puzzle): Puzzle {
  const lists = form.lists(given)
  const rowLists = new Map(Object.values(form.rows ?? {}).map((noun) => [noun, listOf(lists, noun)]))
  const puzzle = mapMentions(form, given, (noun, id) => {
    const list = rowLists.get(noun)
    return !list || list.find(id) ? id : String(list.itemNamed(id)?.ref ?? id)
  })
  const cells = puzzle.pins.length > 0 || puzzle.plan ? form.cells(puzzle, lists) : undefined
  return withFields(puzzle, [
    ['rules', mapList(puzzle.rules, (rule) => resolvedRule(form, lists, rule))],
    ['pins', mapList(puzzle.pins, (pin) => cells && resolvedPin(cells, pin))],
    ['plan', mapPlan(puzzle, (kept) => cells && resolvedPin(cells, kept))],
    ['lastId', lastIdOf(form, puzzle)],
  ]) as Puzzle
}

function resolvedRule({ kinds }: Form, lists: NameLists, rule: Rule): Rule | undefined {
  const blanks = Object.entries(kinds[rule.kind].fields).flatMap(([name, field]): [string, unknown][] => {
    if (!('list' in field)) return []
    const [list, given] = [lists[field.list], refsIn(rule[name])]
    const refs = given.flatMap((ref) => meaningsOf(list, ref))
    if (refs.every((ref, i) => ref === given[i])) return []
    if (field.type === 'names') return [[name, refs]]
    return refs.length === 1 || list.positionsOf(refs).length === 1 ? [[name, refs[0]]] : []
  })
  return withFields(rule, blanks)
}

/** A teacher and a group may share a name, which then stands for both. */
function meaningsOf(list: NameList, ref: Ref): Ref[] {
  if (typeof ref !== 'string' || list.find(ref)) return [ref]
  const item = list.itemNamed(ref)
  const meanings = item ? [item] : list.groups.filter(({ name }) => name === ref)
  return meanings.length > 0 ? meanings.map((meaning) => meaning.ref) : [ref]
}

/** Past every id that looks like one of those that are handed out: "person-12". */
function lastIdOf({ rows = {} }: Form, puzzle: Ruled): number {
  const holders = [...Object.keys(rows).flatMap((key) => rowsIn(puzzle, key)), ...puzzle.rules]
  return holders.reduce(
    (last, { id }) => Math.max(last, Number(/^[a-z-]+-(\d{1,15})$/.exec(String(id))?.[1] ?? 0)),
    puzzle.lastId,
  )
}
