import { fold, operandsOf, subformulas, type Formula } from './formula'

export type Valuation = (name: string) => boolean

export function evaluate(formula: Formula, valueOf: Valuation): boolean {
  return evaluator(formula)(valueOf)
}

/** Prepares a formula for evaluation under many valuations. */
export function evaluator(formula: Formula): (valueOf: Valuation) => boolean {
  const order = subformulas(formula)
  const arities = order.map((subformula) => operandsOf(subformula).length)
  const stack: boolean[] = []
  return (valueOf) => {
    let height = 0
    for (let i = 0; i < order.length; i++) {
      height -= arities[i]
      stack[height] = apply(order[i], valueOf, stack, height, arities[i])
      height++
    }
    return stack[0]
  }
}

/** The value of every subformula. */
export function evaluateAll(formula: Formula, valueOf: Valuation): Map<Formula, boolean> {
  const values = new Map<Formula, boolean>()
  fold<boolean>(formula, (subformula, operands) => {
    const value = apply(subformula, valueOf, operands, 0, operands.length)
    values.set(subformula, value)
    return value
  })
  return values
}

/** The formula's value, given that its operands have the `arity` values from `values[first]` on. */
function apply(
  formula: Formula,
  valueOf: Valuation,
  values: boolean[],
  first: number,
  arity: number,
): boolean {
  let trueOperands = 0
  for (let i = first; i < first + arity; i++) if (values[i]) trueOperands++
  switch (formula.kind) {
    case 'constant':
      return formula.value
    case 'name':
      return valueOf(formula.name)
    case 'not':
      return trueOperands === 0
    case 'and':
      return trueOperands === arity
    case 'or':
      return trueOperands > 0
    case 'xor':
      return trueOperands % 2 === 1
    case 'implies':
      return !values[first] || values[first + 1]
    case 'iff':
      return trueOperands !== 1
  }
}
