import { Budget, COST } from '../../csp/budget'
import * as build from '../../csp/build'
import { conditionsOfValue, OBJECTIVE_HAS_VALUE } from '../../csp/definedness'
import type { Constraint } from '../../csp/model'
import { atElement, InputError } from '../../fault'
import { consecutive, type Translation } from '../form'
import { refText, type Key } from '../references'
import { limitsOf, relationOf } from '../rules/bound'
import type { Case } from '../rules/fields'
import { listedBriefly } from '../rules/sentence'
import { constraintIn, measured, missIn, type Asked } from '../rules/wish'
import { addTable } from './data'
import { inWholeUnits } from './decimals'
import { Evaluator } from './expressions'
import { Formulas } from './formulas'
import { instanceKey, textFieldsOf } from './instances'
import {
  aligned,
  allHold,
  countedIn,
  implied,
  isFixed,
  paired,
  single,
  times,
  totalOf,
  unguarded,
  type Item,
} from './items'
import { combinationsOf } from './lookup'
import { Mistake } from './mistakes'
import { comparable, sidesOf } from './readings'
import { kinds, RELATIONS } from './rules'
import type { General } from './schema'
import { elementName, Scope, type Declared } from './scope'
import type { Stretch } from './tokens'

type GeneralCase = Case<typeof kinds>

const textsOf = (rule: GeneralCase): Record<string, string> =>
  Object.fromEntries(textFieldsOf(kinds[rule.kind]).map((field) => [field, Reflect.get(rule, field)]))

const only = (items: Item[], where: Stretch): Item => single(unguarded(items, where), where)

/** Makes the variables and reads the data. */
function declareAll(puzzle: General, csp: build.CspBuilder): { scope: Scope; newEvaluator: () => Evaluator } {
  const scope = new Scope(puzzle)
  for (const declared of scope.declared.values())
    atElement(`variables:${declared.row}`, () => addVariables(csp, scope, declared))
  puzzle.data.forEach((table, index) => atElement(`data:${index}`, () => addTable(scope, table)))
  return { scope, newEvaluator: () => new Evaluator(scope, new Budget(csp.budget.left)) }
}

export function objectiveOf(
  puzzle: General,
  evaluator: Evaluator = declareAll(puzzle, new build.CspBuilder(new Budget())).newEvaluator(),
): Item {
  return new Formulas({ objective: puzzle.objective }, evaluator).numbers('objective', only)
}

/** Whether any formula, switched on or not, would take a named value for its number. */
export function usesNamesAsNumbers(puzzle: General): boolean {
  const tried = <T>(read: () => T): T | undefined => {
    try {
      return read()
    } catch (error) {
      if (error instanceof InputError) return undefined
      throw error
    }
  }
  const declared = tried(() =>
    declareAll({ ...puzzle, countsNames: true }, new build.CspBuilder(new Budget())),
  )
  if (!declared) return false
  const { scope, newEvaluator } = declared
  tried(() => objectiveOf(puzzle, newEvaluator()))
  for (const rule of puzzle.rules as unknown as GeneralCase[])
    tried(() => constraintsOf(rule, new Formulas(textsOf(rule), newEvaluator())))
  return scope.hasCountedNames
}

export function translateGeneral(puzzle: General, csp: build.CspBuilder): Translation<typeof kinds> {
  const { scope, newEvaluator } = declareAll(puzzle, csp)
  const { goal } = puzzle
  if (goal !== 'any solution')
    atElement('objective', () => {
      const { term } = objectiveOf(puzzle, newEvaluator())
      csp.budget.spendOn(term)
      csp.objective = { direction: goal, term }
      for (const condition of conditionsOfValue(term)) csp.define(OBJECTIVE_HAS_VALUE, condition)
    })

  return {
    constraintsOf: (rule) => constraintsOf(rule, new Formulas(textsOf(rule), newEvaluator())),

    instancesOf(rule) {
      if (rule.each.trim() === '') return undefined
      const formulas = new Formulas(textsOf(rule), newEvaluator())
      const instances: [Key, Asked[]][] = []
      formulas.forEach((members, guard) => {
        csp.budget.spend(COST.case)
        const asked = constraintsOf(rule, formulas).map((one) => onlyIf(guard, one))
        instances.push([instanceKey(members), asked])
      })
      return instances
    },

    factsOf(rule, _, key = {}) {
      const evaluator = new Evaluator(scope, new Budget())
      const formulas = new Formulas(textsOf(rule), evaluator)
      const facts = new Set<string>()
      formulas.forEach((members) => {
        if (refText(instanceKey(members)) !== refText(key)) return
        evaluator.onFact = (fact) => facts.add(fact)
        constraintsOf(rule, formulas)
        evaluator.onFact = undefined
      })
      return facts.size > 0 ? listedBriefly([...facts]) : undefined
    },
  }
}

