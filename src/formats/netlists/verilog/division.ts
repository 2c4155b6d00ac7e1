// Yosys takes many seconds to turn a divider of 32 bits into gates, so `/` and `%` are built here.
import type { NetlistBuilder } from '../../../circuit/builder'
import {
  chooseBus,
  constantBus,
  longDivision,
  resize,
  subtract,
  type Bus,
  type Division,
} from '../../../circuit/buses'
import type { Signal } from '../../../circuit/netlist'

/** As in Verilog, the quotient is rounded towards 0, and the remainder has the sign of the dividend. */
export function divided(
  builder: NetlistBuilder,
  operands: [Bus, Bus],
  isSigned: boolean,
  width: number,
): Division {
  const zero = builder.constant(0)
  const signs = operands.map((bus) => (isSigned ? bus[bus.length - 1] : zero))
  const negatedIf = (sign: Signal, bus: Bus): Bus =>
    sign === zero
      ? bus
      : chooseBus(
          builder,
          sign,
          bus,
          subtract(builder, constantBus(builder, 0n, bus.length), bus, zero).difference,
        )
  const [dividend, divisor] = operands.map((bus, i) => negatedIf(signs[i], bus))
  const { quotient, remainder } = longDivision(builder, dividend, divisor)
  return {
    quotient: negatedIf(isSigned ? builder.xor(...signs) : zero, resize(quotient, width, zero)),
    remainder: negatedIf(signs[0], resize(remainder, width, zero)),
  }
}
