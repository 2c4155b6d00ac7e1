// The cells on whole words that are turned into gates here, because Yosys takes many seconds over large ones.
import { areEqual, resize } from '../../../circuit/buses'
import type { Signal } from '../../../circuit/netlist'
import type { Place } from '../../../fault'
import type { NetlistBuilder } from '../../../circuit/builder'
import { divided } from './division'
import { memoryName, numberOf, type Cell, type NetBit } from './flat-design'
import { Memory } from './memory'

export interface WordSite {
  builder: NetlistBuilder
  place: Place | undefined
  read(bit: NetBit): Signal
  /** A multiplexer that passes on a `z`. */
  choose(select: Signal, whenZero: Signal, whenOne: Signal): Signal
  /** An `x`, with what to say if it shows. */
  unknown(message: string): Signal
}

/** Builds one bit of a cell's output. A bit that nothing asks for must not read its inputs. */
export type WordOutput = (index: number) => Signal

const isSigned = (cell: Cell): boolean => numberOf(cell, 'A_SIGNED') === 1

function division(cell: Cell, { builder, read, unknown }: WordSite): WordOutput {
  const { A, B, Y } = cell.connections
  const [a, b] = [A.map(read), B.map(read)]
  const { quotient, remainder } = divided(builder, [a, b], isSigned(cell), Y.length)
  const byZero = unknown('this can divide by zero; the result is then read as 0')
  const isSound = builder.gate('or', b)
  return (index) => builder.mux(isSound, byZero, (cell.type === '$div' ? quotient : remainder)[index])
}

function equality(cell: Cell, { builder, read }: WordSite): WordOutput {
  const { A, B } = cell.connections
  const zero = builder.constant(0)
  const [a, b] = [A.map(read), B.map(read)].map((bus) =>
    resize(bus, Math.max(A.length, B.length), isSigned(cell) ? bus[bus.length - 1] : zero),
  )
  return (index) => (index === 0 ? areEqual(builder, a, b) : zero)
}

/** `B` has a word for each bit of `S`, and `A` is for when none is set. */
function choice({ connections: { A, B, S } }: Cell, { read, choose }: WordSite): WordOutput {
  return (index) =>
    S.reduce<Signal>(
      (rest, select, i) => choose(read(select), rest, read(B[i * A.length + index])),
      read(A[index]),
    )
}

function memory(cell: Cell, site: WordSite): WordOutput {
  const message = `${memoryName(cell)} can be read where it holds no value (x); that is read as 0`
  const built = new Memory(cell, { ...site, undefinedBit: site.unknown(message) })
  return (index) => built.output(index)
}

export const WORD_CELLS: Record<string, ((cell: Cell, site: WordSite) => WordOutput) | undefined> = {
  $div: division,
  $mod: division,
  $eq: equality,
  $mux: choice,
  $pmux: choice,
  $mem_v2: memory,
}
