import { Budget } from '../csp/budget'
import { CspBuilder } from '../csp/build'
import { findViolation, objectiveOf } from '../csp/evaluate'
import type { Assignment, Csp, Variable } from '../csp/model'
import type { Sizes } from '../csp/shortfall-words'
import type { Warn } from '../fault'
import { caseReports, type CaseReports } from './facts'
import { scaleOf, type Shown, type Translation } from './form'
import { formOf, type Puzzle } from './forms'
import { atRule, rulesInForce, rulesOf, type RuleInForce } from './in-force'
import { leastCostOfWishes } from './least-cost'
import { constraintOfPin, remarksOnPin, shownPin } from './pins'
import type { Key } from './references'
import { remarksOnCells, remarksOnData, remarksOnMarks } from './remarks'
import type { RuleKind, RuleKinds } from './rules/fields'
import type { NameLists } from './rules/name-list'
import { sentenceOf } from './rules/sentence'
import { addedUp, priced, type Asked } from './rules/wish'

/** What a puzzle may take, as the budget counts. The rest of 1 GB is for the runtime and what the solver learns. */
const ROOM = 640 * 2 ** 20
/** The rules may take this much of it, before any clause is written. */
const ROOM_FOR_RULES = 360 * 2 ** 20

export interface TranslationOptions {
  /** The objective is known to be at most this. */
  limit?: number
  warn?: Warn
  /** The values of a plan that is to be checked or repaired. */
  kept?: readonly (Shown | null)[]
}

export function translate(
  puzzle: Puzzle,
  { limit, warn, kept }: TranslationOptions = {},
): { csp: Csp; guess?: Translation<RuleKinds>['guess']; sizes?: Sizes } & CaseReports {
  const form = formOf(puzzle)
  const lists = form.lists(puzzle)
  const all = rulesOf(puzzle)
  if (warn) {
    puzzle.remarks?.forEach((message) => warn({ message }))
    remarksOnData(puzzle).forEach((remark) => warn(remark))
    remarksOnMarks(puzzle, new Set(all.map(({ id }) => id))).forEach((remark) => warn(remark))
  }
  const budget = new Budget(ROOM_FOR_RULES)
  const rules = rulesInForce(puzzle, all, lists, budget, warn ?? ignore)
  const pins = puzzle.pins.filter(({ off }) => !off)
  const required = rules.flatMap(({ weight, cases }) =>
    weight === undefined ? cases.map(({ blanks }) => blanks) : [],
  )
  const wished = rules.flatMap(({ weight, cases }) =>
    weight === undefined ? [] : cases.map(({ blanks }) => blanks),
  )
  const isPlain = !kept && pins.length === 0 && rules.every(({ weight }) => weight === undefined)

  const csp = new CspBuilder(budget)
  const translation = form.translate(puzzle, { csp, lists, required, wished, isPlain, kept, limit })
  const shown = csp.variables.filter(({ isHelper }) => !isHelper)
  if (warn) remarksOnCells(shown.map(({ name }) => name)).forEach((remark) => warn(remark))
  for (const inForce of rules) {
    const { rule, weight, per } = inForce
    const kind = form.kinds[rule.kind]
    const scale = scaleOf(form, puzzle, rule.kind)
    const label = sentenceOf(kind, rule, lists, weight !== undefined)
    const isPhysical = kind.isPhysical?.(rule)
    atRule(
      rule.id,
      () => label,
      () => {
        let lacksDegree = false
        for (const [key, asked] of constraintsOf(kind, inForce, lists, translation)) {
          const price = priced(asked, scale, per)
          lacksDegree ||= !price.degree
          csp.add({ id: rule.id, label, ...price, weight, case: key, isPhysical })
        }
        if (lacksDegree && per !== 'case')
          warn?.({
            element: rule.id,
            message: `there is no telling how far "${label}" is missed, so it costs by the case`,
          })
      },
    )
  }
  if (pins.length > 0) {
    const cells = form.cells(puzzle, lists)
    const variables = new Map(shown.toReversed().map((variable) => [variable.name, variable]))
    for (const pin of pins) {
      const named = shownPin(cells, pin)
      const place = typeof pin.cell === 'string' ? undefined : cells.placeOf?.(pin.cell)
      const variable = place === undefined ? variables.get(named.name) : shown[place]
      const constraint = constraintOfPin(pin, named, variable, warn ?? ignore)
      if (constraint) csp.require(named, constraint)
      if (constraint && warn) remarksOnPin(cells, pin, named).forEach((remark) => warn(remark))
    }
  }
  budget.left += ROOM - ROOM_FOR_RULES
  return {
    csp,
    guess: translation.guess,
    sizes: translation.sizes,
    ...caseReports(form.kinds, rules, lists, translation),
  }
}

function ignore(): void {}

/** Each constraint of the rule, with the case that it belongs to. */
function* constraintsOf(
  { parts, scale }: RuleKind,
  { cases, per, isExcepted }: RuleInForce,
  lists: NameLists,
  translation: Translation<RuleKinds>,
): Generator<[Key, Asked]> {
  const list = parts && lists[parts.list]
  for (const { blanks, key } of cases) {
    const instances = translation.instancesOf?.(blanks)
    for (const [own, asked] of instances ?? [])
      if (!isExcepted(own)) for (const constraint of asked) yield [own, constraint]
    if (instances) continue
    const asked = translation.constraintsOf(blanks)
    if (!Array.isArray(asked)) yield [key, asked]
    else if (scale?.addsUp && per === 'unit squared') yield [key, addedUp(asked.flat())]
    else
      for (const [position, part] of asked.entries()) {
        const own = list ? { ...key, ...list.keyOf(list.items[position]) } : key
        if (!isExcepted(own)) for (const constraint of [part].flat()) yield [own, constraint]
      }
  }
}

/** The problem for finding the best solution: where the form can guess a good one, only better ones are left. */
export function translateForSearch(puzzle: Puzzle, csp: Csp, guessed: Assignment | undefined): Csp {
  if (!guessed || findViolation(csp, guessed) !== undefined) return withLeastCost(csp)
  const { variables, rules, objective, advice, room } = translate(puzzle, {
    limit: objectiveOf(csp, guessed),
  }).csp
  const hints = new Map(variables.map((variable) => [variable, guessed[variable.index]]))
  return { variables, rules, objective, room, advice: { ...advice, hints } }
}

function withLeastCost(csp: Csp): Csp {
  const { variables, rules, objective, advice, room } = csp
  if (objective) return csp
  return { variables, rules, room, advice: { ...advice, findBound: () => leastCostOfWishes(csp) } }
}

export function shownValue({ valueNames, isBoolean }: Variable, value: number): Shown {
  return valueNames?.[value] ?? (isBoolean ? value === 1 : value)
}
