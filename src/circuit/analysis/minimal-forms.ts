// What minimising gives. The window reads this, and never imports the solver.
import type { BooleanFunction, FunctionOutput } from './boolean-function'
import type { Cube, Form } from './cube'
import type { Prime } from './primes'

export interface MinimalForms {
  primes: Prime[]
  /** At least one, and all of one size. Each lists places in `primes`. */
  covers: number[][]
  /** What is proved to be fewest. The literals are fewest among the forms with the fewest terms. */
  proved: 'nothing' | 'terms' | 'terms and literals'
  /** No other form is as small. */
  isEveryCover: boolean
}

export type MinimisedOutput = FunctionOutput & Record<Form, MinimalForms>

export interface MinimisedFunction extends BooleanFunction {
  readonly outputs: readonly MinimisedOutput[]
}

export const isProvedMinimal = ({ proved }: MinimalForms): boolean => proved === 'terms and literals'

export const cubesOf = ({ primes, covers }: MinimalForms, cover: number = 0): Cube[] =>
  covers[cover].map((place) => primes[place])
