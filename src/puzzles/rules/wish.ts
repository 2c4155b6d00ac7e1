// What it costs to break a wish. A kind of rule only says what its misses are counted in, and how far a case is out.
import { and, compare, sum } from '../../csp/build'
import { conditionsOfValue } from '../../csp/definedness'
import { missOf } from '../../csp/degree'
import type { Constraint, Rule, Term, Unit } from '../../csp/model'

/** The weight is paid for each broken case, for each unit of its miss, or for the square of that. */
export const COSTINGS = ['case', 'unit', 'unit squared'] as const
export type Costing = (typeof COSTINGS)[number]

export interface Wish {
  rule: string
  weight: number
  /** Without it, `case`. */
  per?: Costing
}

export const PRIORITIES = [
  { title: 'Nice to have', weight: 1 },
  { title: 'Important', weight: 10 },
  { title: 'Very important', weight: 100 },
  { title: 'Crucial', weight: 1000 },
] as const

/** How the misses of a kind of rule are counted, and how a new wish pays for them. */
export interface Scale {
  unit: Unit
  initial: Costing
  /** The misses of one case, such as a person's in each round, rise together and not each by itself. */
  addsUp?: boolean
}

/** For things that are shared out, where one large shortage is worse than several small ones. */
export const headcount = (one: string, many: string = `${one}s`): Scale => ({
  unit: { one, many },
  initial: 'unit squared',
})

/** For times and sizes, whose squares would drown every other wish. */
export const quantity = (one: string, many: string = `${one}s`): Scale => ({
  unit: { one, many },
  initial: 'unit',
})

interface Measured {
  kind: 'measured'
  constraint: Constraint
  miss(): Term
}

/** A count, a comparison and an all-different know how far they are out. Anything else can be `measured`. */
export type Asked = Constraint | Measured

/** `miss` is 0 exactly where the constraint can hold, is never negative, and uses no helper variable. */
export const measured = (constraint: Constraint, miss: () => Term): Asked => ({
  kind: 'measured',
  constraint,
  miss,
})

const isMeasured = (asked: Asked): asked is Measured => typeof asked === 'object' && asked.kind === 'measured'

export const constraintIn = (asked: Asked): Constraint => (isMeasured(asked) ? asked.constraint : asked)

export const missIn = (asked: Asked): Term => (isMeasured(asked) ? asked.miss() : missOf(asked))

export const addedUp = (all: readonly Asked[]): Asked =>
  measured(and(all.map(constraintIn)), () => sum(all.map(missIn)))

/** It has no degree if it is paid for by the case, or if its miss can be undefined, as by a division by zero. */
export function priced(
  asked: Asked,
  scale: Scale | undefined,
  per: Costing,
): Pick<Rule, 'constraint' | 'degree'> {
  const constraint = constraintIn(asked)
  if (!scale || per === 'case') return { constraint }
  const miss = missIn(asked)
  if (canBeUndefined(miss)) return { constraint }
  return {
    // A measured constraint may hang on a helper, which nothing would oblige to take the value that fits.
    constraint: isMeasured(asked) ? compare(miss, '<=', 0) : constraint,
    degree: { miss, isSquared: per === 'unit squared', unit: scale.unit },
  }
}

const canBeUndefined = (term: Term): boolean => conditionsOfValue(term).length > 0
