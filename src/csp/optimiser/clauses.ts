// The clauses of a problem, written once for all the methods that work on clauses.
import type { Cnf } from '../../cnf/cnf'
import { FALSE, isConstant, TRUE } from '../../cnf/gates'
import type { Literal, Model } from '../../cnf/literal'
import { not, sum, truth } from '../build'
import { steppedFactorOf } from '../degree'
import { CspEncoder } from '../encode'
import type { EncodingName } from '../encodings/names'
import type { Integer } from '../integers/integer'
import { exact, Linear } from '../integers/linear'
import type { Assignment, Csp } from '../model'
import type { Standing } from './standing'
import { costOf, type Ladder, type Weighted } from './weighted'

export const ADVICE = { id: 'advice', label: 'Symmetry breaking and implied constraints' }
const OBJECTIVE = { id: 'objective', label: 'The objective' }

export class Clauses implements Weighted {
  readonly cnf: Cnf
  readonly ladders: Ladder[] = []
  least: number
  /** Switches on the constraints of the advice, which a solution from elsewhere need not keep. */
  readonly isAdvised: Literal
  readonly encoder: CspEncoder

  constructor(csp: Csp, encoding: EncodingName) {
    const encoder = (this.encoder = new CspEncoder(csp, encoding).requireRules())
    this.cnf = encoder.cnf
    this.isAdvised = encoder.gates.fresh()
    for (const constraint of csp.advice?.constraints ?? [])
      encoder.require(ADVICE, constraint, [-this.isAdvised])

    const cost = new Linear()
    for (const rule of csp.rules) {
      const { weight, degree, constraint } = rule
      if (weight === undefined) continue
      const factor = degree ? steppedFactorOf(degree) : truth(not(constraint))
      encoder.from(rule, () => cost.addAll(encoder.requireValue(factor), weight))
    }
    this.least = cost.constant
    encoder.from(OBJECTIVE, () => {
      const sign = csp.objective?.direction === 'maximise' ? -1 : 1
      cost.addAll(encoder.requireValue(csp.objective?.term ?? sum([])), sign)
      exact(cost.high - cost.low)
      this.least = cost.constant
      for (const [integer, weight] of cost.weights) this.addToCost(integer, weight)
    })
    encoder.finish()
  }

  read(model: Model): Assignment {
    return this.encoder.read(model)
  }

  /** The literals that give the variable this value. */
  spell(variable: number, value: number): Literal[] {
    const literals = this.encoder.spelt[variable].differsFrom(value)
    return literals.filter((literal) => !isConstant(literal)).map((literal) => -literal)
  }

  /** The same standing, for a method that finds models. */
  inModels(standing: Standing<Assignment>): Standing<Model> {
    return {
      get cost() {
        return standing.cost
      },
      get bound() {
        return standing.bound
      },
      offer: (model) => costOf(this, model) < standing.cost && standing.offer(this.read(model)),
      raise: (bound) => standing.raise(bound),
    }
  }

  private addToCost(integer: Integer, weight: number): void {
    if (integer.isUnary) {
      const values = weight > 0 ? integer.values : integer.values.toReversed()
      this.least += weight * values[0]
      return this.addLadder(
        values.slice(1).map((value, i) => ({
          literal: weight > 0 ? integer.atLeast(value) : integer.atMost(value),
          weight: weight * (value - values[i]),
        })),
      )
    }
    const { offset, bits } = integer.bits()
    this.least += weight * offset
    bits.forEach((bit, place) => {
      const worth = weight * 2 ** place
      if (worth < 0) this.least += worth
      this.addLadder([{ literal: worth < 0 ? -bit : bit, weight: Math.abs(worth) }])
    })
  }

  private addLadder(rungs: Ladder): void {
    for (const { literal, weight } of rungs) if (literal === TRUE) this.least += weight
    const open = rungs.filter(({ literal, weight }) => literal !== TRUE && literal !== FALSE && weight > 0)
    if (open.length > 0) this.ladders.push(open)
  }
}
