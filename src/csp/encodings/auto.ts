import type { Gates } from '../../cnf/gates'
import type { Literal, Model } from '../../cnf/literal'
import { complement, highest, lowest, sizeOf } from '../domain'
import { Binary, bitsAtMost, digitsOf, Integer, Ladder, OneHot, spell, type Bits } from '../integers/integer'
import type { Variable } from '../model'
import { spelledByValue, valueLiterals } from './direct'
import { meaning, type Encoding, type Spelt } from './encoding'
import { readBits } from './log'
import { order } from './order'
import { MAX_SMALL_SIZE, MAX_UNARY_SIZE, MAX_UNUSED_LADDER } from '../tuning'

export const auto: Encoding = {
  description: 'Whatever is fastest: each variable takes the form that its constraints ask for.',
  spell: (gates, variable) =>
    sizeOf(variable.domain) === 2 ? asBoolean(gates, variable) : new Undecided(gates, variable),
}

/** A variable that is spelt by values, by bounds or in binary, as its first use suggests. */
class Undecided extends Integer implements Spelt {
  readonly integer = this
  private spelt: Spelt | undefined

  constructor(
    gates: Gates,
    private readonly variable: Variable,
  ) {
    super(gates, variable.domain)
  }

  override get isUnary(): boolean {
    return this.spelt?.integer.isUnary ?? super.isUnary
  }

  projection(): readonly Literal[] {
    return this.settle(this.size <= MAX_UNUSED_LADDER ? order.spell : inBinary).projection()
  }

  read(model: Model): number {
    return this.spelt?.read(model) ?? NaN
  }

  differsFrom(value: number): Literal[] {
    return this.spelt?.differsFrom(value) ?? [-this.is(value)]
  }

  protected isValue(value: number): Literal {
    return this.settle(this.size <= MAX_SMALL_SIZE ? byValue : order.spell).integer.is(value)
  }

  protected atMostValue(value: number): Literal {
    return this.settle(order.spell).integer.atMost(value)
  }

  protected override spellInBinary(): Bits {
    return this.settle(this.size <= MAX_SMALL_SIZE ? byValue : inBinary).integer.bits()
  }

  private settle(preferred: Encoding['spell']): Spelt {
    const { gates, variable } = this
    return (this.spelt ??= gates.cnf.from(domainOrigin(variable), () =>
      (this.size > MAX_UNARY_SIZE ? inBinary : preferred)(gates, variable),
    ))
  }
}

export const domainOrigin = ({ name }: Variable): { id: string; label: string } => ({
  id: `variable:${name}`,
  label: `Values of ${name}`,
})

function asBoolean(gates: Gates, variable: Variable): Spelt {
  const [low, high] = [lowest(variable.domain), highest(variable.domain)]
  const isHigh = gates.fresh(variable.isBoolean ? variable.name : meaning(variable, '=', high))
  return {
    integer: new Ladder(gates, variable.domain, [-isHigh]),
    projection: () => [isHigh],
    read: (model) => (model[isHigh] ? high : low),
    differsFrom: (value) => [value === high ? -isHigh : isHigh],
  }
}

function byValue(gates: Gates, variable: Variable): Spelt {
  const literals = valueLiterals(gates, variable)
  gates.atMostOne(literals)
  return spelledByValue(new OneHot(gates, variable.domain, literals), literals)
}

function inBinary(gates: Gates, { name, domain }: Variable): Spelt {
  const [low, high] = [lowest(domain), highest(domain)]
  // Counting from 0 keeps products simple, where it costs no more than a bit.
  const offset = low > 0 && low <= high / 2 ? 0 : low
  const bits = digitsOf(BigInt(high) - BigInt(offset)).map((_, i) => gates.fresh(`${name}.bit${i}`))
  const atMost = (bound: number): Literal => bitsAtMost(gates, bits, BigInt(bound) - BigInt(offset))
  gates.clause([-atMost(low - 1)])
  gates.clause([atMost(high)])
  for (const [from, to] of complement(domain).slice(1, -1)) gates.clause([atMost(from - 1), -atMost(to)])
  return {
    integer: new Binary(gates, domain, { offset, bits }),
    projection: () => bits,
    read: (model) => offset + readBits(model, bits),
    differsFrom: (value) => spell(bits, value - offset).map((literal) => -literal),
  }
}
