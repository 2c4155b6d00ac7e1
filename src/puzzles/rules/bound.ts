import type { Relation } from '../../csp/model'
import { option } from './fields'

export const bound = option('at least', 'at most', 'exactly')

export type Bound = (typeof bound.options)[number]

export const limitsOf = (kind: Bound, amount: number): { min?: number; max?: number } => ({
  min: kind === 'at most' ? undefined : amount,
  max: kind === 'at least' ? undefined : amount,
})

export const relationOf = (kind: Bound): Relation =>
  (({ 'at least': '>=', 'at most': '<=', exactly: '=' }) as const)[kind]
