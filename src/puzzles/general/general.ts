import * as z from 'zod'
import { allDifferent, allowed, compare, count, forbidden, implies, sum } from '../../csp/build'
import { conditionsOfValue, OBJECTIVE_HAS_VALUE } from '../../csp/definedness'
import type { Relation } from '../../csp/model'
import { atElement, InputError } from '../../fault'
import { consecutive, defineForm } from '../form'
import { tagsOf } from '../mentions'
import type { GridCell } from '../picture'
import { bound, limitsOf, relationOf } from '../rules/bound'
import { number, option, text } from '../rules/fields'
import { headcount, quantity } from '../rules/wish'
import { listedBriefly } from '../rules/sentence'
import { nameSchema, ruledShape } from '../schema'
import { declare, elementName, indicesOf, readDeclarations, type Scope } from './declarations'
import { conditionOf, paired, readCondition, readTerm, readTerms } from './expressions'
import { generalCells, mapDeclarations, mapExpression, mapValues, objection } from './names'

const RELATIONS = {
  'equal to': '=',
  'different from': '!=',
  'less than': '<',
  'at most': '<=',
  'more than': '>',
  'at least': '>=',
} satisfies Record<string, Relation>

const kinds = {
  compare: {
    title: 'Compare',
    sentence: '{left} must be {relation} {right}',
    fields: {
      left: text('A'),
      relation: option(...(Object.keys(RELATIONS) as (keyof typeof RELATIONS)[])),
      right: text('B + 1'),
    },
    scale: quantity('unit'),
  },
  different: {
    title: 'All different',
    sentence: '{terms} must all be different',
    fields: { terms: text('A, B, C') },
    scale: headcount('repeat'),
  },
  sum: {
    title: 'A sum',
    sentence: 'The sum of {terms} must be {bound} {total}',
    fields: { terms: text('x[1,*]'), bound, total: text('15') },
    scale: quantity('unit'),
  },
  count: {
    title: 'Counting',
    sentence: 'Of {conditions}, {bound} {amount} must hold',
    fields: { conditions: text('x = 3'), bound, amount: number(1) },
    scale: headcount('condition'),
  },
  table: {
    title: 'Allowed or forbidden values',
    sentence: '{terms} must be {mode} {rows}',
    fields: { terms: text('A, B'), mode: option('one of', 'none of'), rows: text('(1, 2), (2, 0)') },
  },
  'if-then': {
    title: 'If … then',
    sentence: 'If {condition}, then {consequence} must hold',
    fields: { condition: text('A = 1'), consequence: text('B > 2') },
  },
  condition: {
    title: 'Any condition',
    sentence: '{condition} must hold',
    fields: { condition: text('A < B or B = 0') },
  },
}

