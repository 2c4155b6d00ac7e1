// Formulas as clauses, for solving. The forms that a student works out by hand are in `textbook/`.
import { Cnf, type Origin } from '../cnf/cnf'
import { constant, Gates } from '../cnf/gates'
import type { Literal } from '../cnf/literal'
import { fold, type Formula } from './formula'
import { printFormula } from './print'

/** A helper variable's subformula is shown on one line, beside its number. */
const MAX_MEANING_LENGTH = 60

/**
 * Variable i is `names[i - 1]`. A formula that already is a conjunction of clauses is kept as it stands;
 * any other subformula gets a variable and the clauses that define it.
 */
export function toClauses(
  names: readonly string[],
  formulas: readonly { formula: Formula; origin?: Origin }[],
): Cnf {
  const gates = new Gates(new Cnf())
  const variables = new Map(names.map((name) => [name, gates.fresh(name)]))

  const literalOf = (whole: Formula): Literal =>
    fold<Literal>(whole, (formula, operands) => {
      if (formula.kind === 'constant') return constant(formula.value)
      if (formula.kind === 'name') return variables.get(formula.name) ?? 0
      if (formula.kind === 'not') return -operands[0]
      const { span } = formula
      const meaning =
        span && span.end - span.start <= MAX_MEANING_LENGTH ? `[${printFormula(formula)}]` : undefined
      if (formula.kind === 'implies') return gates.or([-operands[0], operands[1]], meaning)
      if (formula.kind === 'iff') return gates.xor([-operands[0], operands[1]], meaning)
      return gates[formula.kind](operands, meaning)
    })

  for (const { formula, origin } of formulas) {
    gates.cnf.origin = origin
    for (const conjunct of flattened(formula, 'and')) {
      const [condition, rest] = conjunct.kind === 'implies' ? conjunct.operands : [undefined, conjunct]
      const unless = condition ? flattened(condition, 'and').map((part) => -literalOf(part)) : []
      gates.clause([...unless, ...flattened(rest, 'or').map(literalOf)])
    }
  }
  gates.cnf.origin = undefined
  return gates.cnf
}

function flattened(formula: Formula, kind: 'and' | 'or'): Formula[] {
  const parts: Formula[] = []
  const pending = [formula]
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === kind) for (const operand of next.operands.toReversed()) pending.push(operand)
    else parts.push(next)
  }
  return parts
}
