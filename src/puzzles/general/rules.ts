import type { Relation } from '../../csp/model'
import { bound } from '../rules/bound'
import { number, option, text, type RuleKinds } from '../rules/fields'
import { headcount, quantity } from '../rules/wish'
import { narrowed } from './instances'

export const RELATIONS = {
  'equal to': '=',
  'different from': '!=',
  'less than': '<',
  'at most': '<=',
  'more than': '>',
  'at least': '>=',
} satisfies Record<string, Relation>

const FOR_EACH = 'for each '

export const kinds = {
  compare: {
    title: 'Compare',
    keywords: 'equal less more same every all where',
    sentence: '{left} must be {relation} {right} {each}',
    fields: {
      left: text('seat[p]'),
      relation: option(...(Object.keys(RELATIONS) as (keyof typeof RELATIONS)[])),
      right: text('seat[partner[p]]'),
      each: text('p in People', FOR_EACH),
    },
    scale: quantity('unit'),
    narrowed,
  },
  different: {
    title: 'All different',
    keywords: 'distinct unique permutation once',
    sentence: '{terms} must all be different {each}',
    fields: { terms: text('x[r,*]'), each: text('r in Rows', FOR_EACH) },
    scale: headcount('repeat'),
    narrowed,
  },
  sum: {
    title: 'A sum',
    keywords: 'total add budget capacity weight knapsack',
    sentence: 'The sum of {terms} must be {bound} {total} {each}',
    fields: { terms: text('x[r,*]'), bound, total: text('15'), each: text('r in Rows', FOR_EACH) },
    scale: quantity('unit'),
    narrowed,
  },
  count: {
    title: 'Counting',
    keywords: 'how many number times',
    sentence: 'Of {conditions}, {bound} {amount} must hold {each}',
    fields: { conditions: text('seat = t'), bound, amount: number(1), each: text('t in Tables', FOR_EACH) },
    scale: headcount('condition'),
    narrowed,
  },
  table: {
    title: 'Allowed or forbidden values',
    keywords: 'combinations pairs list',
    sentence: '{terms} must be {mode} {rows} {each}',
    fields: {
      terms: text('x[i], y[i]'),
      mode: option('one of', 'none of'),
      rows: text('(1, 2), (2, 0)'),
      each: text('i in 1..3', FOR_EACH),
    },
    narrowed,
  },
  'if-then': {
    title: 'If … then',
    keywords: 'implies implication when requires',
    sentence: 'If {condition}, then {consequence} must hold {each}',
    fields: {
      condition: text('take[i]'),
      consequence: text('take[needs[i]]'),
      each: text('i in Items', FOR_EACH),
    },
    narrowed,
  },
  condition: {
    title: 'Any condition',
    keywords: 'formula logic and or not',
    sentence: '{condition} must hold {each}',
    fields: { condition: text('x[i] < x[j] or x[j] = 0'), each: text('i, j in 1..3 where i < j', FOR_EACH) },
    narrowed,
  },
} satisfies RuleKinds
