import { Budget, COST } from '../../csp/budget'
import * as build from '../../csp/build'
import { conditionsOfValue, OBJECTIVE_HAS_VALUE } from '../../csp/definedness'
import { missOf } from '../../csp/degree'
import type { Constraint } from '../../csp/model'
import { atElement } from '../../fault'
import { consecutive, type Translation } from '../form'
import { refText, type Key } from '../references'
import { limitsOf, relationOf } from '../rules/bound'
import type { Case } from '../rules/fields'
import { listedBriefly } from '../rules/sentence'
import { measured, type Asked } from '../rules/wish'
import { addTable } from './data'
import { Evaluator } from './expressions'
import { Formulas } from './formulas'
import { instanceKey, textFieldsOf } from './instances'
import {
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
import { kinds, RELATIONS } from './rules'
import type { General } from './schema'
import { elementName, Scope, type Declared } from './scope'

type GeneralCase = Case<typeof kinds>

const textsOf = (rule: GeneralCase): Record<string, string> =>
  Object.fromEntries(textFieldsOf(kinds[rule.kind]).map((field) => [field, Reflect.get(rule, field)]))

export function translateGeneral(puzzle: General, csp: build.CspBuilder): Translation<typeof kinds> {
  const scope = new Scope(puzzle)
  for (const declared of scope.declared.values())
    atElement(`variables:${declared.row}`, () => addVariables(csp, scope, declared))
  puzzle.data.forEach((table, index) => atElement(`data:${index}`, () => addTable(scope, table)))
  const newEvaluator = (): Evaluator => new Evaluator(scope, new Budget(csp.budget.left))

  const { goal, objective } = puzzle
  if (goal !== 'any solution')
    atElement('objective', () => {
      const formulas = new Formulas({ objective }, newEvaluator())
      const { term } = formulas.read('objective', (items, where) => single(unguarded(items, where), where))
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
        const asked = constraintsOf(rule, formulas).map((constraint) => onlyIf(guard, constraint))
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

const onlyIf = (guard: Constraint, constraint: Constraint): Asked =>
  guard === true
    ? constraint
    : measured(implied(guard, constraint), () => times(build.truth(guard), missOf(constraint)))

/** As a wish, each is paid for separately. */
function constraintsOf(rule: GeneralCase, formulas: Formulas): Constraint[] {
  const termsIn = (field: string): Item['term'][] => formulas.read(field, unguarded).map(({ term }) => term)
  switch (rule.kind) {
    case 'compare': {
      const left = formulas.read('left', unguarded)
      return formulas.read('right', (right, where) =>
        paired(left, unguarded(right, where), where, (a, b) => {
          const comparison = build.compare(a.term, RELATIONS[rule.relation], b.term)
          // Names are no distance apart, so a miss is 1 and not the difference of their numbers.
          const hasNames = [a, b].some(
            ({ type, term }) => type === 'name' && !isFixed(term) && term.kind !== 'variable',
          )
          return hasNames ? build.and([comparison]) : comparison
        }),
      )
    }
    case 'different':
      return [build.allDifferent(termsIn('terms'))]
    case 'sum': {
      const total = formulas.read('terms', totalOf)
      const limit = formulas.read('total', (items, where) => single(unguarded(items, where), where))
      return [build.compare(total, relationOf(rule.bound), limit.term)]
    }
    case 'count':
      return [build.count(formulas.read('conditions', countedIn), limitsOf(rule.bound, rule.amount))]
    case 'table': {
      const terms = termsIn('terms')
      if (terms.length === 0) return []
      const rows = formulas.read('rows', (items, where) => {
        const cells = unguarded(items, where).map(({ term }) => term)
        if (!cells.every(isFixed) || cells.length % terms.length !== 0)
          throw new Mistake(`write each combination as ${terms.length} plain values in brackets`, where)
        return consecutive(cells.length / terms.length).map((row) =>
          cells.slice(row * terms.length, (row + 1) * terms.length),
        )
      })
      return [(rule.mode === 'one of' ? build.allowed : build.forbidden)(terms, rows)]
    }
    case 'if-then': {
      const condition = formulas.read('condition', allHold)
      return [condition === false || implied(condition, formulas.read('consequence', allHold))]
    }
    case 'condition':
      return [formulas.read('condition', allHold)]
  }
}
