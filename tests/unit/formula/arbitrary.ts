import fc from 'fast-check'
import { constant, iff, implies, join, name, not, type Formula } from '@engine/formula/formula'

export const someNames = ['p', 'q', 'r', 'T', 'n1']

export const { formula: anyFormula } = fc.letrec<{ formula: Formula }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    { weight: 4, arbitrary: fc.constantFrom(...someNames).map(name) },
    { weight: 1, arbitrary: fc.boolean().map(constant) },
    { weight: 3, arbitrary: tie('formula').map(not) },
    {
      weight: 6,
      arbitrary: fc
        .tuple(fc.constantFrom('and', 'or', 'xor'), fc.array(tie('formula'), { minLength: 2, maxLength: 3 }))
        .map(([kind, operands]) => join(kind, operands)),
    },
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(implies, iff), tie('formula'), tie('formula'))
        .map(([connect, left, right]) => connect(left, right)),
    },
  ),
}))

/** The definition of truth, written apart from the evaluator. */
function holds(formula: Formula, trueNames: ReadonlySet<string>): boolean {
  if (formula.kind === 'constant') return formula.value
  if (formula.kind === 'name') return trueNames.has(formula.name)
  const values = formula.operands.map((operand) => holds(operand, trueNames))
  if (formula.kind === 'not') return !values[0]
  if (formula.kind === 'and') return values.every(Boolean)
  if (formula.kind === 'or') return values.some(Boolean)
  if (formula.kind === 'xor') return values.reduce((a, b) => a !== b)
  return formula.kind === 'iff' ? values[0] === values[1] : values[0] <= values[1]
}

export function subsets<T>(items: readonly T[]): Set<T>[] {
  return Array.from(
    { length: 2 ** items.length },
    (_, bits) => new Set(items.filter((_, i) => (bits >> i) & 1)),
  )
}

export const truthColumn = (formula: Formula) => subsets(someNames).map((world) => holds(formula, world))
