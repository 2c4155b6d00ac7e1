// Which of a puzzle's rules and cases count, once its switches, exceptions and settings are applied.
import { TooLarge, type Budget } from '../csp/budget'
import { atElement, InputError, type Fault, type Warn } from '../fault'
import { formOf, type Puzzle } from './forms'
import { refText, type Key } from './references'
import { casesOf, withinRange, type KeyedCase } from './rules/cases'
import { refsIn, type Rule } from './rules/fields'
import type { NameLists } from './rules/name-list'
import { caseSentence, listedBriefly, sentenceOf } from './rules/sentence'
import type { Costing } from './rules/wish'

export interface RuleInForce {
  rule: Rule
  /** Makes it a wish. */
  weight?: number
  per: Costing
  cases: KeyedCase[]
  /** Whether a case, or a part of one, is switched off. */
  isExcepted(key: Key): boolean
}

/** The rules that were added by hand, and then those that follow from the data. */
export const rulesOf = (puzzle: Puzzle): Rule[] => [
  ...puzzle.rules,
  ...(formOf(puzzle).impliedRules?.(puzzle) ?? []),
]

/** A remark for each rule and each single case that is switched off. */
export function remarksOnSwitches(puzzle: Puzzle): Fault[] {
  if (puzzle.off.length + puzzle.exceptions.length === 0) return []
  const form = formOf(puzzle)
  const lists = form.lists(puzzle)
  return rulesOf(puzzle).flatMap((rule) => {
    const kind = form.kinds[rule.kind]
    const isWish = puzzle.wishes.some((wish) => wish.rule === rule.id)
    const sentences = puzzle.off.includes(rule.id)
      ? [sentenceOf(kind, rule, lists, isWish)]
      : puzzle.exceptions.flatMap((one) =>
          one.rule === rule.id ? caseSentence(kind, rule, lists, one.case) : [],
        )
    return sentences.map((sentence) => ({ element: rule.id, message: `switched off: ${sentence}` }))
  })
}

/** Makes the function that words one case of a rule, given by its id. */
export function caseDescriber(puzzle: Puzzle): (id: string, key: Key) => string {
  const form = formOf(puzzle)
  const wishes = new Set(puzzle.wishes.map(({ rule }) => rule))
  let known: { rules: Map<string, Rule>; lists: NameLists } | undefined
  return (id, key) => {
    known ??= { rules: new Map(rulesOf(puzzle).map((rule) => [rule.id, rule])), lists: form.lists(puzzle) }
    const rule = known.rules.get(id)
    return rule ? caseSentence(form.kinds[rule.kind], rule, known.lists, key, wishes.has(id)) : id
  }
}

/** Places a complaint at the rule. One about size says nothing without the rule's words, so it gets them too. */
export function atRule<T>(id: string, label: () => string, work: () => T): T {
  try {
    return atElement(id, work)
  } catch (error) {
    throw error instanceof TooLarge ? new InputError(`${label()}: ${error.message}`, error.place) : error
  }
}

const never = (): boolean => false

export function rulesInForce(
  puzzle: Puzzle,
  rules: Rule[],
  lists: NameLists,
  budget: Budget,
  warn: Warn,
): RuleInForce[] {
  const { kinds } = formOf(puzzle)
  const off = new Set(puzzle.off)
  const wishes = new Map(puzzle.wishes.map((wish) => [wish.rule, wish]))
  const excepted = new Map<string, Set<string>>()
  for (const { rule, case: key } of puzzle.exceptions)
    excepted.set(rule, (excepted.get(rule) ?? new Set<string>()).add(refText(key)))

  return rules.flatMap((whole) => {
    if (off.has(whole.id)) return []
    const [kind, keys] = [kinds[whole.kind], excepted.get(whole.id)]
    const { weight, per = 'case' } = wishes.get(whole.id) ?? {}
    const { rule, outside } = withinRange(kind, whole, lists)
    // Days away are often known for longer than one roster, so those outside it are no surprise.
    if (outside.length > 0 && !kind.implied) {
      const sentence = `"${sentenceOf(kind, whole, lists, weight !== undefined)}"`
      const message = `${rule ? 'part of ' : ''}${sentence} is left out: the puzzle has no ${listedBriefly(outside, 'or')}`
      warn({ element: whole.id, message })
    }
    if (!rule) return []
    const isUnpicked = Object.entries(kind.fields).some(
      ([name, field]) => field.type === 'names' && field.needsPicking && refsIn(rule[name]).length === 0,
    )
    if (isUnpicked) {
      const sentence = sentenceOf(kind, rule, lists, weight !== undefined)
      warn({ element: rule.id, message: `"${sentence}" is left out until you pick some` })
      return []
    }
    const isExcepted = keys ? (key: Key) => keys.has(refText(key)) : never
    const label = (): string => sentenceOf(kind, rule, lists, weight !== undefined)
    const cases = atRule(rule.id, label, () => casesOf(kind, rule, lists, budget))
    return { rule, weight, per, cases: cases.filter(({ key }) => !isExcepted(key)), isExcepted }
  })
}
