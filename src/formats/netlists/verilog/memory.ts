// A memory of Yosys's, built one column of bits at a time as its readers ask. Yosys's own way is slow, spends
// flip-flops on what is never written, and takes an address beyond the end for one within it.
import type { NetlistBuilder } from '../../../circuit/builder'
import type { Bit, Signal } from '../../../circuit/netlist'
import { InputError, type Place } from '../../../fault'
import { formatNumber } from '../../../words'
import { memoryName, numberOf, type Cell, type NetBit } from './flat-design'

/** Every bit of a memory that is written becomes a flip-flop. */
const MAX_WRITTEN_BITS = 2 ** 17

export interface MemorySite {
  builder: NetlistBuilder
  place: Place | undefined
  read(bit: NetBit): Signal
  /** What is read where nothing was put. */
  undefinedBit: Signal
}

export class Memory {
  private readonly name: string
  private readonly width: number
  private readonly addresses: number[]
  private readonly columns = new Map<number, Signal[]>()
  /** For each writing port and each word, whether the one points at the other. */
  private readonly pointsAt: Signal[][]
  private readonly rising?: Signal

  constructor(
    private readonly cell: Cell,
    private readonly site: MemorySite,
  ) {
    const [size, offset, writers] = ['SIZE', 'OFFSET', 'WR_PORTS'].map((name) => numberOf(cell, name))
    this.name = memoryName(cell)
    this.width = numberOf(cell, 'WIDTH')
    if (writers > 0 && size * this.width > MAX_WRITTEN_BITS) {
      throw new InputError(
        `the memory ${this.name} has ${formatNumber(size)} words of ${formatNumber(this.width)} bits; the limit for one that is written is ${formatNumber(MAX_WRITTEN_BITS)} bits`,
        site.place,
      )
    }
    const span = 2 ** Math.min(32, numberOf(cell, 'ABITS'))
    this.addresses = Array.from({ length: size }, (_, word) => (offset + word) % span)
    this.pointsAt = Array.from({ length: writers }, (_, port) => this.decoded(this.address('WR_ADDR', port)))
    if (writers > 0) this.rising = this.writingEdge()
  }

  /** A bit of what the reading ports give, all counted in a row. */
  output(index: number): Signal {
    const { builder, undefinedBit } = this.site
    const column = this.column(index % this.width)
    let choices = new Map(column.map((signal, word) => [this.addresses[word], signal]))
    for (const select of this.address('RD_ADDR', Math.floor(index / this.width))) {
      const halved = new Map<number, Signal>()
      for (const address of choices.keys()) {
        const pair = address >>> 1
        if (halved.has(pair)) continue
        const [low, high] = [0, 1].map((last) => choices.get(2 * pair + last) ?? undefinedBit)
        halved.set(pair, low === high ? low : builder.mux(select, low, high))
      }
      choices = halved
    }
    return choices.get(0) ?? undefinedBit
  }

  private address(pin: string, port: number): Signal[] {
    const width = numberOf(this.cell, 'ABITS')
    return this.cell.connections[pin].slice(port * width, (port + 1) * width).map(this.site.read)
  }

  private decoded(address: Signal[]): Signal[] {
    const { builder } = this.site
    const used = 32 - Math.clz32(this.addresses.reduce((all, own) => all | own, 0))
    const isNear = builder.gate('nor', address.slice(used))
    const literals = address.slice(0, used).map((bit) => [builder.not(bit), bit])
    return this.addresses.map((own) =>
      builder.and(isNear, ...literals.map((pair, i) => pair[(own >>> i) & 1])),
    )
  }

  private writingEdge(): Signal {
    const { builder, read, place } = this.site
    const { parameters, connections } = this.cell
    const isOneEdge = new Set(connections.WR_CLK).size === 1 && new Set(parameters.WR_CLK_POLARITY).size === 1
    if (!isOneEdge || parameters.WR_CLK_ENABLE.includes('0'))
      throw new InputError(`the memory ${this.name} must be written on one edge of one clock`, place)
    const clock = read(connections.WR_CLK[0])
    return parameters.WR_CLK_POLARITY[0] === '1' ? clock : builder.not(clock)
  }

  private column(bit: number): Signal[] {
    const column = this.columns.get(bit) ?? this.addresses.map((_, word) => this.stored(word, bit))
    this.columns.set(bit, column)
    return column
  }

  private stored(word: number, bit: number): Signal {
    const { builder, read, undefinedBit } = this.site
    const { parameters, connections } = this.cell
    const digit = parameters.INIT.at(-1 - word * this.width - bit)
    const start = digit === '0' || digit === '1' ? (Number(digit) as Bit) : undefined
    if (this.rising === undefined) return start === undefined ? undefinedBit : builder.constant(start)

    const name = `${this.name}[${this.addresses[word] | 0}]${this.width > 1 ? `[${bit}]` : ''}`
    builder.origin = { id: name, label: name }
    const next = builder.wire()
    const current = builder.latch(name, next, start, { rising: this.rising })
    // The ports come in the order of the text, so the last one wins.
    const written = this.pointsAt.reduce((kept, words, port) => {
      const [isOn, data] = ['WR_EN', 'WR_DATA'].map((pin) => read(connections[pin][port * this.width + bit]))
      return builder.mux(builder.and(words[word], isOn), kept, data)
    }, current)
    builder.drive(next, written)
    return current
  }
}
