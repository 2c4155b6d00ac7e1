import type { Gates } from '../../cnf/gates'
import type { Literal, Model } from '../../cnf/literal'
import type { Integer } from '../integers/integer'
import type { Variable } from '../model'

/** One of the problem's variables, as Boolean variables. */
export interface Spelt {
  readonly integer: Integer
  /** The Boolean variables that its value is read from. Ask only once the constraints are written. */
  projection(): readonly Literal[]
  read(model: Model): number
  /** A clause that says "not this value". */
  differsFrom(value: number): Literal[]
  /** Whether several of its Boolean variables may be true at once, each naming a possible value. */
  readonly isMultivalued?: boolean
}

/** Whether two values may go together. */
export type Allows = (a: number, b: number) => boolean

export interface Encoding {
  readonly description: string
  /** Creates the Boolean variables and writes the domain clauses. The domain is not empty. */
  spell(gates: Gates, variable: Variable): Spelt
  /** How a textbook writes the constraints on two variables. `auto` has its own ways. */
  readonly textbook?: {
    /** About how many domain clauses a variable of this size takes. */
    domainCost(size: number): number
    pairClauses(a: Spelt, b: Spelt, allows: Allows): Iterable<Literal[]>
    /** What `pairClauses` writes for two sizes of domain and a number of forbidden pairs. */
    pairSize(a: number, b: number, forbidden: number): { clauses: number; literals: number }
    /** Whether an inequality takes one clause per bound instead. */
    readonly hasBounds?: boolean
  }
}

/** One clause for each pair of values that may not go together. */
export function* conflictClauses(a: Spelt, b: Spelt, allows: Allows): Iterable<Literal[]> {
  for (const x of a.integer.values) {
    for (const y of b.integer.values) if (!allows(x, y)) yield [...a.differsFrom(x), ...b.differsFrom(y)]
  }
}

/** The size of `conflictClauses`, given how many literals say "not this value". */
export const conflictSize =
  (widthOf: (size: number) => number): NonNullable<Encoding['textbook']>['pairSize'] =>
  (a, b, forbidden) => ({ clauses: forbidden, literals: forbidden * (widthOf(a) + widthOf(b)) })

/** "x=3", "colour≤red", and for a Boolean "p=true". */
export function meaning(variable: Variable, sign: string, value: number): string {
  const name = variable.isBoolean ? String(value === 1) : (variable.valueNames?.[value] ?? value)
  return `${variable.name}${sign}${name}`
}