export const general = defineForm({
  title: 'General puzzle',
  summary: 'Your own variables, values and rules.',
  schema: z.strictObject({
    form: z.literal('general'),
    variables: z
      .array(z.strictObject({ name: nameSchema, values: z.string() }))
      .max(10_000)
      .default([]),
    goal: z.enum(['any solution', 'minimise', 'maximise']).default('any solution'),
    objective: z.string().default(''),
    ...ruledShape(kinds),
  }),
  kinds,
  settings: [
    { key: 'goal', title: 'Goal', type: ['any solution', 'minimise', 'maximise'] },
    {
      key: 'objective',
      title: 'What to minimise or maximise',
      type: 'text',
      hint: '3*A + B',
      mentions: mapExpression,
    },
  ],
  hiddenSettings: ({ goal, objective }) => (goal === 'any solution' && objective === '' ? ['objective'] : []),
  tables: [
    {
      key: 'variables',
      title: 'Variables',
      noun: 'variable',
      columns: [
        {
          key: 'name',
          title: 'Names',
          type: 'text',
          aliases: ['name', 'variable'],
          hint: 'A, B or x[3,3]',
          mentions: mapDeclarations,
          // Names that cannot be read would be forgotten, and with them what the next edit renames.
          check: readDeclarations,
        },
        {
          key: 'values',
          title: 'Values',
          type: 'text',
          aliases: ['domain'],
          hint: '0..9 or red, green',
          mentions: mapValues,
        },
      ],
      blank: { values: '0..9' },
      isLettered: true,
    },
  ],
  showsDataFirst: true,
  hasFreeObjective: true,
  notesOnOrder(before, after): string[] {
    const [was, now] = [before, after].map((puzzle) => tagsOf(general, puzzle, 'value'))
    if (was.every((name, i) => name === now[i])) return []
    return [
      `Named values now come in the order ${listedBriefly(now)}, which matters to “less than” and to sums.`,
    ]
  },
  tags: { variable: { objection }, value: { title: 'Named values', objection } },
  mentionsInText: mapExpression,
  lists: () => ({}),
  cells: generalCells,
  missing: ({ variables }) =>
    variables.length === 0 ? 'a variable, and the values that it can take' : undefined,
  remarks: ({ goal, objective }) =>
    goal === 'any solution' && objective.trim() !== ''
      ? [{ element: 'objective', message: 'the objective is left out: the goal is any solution' }]
      : [],

  translate({ variables, goal, objective }, { csp }) {
    const scope: Scope = { arrays: new Map(), valueNames: [], valueNumbers: new Map(), budget: csp.budget }
    variables.forEach(({ name, values }, row) =>
      atElement(`variables:${row}`, () => declare(csp, scope, name, values)),
    )
    if (goal !== 'any solution') {
      const term = atElement('objective', () => readTerm(objective, scope))
      atElement('objective', () => csp.budget.spendOn(term))
      csp.objective = { direction: goal, term }
      for (const condition of conditionsOfValue(term)) csp.define(OBJECTIVE_HAS_VALUE, condition)
    }
    return {
      constraintsOf(rule) {
        switch (rule.kind) {
          case 'compare':
            return paired(readTerms(rule.left, scope), readTerms(rule.right, scope), (a, b) =>
              compare(a, RELATIONS[rule.relation], b),
            )
          case 'different':
            return allDifferent(readTerms(rule.terms, scope))
          case 'sum':
            return compare(
              sum(readTerms(rule.terms, scope)),
              relationOf(rule.bound),
              readTerm(rule.total, scope),
            )
          case 'count':
            return count(
              readTerms(rule.conditions, scope).map(conditionOf),
              limitsOf(rule.bound, rule.amount),
            )
          case 'table': {
            const terms = readTerms(rule.terms, scope)
            const cells = readTerms(rule.rows, scope).map((cell) =>
              typeof cell === 'object' && cell.kind === 'truth' && typeof cell.of === 'boolean'
                ? Number(cell.of)
                : cell,
            )
            if (!cells.every((cell) => typeof cell === 'number') || cells.length % terms.length !== 0) {
              throw new InputError(`write each combination as ${terms.length} plain values in brackets`)
            }
            const rows = consecutive(cells.length / terms.length).map((row) =>
              cells.slice(row * terms.length, (row + 1) * terms.length),
            )
            return (rule.mode === 'one of' ? allowed : forbidden)(terms, rows)
          }
          case 'if-then':
            return implies(readCondition(rule.condition, scope), readCondition(rule.consequence, scope))
          case 'condition':
            return readCondition(rule.condition, scope)
        }
      },
    }
  },

  /** A row for each variable, and for each row of an array. */
  picture({ variables }, values) {
    const rows = new Map<string, GridCell[]>()
    let next = 0
    for (const { name, sizes } of variables.flatMap((row) => readDeclarations(row.name))) {
      for (const at of indicesOf(sizes)) {
        const title = at.length > 1 ? `${name}[${at.slice(0, -1)},*]` : name
        const cell = { text: String(values[next++]), variable: elementName(name, at) }
        if (!rows.get(title)?.push(cell)) rows.set(title, [cell])
      }
    }
    const cells = [...rows.values()]
    const areAllSingle = cells.length <= 16 && cells.every((row) => row.length === 1)
    return areAllSingle
      ? { kind: 'grid', columns: [...rows.keys()], cells: [cells.flat()] }
      : { kind: 'grid', rows: [...rows.keys()], cells }
  },
})
