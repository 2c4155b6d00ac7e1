// The rewritings of a first course. All of them keep equivalence.
import { InputError } from '../fault'
import { evaluator } from '../formula/evaluate'
import { and, constant, fold, implies, join, name, namesIn, not, or, type Formula } from '../formula/formula'
import { formatNumber } from '../words'

/** A form can grow exponentially, and one with more parts is of no use to a reader. */
const MAX_FORM_SIZE = 20_000
/** A canonical form has a part for each row, so the same holds for a longer table. */
const MAX_TABLE_NAMES = 12

/** A name and whether it stands without a negation. A row is a clause in a CNF and a product in a DNF. */
export type Rows = Map<string, boolean>[]

const tooLarge = (most = MAX_FORM_SIZE): InputError =>
  new InputError(`it would have more than ${formatNumber(most)} parts`)

/** Rebuilds a formula from the leaves up. `rewrite` sees each compound with its operands already rebuilt. */
function rebuilt(
  whole: Formula,
  rewrite: (kind: string, operands: Formula[]) => Formula | undefined,
): Formula {
  const sizes = new Map<Formula, number>()
  const measure = (formula: Formula): number =>
    sizes.get(formula) ??
    ('operands' in formula ? formula.operands.reduce((total, operand) => total + measure(operand), 1) : 1)
  return fold<Formula>(whole, (formula, operands) => {
    const result =
      'operands' in formula ? (rewrite(formula.kind, operands) ?? { kind: formula.kind, operands }) : formula
    if (measure(result) > MAX_FORM_SIZE) throw tooLarge()
    sizes.set(result, measure(result))
    return result
  })
}

export function withoutConstants(formula: Formula): Formula {
  const negate = (operand: Formula): Formula =>
    operand.kind === 'constant' ? constant(!operand.value) : not(operand)
  return rebuilt(formula, (kind, operands) => {
    const rest = operands.filter((operand) => operand.kind !== 'constant')
    const values = operands.flatMap((operand) => (operand.kind === 'constant' ? operand.value : []))
    const [left, right] = operands
    if (values.length === 0) return undefined
    if (kind === 'not') return negate(left)
    if (kind === 'and' || kind === 'or')
      return values.includes(kind === 'or') ? constant(kind === 'or') : join(kind, rest)
    if (kind === 'implies')
      return left.kind === 'constant'
        ? left.value
          ? right
          : constant(true)
        : values[0]
          ? right
          : negate(left)
    const isFlipped = (values.filter(Boolean).length + Number(kind === 'iff')) % 2 === 1
    return isFlipped ? negate(join('xor', rest)) : join('xor', rest)
  })
}

export function withoutEquivalences(formula: Formula): Formula {
  return rebuilt(formula, (kind, operands) => {
    if (kind === 'iff') return and([implies(operands[0], operands[1]), implies(operands[1], operands[0])])
    if (kind === 'xor' && operands.length > Math.log2(MAX_FORM_SIZE)) throw tooLarge()
    return kind === 'xor' ? operands.reduce((a, b) => and([or([a, b]), not(and([a, b]))])) : undefined
  })
}

export function withoutImplications(formula: Formula): Formula {
  return rebuilt(formula, (kind, [left, right]) => (kind === 'implies' ? or([not(left), right]) : undefined))
}

/** For a formula of ¬, ∧ and ∨: De Morgan's laws, and no double negation. */
export function withNegationsInside(whole: Formula): Formula {
  const [positive] = fold<[Formula, Formula]>(whole, (formula, operands) => {
    if (formula.kind === 'constant') return [formula, constant(!formula.value)]
    if (formula.kind === 'name') return [formula, not(formula)]
    if (formula.kind === 'not') return [operands[0][1], operands[0][0]]
    const [same, dual] = formula.kind === 'and' ? [and, or] : [or, and]
    return [same(operands.map(([own]) => own)), dual(operands.map(([, negated]) => negated))]
  })
  return positive
}

/** The rewritings that lead to negation normal form, in order, by the names that a reader is shown. */
export const TO_NEGATION_NORMAL_FORM = {
  'Remove constants': withoutConstants,
  'Replace ↔ and ⊕': withoutEquivalences,
  'Replace →': withoutImplications,
  'Move negations inwards (De Morgan)': withNegationsInside,
}

/** Without the brackets in `(p ∧ q) ∧ r` and `(p ∨ q) ∨ r`. */
export function withoutNesting(formula: Formula): Formula {
  return rebuilt(formula, (kind, operands) =>
    kind === 'and' || kind === 'or'
      ? join(
          kind,
          operands.flatMap((operand) => (operand.kind === kind ? operand.operands : operand)),
        )
      : undefined,
  )
}

/** Multiplies out a formula in negation normal form. Rows that hold a name both ways, and repeats, are dropped. */
export function distribute(whole: Formula, outer: 'and' | 'or', most = MAX_FORM_SIZE): Rows {
  const distinct = (rows: Rows): Rows => [
    ...new Map(rows.map((row) => [JSON.stringify([...row].sort()), row])).values(),
  ]
  function product(left: Rows, right: Rows): Rows {
    if (left.length * right.length > 5 * most) throw tooLarge(most)
    return distinct(
      left.flatMap((a) =>
        right
          .filter((b) => [...b].every(([key, sign]) => a.get(key) !== !sign))
          .map((b) => new Map([...a, ...b])),
      ),
    )
  }
  return fold<Rows>(whole, (formula, operands) => {
    if (formula.kind === 'constant') return formula.value === (outer === 'and') ? [] : [new Map()]
    if (formula.kind === 'name') return [new Map([[formula.name, true]])]
    if (formula.kind === 'not') return [new Map([...operands[0][0]].map(([key]) => [key, false]))]
    const rows = formula.kind === outer ? distinct(operands.flat()) : operands.reduce(product)
    if (rows.length > most) throw tooLarge(most)
    return rows
  })
}

/** A clause for each row of the truth table that is false, or a product for each that is true. */
export function fromTruthTable(formula: Formula, outer: 'and' | 'or'): Rows {
  const names = namesIn(formula)
  if (names.length > MAX_TABLE_NAMES)
    throw new InputError(`its table would have more than ${formatNumber(2 ** MAX_TABLE_NAMES)} rows`)
  const holds = evaluator(formula)
  const valuations = Array.from(
    { length: 2 ** names.length },
    (_, row) => new Map(names.map((key, i) => [key, ((row >> (names.length - 1 - i)) & 1) === 1])),
  )
  const chosen = valuations.filter((values) => holds((key) => values.get(key) === true) === (outer === 'or'))
  return outer === 'or'
    ? chosen
    : chosen.map((values) => new Map([...values].map(([key, value]) => [key, !value])))
}

export function formulaOf(rows: Rows, outer: 'and' | 'or'): Formula {
  const inner = outer === 'and' ? or : and
  return join(
    outer,
    rows.map((row) => inner([...row].map(([key, sign]) => (sign ? name(key) : not(name(key)))))),
  )
}
