import { formOf, type Puzzle } from '../../puzzles/forms'
import { rulesOf } from '../../puzzles/in-force'
import { shownPin } from '../../puzzles/pins'
import { withNewId } from '../../puzzles/records'
import { refText, type Key } from '../../puzzles/references'
import { MAX_NUMBER, type Blank } from '../../puzzles/rules/fields'
import { newBlanks } from '../../puzzles/rules/new-rule'
import { PRIORITIES, type Costing, type Wish } from '../../puzzles/rules/wish'
import { counted } from '../../words'
import { adjusted, edited, type Edited } from './edit'

/** A rule or pin to do without, as an explanation names it. */
export interface Dropped {
  id: string
  /** The cases that clash. Without them, all of the rule goes. */
  cases?: readonly { key: Key }[]
  /** Whether those are all the cases that it has. */
  isWhole?: boolean
}

export function addRule(puzzle: Puzzle, kind: string, search?: string): Edited {
  const blanks = newBlanks(formOf(puzzle), puzzle, kind, search)
  const [numbered, id] = withNewId(puzzle, kind)
  return edited(puzzle, { ...numbered, rules: [...puzzle.rules, { id, kind, ...blanks }] })
}

export function setBlank(puzzle: Puzzle, id: string, name: string, blank: Blank): Edited {
  const rules = puzzle.rules.map((rule) => (rule.id === id ? { ...rule, [name]: blank } : rule))
  const kind = formOf(puzzle).kinds[rules.find((rule) => rule.id === id)?.kind ?? '']
  // Another choice, such as "in all" for "each week", may cut the rule into other parts.
  const isRecut = kind?.parts !== undefined && kind.fields[name].type === 'option'
  const exceptions = puzzle.exceptions.filter(({ rule }) => !isRecut || rule !== id)
  const lost = puzzle.exceptions.length - exceptions.length
  const result = edited(puzzle, { ...puzzle, rules, exceptions })
  if (lost > 0)
    result.notes.push(`The rule has changed, so its ${counted(lost, 'exception is', 'exceptions are')} gone.`)
  return result
}

export const removeRule = (puzzle: Puzzle, id: string): Edited =>
  edited(puzzle, { ...puzzle, rules: puzzle.rules.filter((rule) => rule.id !== id) })

export function switchRule(puzzle: Puzzle, id: string, isOn: boolean): Edited {
  const others = puzzle.off.filter((other) => other !== id)
  return adjusted(puzzle, { off: isOn ? others : [...others, id] })
}

/** Without a weight the rule must hold. */
export function setWeight(puzzle: Puzzle, id: string, weight: number | undefined): Edited {
  const others = puzzle.wishes.filter(({ rule }) => rule !== id)
  const wish = puzzle.wishes.findLast(({ rule }) => rule === id)
  return adjusted(puzzle, {
    wishes: weight === undefined ? others : [...others, { ...wish, rule: id, weight }],
  })
}

export const setCosting = (puzzle: Puzzle, id: string, per: Costing): Edited =>
  adjusted(puzzle, { wishes: puzzle.wishes.map((wish) => (wish.rule === id ? { ...wish, per } : wish)) })

/** A new wish has the lowest priority, and costs by degree if its kind has one. A former one comes back as it was. */
export function makeWish(puzzle: Puzzle, id: string, former?: Wish): Edited {
  if (former) return adjusted(puzzle, { wishes: [...puzzle.wishes, former] })
  const rule = rulesOf(puzzle).find((one) => one.id === id)
  const scale = rule && formOf(puzzle).kinds[rule.kind].scale
  const wished = setWeight(puzzle, id, PRIORITIES[0].weight)
  return scale ? setCosting(wished.puzzle, id, scale.initial) : wished
}

/** Each wish as `makeWish` makes it. */
export const makeWishes = (puzzle: Puzzle, ids: readonly string[]): Edited =>
  ids.reduce<Edited>((done, id) => makeWish(done.puzzle, id), { puzzle, notes: [] })

/** A rule that is bent costs this many times the dearest wish. */
const RULE_TO_WISH = 100

/** The puzzle whose best solution comes closest to keeping the rules: all but the physical ones are dear wishes. */
export function withRulesAsWishes(puzzle: Puzzle): Puzzle {
  const { kinds } = formOf(puzzle)
  const weight = Math.min(RULE_TO_WISH * Math.max(1, ...puzzle.wishes.map((wish) => wish.weight)), MAX_NUMBER)
  const marked = new Set([...puzzle.off, ...puzzle.wishes.map(({ rule }) => rule)])
  const bent = rulesOf(puzzle)
    .filter((rule) => !marked.has(rule.id) && !kinds[rule.kind].isPhysical?.(rule))
    .map(({ id, kind }): Wish => ({ rule: id, weight, per: kinds[kind].scale ? 'unit' : 'case' }))
  return { ...puzzle, wishes: [...puzzle.wishes, ...bent] }
}

/** Switches off what clashes, and no more. Nothing is removed, so each can be switched on again. */
export function drop(puzzle: Puzzle, dropped: readonly Dropped[]): Edited {
  const form = formOf(puzzle)
  const rules = new Map(rulesOf(puzzle).map((rule) => [rule.id, rule]))
  const off = new Set(puzzle.off)
  const exceptions = new Map(puzzle.exceptions.map((one) => [refText({ ...one.case, rule: one.rule }), one]))
  for (const { id, cases, isWhole } of dropped) {
    const rule = rules.get(id)
    if (!rule) continue
    // Days away outside the roster are no cases today, and are not to be dropped with those that are.
    const { implied, fields } = form.kinds[rule.kind]
    const hasHiddenCases = implied && Object.values(fields).some((field) => 'each' in field && field.each)
    if (!cases || (isWhole && !hasHiddenCases)) off.add(id)
    else for (const { key } of cases) exceptions.set(refText({ ...key, rule: id }), { rule: id, case: key })
  }
  const cells = form.cells(puzzle, form.lists(puzzle))
  const ids = new Set(dropped.map(({ id }) => id))
  const pins = puzzle.pins.map((pin) => (ids.has(shownPin(cells, pin).id) ? { ...pin, off: true } : pin))
  return adjusted(puzzle, { off: [...off], exceptions: [...exceptions.values()], pins })
}

/** Puts a case back in force. */
export const removeException = (puzzle: Puzzle, id: string, key: Key): Edited =>
  adjusted(puzzle, {
    exceptions: puzzle.exceptions.filter((one) => one.rule !== id || refText(one.case) !== refText(key)),
  })
