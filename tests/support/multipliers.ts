import { NetlistBuilder } from '@engine/circuit/builder'

export interface Design {
  /** Adds the rows of b × a, so that hardly an inner signal is shared. */
  isSwapped?: boolean
  /** Makes each full adder of other gates. */
  isRestyled?: boolean
  /** The lowest bit is wrong on this one input. */
  faultAt?: [number, number]
}

export function multiplier(width: number, { isSwapped, isRestyled, faultAt }: Design = {}) {
  const builder = new NetlistBuilder()
  const ports = ['a', 'b'].map((name) => builder.input(name, width))
  const [a, b] = isSwapped ? ports.toReversed() : ports
  const sum = Array.from({ length: 2 * width }, () => builder.constant(0))
  a.forEach((row, i) => {
    let carry = builder.constant(0)
    b.forEach((column, j) => {
      const [x, y] = [sum[i + j], builder.and(row, column)]
      sum[i + j] = isRestyled ? builder.xor(builder.xor(carry, y), x) : builder.xor(builder.xor(x, y), carry)
      carry = isRestyled
        ? builder.mux(builder.xor(carry, y), y, x)
        : builder.or(builder.and(x, y), builder.and(carry, builder.or(x, y)))
    })
    sum[i + width] = carry
  })
  const matches = faultAt?.flatMap((n, i) =>
    ports[i].map((bit, k) => ((n >> k) & 1 ? bit : builder.not(bit))),
  )
  builder.output('p', matches ? sum.with(0, builder.xor(sum[0], builder.and(...matches))) : sum)
  return builder.build()
}