function addVariables(csp: build.CspBuilder, scope: Scope, { name, axes, description, set }: Declared): void {
  const size = axes.reduce((product, { values }) => product * values.length, 1)
  csp.budget.expect(size * (COST.cell + axes.length * COST.slot), `"${name}" makes`)
  csp.budget.spend(size * axes.length * COST.slot)
  const type = description.isBoolean ? 'condition' : description.valueNames ? 'name' : 'number'
  const items = combinationsOf(axes.map((axis) => scope.labelsOf(axis.items))).map((labels): Item => ({
    term: csp.variable({ name: elementName(name, labels), ...description }),
    type,
    set,
  }))
  scope.grids.set(name, { name, axes, cellAt: (offset) => [items[offset]] })
  if (axes.length < 2 || size === 0) return
  const width = axes[axes.length - 1].values.length
  const cells = csp.variables.slice(-size)
  const rows = consecutive(size / width).map((row) => cells.slice(row * width, (row + 1) * width))
  csp.advise({ rows: [...(csp.advice?.rows ?? []), ...rows] })
}

const onlyIf = (guard: Constraint, asked: Asked): Asked =>
  guard === true
    ? asked
    : measured(implied(guard, constraintIn(asked)), () => times(build.truth(guard), missIn(asked)))

/** As a wish, each is paid for separately. */
function constraintsOf(rule: GeneralCase, formulas: Formulas): Asked[] {
  const { scope } = formulas.evaluator
  const termsOf = (items: readonly Item[], where: Stretch): Item['term'][] =>
    comparable(items, where, scope).map(({ term }) => term)
  switch (rule.kind) {
    case 'compare': {
      const left = formulas.read('left', unguarded)
      return formulas.read('right', (right, where) =>
        paired(left, unguarded(right, where), where, (first, second) => {
          const [a, b] = sidesOf(first, RELATIONS[rule.relation], second, where, scope)
          const comparison = build.compare(a.term, RELATIONS[rule.relation], b.term)
          // Names are no distance apart, so a miss is 1 and not the difference of their numbers.
          const hasNames = [a, b].some(
            ({ type, term }) => type === 'name' && !isFixed(term) && term.kind !== 'variable',
          )
          return hasNames ? build.and([comparison]) : inWholeUnits(comparison, a.places)
        }),
      )
    }
    case 'different':
      return [
        build.allDifferent(formulas.read('terms', (items, where) => termsOf(unguarded(items, where), where))),
      ]
    case 'sum': {
      const [total, limit] = aligned([
        formulas.numbers('terms', (items) => totalOf(items)),
        formulas.numbers('total', only),
      ])
      return [inWholeUnits(build.compare(total.term, relationOf(rule.bound), limit.term), total.places)]
    }
    case 'count':
      return [build.count(formulas.conditions('conditions', countedIn), limitsOf(rule.bound, rule.amount))]
    case 'table': {
      const heads = formulas.read('terms', unguarded)
      const width = heads.length
      if (width === 0) return []
      return formulas.read('rows', (items, where) => {
        const cells = unguarded(items, where)
        if (!cells.every(({ term }) => isFixed(term)) || cells.length % width !== 0)
          throw new Mistake(`write each combination as ${width} plain values in brackets`, where)
        const places = consecutive(cells.length / width)
        const columns = heads.map((head, i) =>
          termsOf([head, ...places.map((row) => cells[row * width + i])], where),
        )
        const rows = places.map((row) => columns.map((column) => Number(column[row + 1])))
        return [
          (rule.mode === 'one of' ? build.allowed : build.forbidden)(
            columns.map(([term]) => term),
            rows,
          ),
        ]
      })
    }
    case 'if-then': {
      const condition = formulas.conditions('condition', allHold)
      return [condition === false || implied(condition, formulas.conditions('consequence', allHold))]
    }
    case 'condition':
      return [formulas.conditions('condition', allHold)]
  }
}
