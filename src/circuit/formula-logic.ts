// The connectives as gates, on bits that can be without a value.
import type { Connective } from '../formula/formula'
import type { NetlistBuilder } from './builder'
import type { Copied } from './lapses'
import type { Signal } from './netlist'

/** The result has a value wherever the operands that have one are enough to decide it. */
export function addConnective(
  builder: NetlistBuilder,
  kind: Connective,
  operands: readonly Copied[],
): Copied {
  const values = operands.map(({ value }) => value)
  const value =
    kind === 'implies'
      ? builder.or(builder.not(values[0]), values[1])
      : builder.gate(kind === 'iff' ? 'xnor' : kind, values)
  const unknowns = operands.flatMap(({ isUnknown }) => isUnknown ?? [])
  if (unknowns.length === 0) return { value }
  const decisive = operands.flatMap((operand, place) => {
    if (kind === 'implies') return isSurely(builder, operand, place === 1)
    return kind === 'and' || kind === 'or' ? isSurely(builder, operand, kind === 'or') : []
  })
  return { value, isUnknown: builder.and(builder.gate('or', unknowns), builder.gate('nor', decisive)) }
}

export function isSurely(builder: NetlistBuilder, { value, isUnknown }: Copied, wanted: boolean): Signal {
  const matches = wanted ? value : builder.not(value)
  return isUnknown === undefined ? matches : builder.and(matches, builder.not(isUnknown))
}
