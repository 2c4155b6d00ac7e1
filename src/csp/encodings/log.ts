// A value in binary. It takes the fewest Booleans, but a clause propagates only once nearly all bits of both
// variables are known. See Walsh, "SAT v CSP" (2000).
import type { Gates } from '../../cnf/gates'
import type { Literal, Model } from '../../cnf/literal'
import { highest, lowest, valuesOf, type Domain } from '../domain'
import { bitsAtMost, Integer, spell, type Bits } from '../integers/integer'
import { conflictClauses, conflictSize, type Encoding } from './encoding'

export const log: Encoding = {
  description: 'The value in binary; a clause for each unused code and each forbidden pair.',
  spell(gates, { name, domain }) {
    const values = valuesOf(domain)
    const bits = Array.from({ length: Math.ceil(Math.log2(values.length)) }, (_, i) =>
      gates.fresh(`${name}.bit${i}`),
    )
    const valuesFit = lowest(domain) >= 0 && highest(domain) < 2 ** bits.length
    const codes = new Map(values.map((value, index) => [value, valuesFit ? value : index]))
    const used = new Set(codes.values())
    const otherThan = (code: number): Literal[] => spell(bits, code).map((literal) => -literal)
    for (let code = 0; code < 2 ** bits.length; code++) if (!used.has(code)) gates.clause(otherThan(code))
    return {
      integer: new Coded(gates, domain, bits, codes),
      projection: () => bits,
      read: (model) => (valuesFit ? readBits(model, bits) : values[readBits(model, bits)]),
      differsFrom: (value) => otherThan(codes.get(value) ?? 0),
    }
  },
  textbook: {
    domainCost: (size) => size,
    pairClauses: conflictClauses,
    pairSize: conflictSize((size) => Math.ceil(Math.log2(size || 1))),
  },
}

export function readBits(model: Model, bits: readonly Literal[]): number {
  return bits.reduceRight((sum, bit) => 2 * sum + model[bit], 0)
}

/** Each value has a binary code, and the codes rise with the values. */
class Coded extends Integer {
  constructor(
    gates: Gates,
    domain: Domain,
    private readonly code: readonly Literal[],
    private readonly codes: ReadonlyMap<number, number>,
  ) {
    super(gates, domain)
  }

  protected isValue(value: number): Literal {
    return this.gates.and(spell(this.code, this.codes.get(value) ?? 0))
  }

  protected atMostValue(value: number): Literal {
    return bitsAtMost(this.gates, this.code, BigInt(this.codes.get(value) ?? 0))
  }

  protected override spellInBinary(): Bits {
    const offset = this.low - (this.codes.get(this.low) ?? 0)
    return this.codes.get(this.high) === this.high - offset
      ? { offset, bits: this.code }
      : super.spellInBinary()
  }
}
