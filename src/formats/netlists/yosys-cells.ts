// Yosys's library of one-bit cells, such as `$_AND_` and `$_DFFE_PN_`, which its JSON and its BLIF both use.
import type { NetlistBuilder } from '../../circuit/builder'
import { signalsReachedBy } from '../../circuit/clocking'
import type { Bit, Netlist, Signal } from '../../circuit/netlist'
import { satisfyEach } from '../../circuit/satisfy'
import { toAig } from '../../circuit/to-aig'
import { InputError, Stopped, type Place, type Warn } from '../../fault'
import type { ClockPin, LocatedBuilder } from './named-nets'

export interface CellSite {
  pin(name: string): Signal
  /** The net that the cell drives. */
  name: string
  start?: Bit
  place?: Place
}

/** The pins of each gate, and how it is built from them. */
const GATES: Record<string, [string, (builder: NetlistBuilder, inputs: Signal[]) => Signal] | undefined> = {
  BUF: ['A', (_, [a]) => a],
  NOT: ['A', (builder, [a]) => builder.not(a)],
  AND: ['AB', (builder, inputs) => builder.gate('and', inputs)],
  NAND: ['AB', (builder, inputs) => builder.gate('nand', inputs)],
  OR: ['AB', (builder, inputs) => builder.gate('or', inputs)],
  NOR: ['AB', (builder, inputs) => builder.gate('nor', inputs)],
  XOR: ['AB', (builder, inputs) => builder.gate('xor', inputs)],
  XNOR: ['AB', (builder, inputs) => builder.gate('xnor', inputs)],
  ANDNOT: ['AB', (builder, [a, b]) => builder.and(a, builder.not(b))],
  ORNOT: ['AB', (builder, [a, b]) => builder.or(a, builder.not(b))],
  AOI3: ['ABC', (builder, [a, b, c]) => builder.gate('nor', [builder.and(a, b), c])],
  OAI3: ['ABC', (builder, [a, b, c]) => builder.gate('nand', [builder.or(a, b), c])],
  AOI4: ['ABCD', (builder, [a, b, c, d]) => builder.gate('nor', [builder.and(a, b), builder.and(c, d)])],
  OAI4: ['ABCD', (builder, [a, b, c, d]) => builder.gate('nand', [builder.or(a, b), builder.or(c, d)])],
  MUX: ['SAB', (builder, inputs) => builder.gate('mux', inputs)],
  NMUX: ['SAB', (builder, inputs) => builder.not(builder.gate('mux', inputs))],
}

/**
 * What the letters in the name of a storing cell stand for. Each is the polarity of a pin: Clock, Enable, Set,
 * Reset or Load. But V is the value that a reset gives.
 */
const STORES: Record<string, string[] | undefined> = {
  FF: [''],
  DFF: ['C', 'CRV'],
  DFFE: ['CE', 'CRVE'],
  SDFF: ['CRV'],
  SDFFE: ['CRVE'],
  SDFFCE: ['CRVE'],
  DFFSR: ['CSR'],
  DFFSRE: ['CSRE'],
  ALDFF: ['CL'],
  ALDFFE: ['CLE'],
  DLATCH: ['E', 'ERV'],
  DLATCHSR: ['ESR'],
  SR: ['SR'],
}

/** While `when` is 1, the cell holds `value`, clock or no clock. */
interface Override {
  when: Signal
  value: Signal
}

export class YosysCells {
  readonly clocks: ClockPin[] = []
  private readonly resets: { site: CellSite; when: Signal }[] = []
  private readonly latches: { site: CellSite; holds: Signal }[] = []

  constructor(private readonly builder: LocatedBuilder) {}

  /** Gives the cell's output, or undefined if it is not of the library. */
  add(type: string, site: CellSite): Signal | undefined {
    const [, family = '', letters = ''] = /^\$_([A-Z\d]+)_(?:([NP01]+)_)?$/.exec(type) ?? []
    if (family === 'TBUF')
      throw new InputError(`${site.name} has a tri-state driver, which is not modelled`, site.place)
    const [pins, build] = GATES[family] ?? []
    if (pins && build && letters === '') return build(this.builder, [...pins].map(site.pin))
    const meanings = STORES[family]?.find(({ length }) => length === letters.length)
    if (meanings === undefined) return undefined
    return this.store(family, new Map([...meanings].map((pin, i) => [pin, letters[i]])), site)
  }

  /** Refuses what the one-clock model cannot hold. */
  build(warn: Warn, shouldStop: () => boolean): Netlist {
    if (this.latches.length + this.resets.length > 0) {
      const netlist = this.builder.buildDriven(() => {})
      this.refuseLatches(netlist, shouldStop)
      const stateful = signalsReachedBy(
        netlist,
        netlist.latches.map(({ current }) => current),
      )
      const { site } = this.resets.find(({ when }) => stateful.has(when)) ?? {}
      if (site)
        throw new InputError(
          `${site.name} is reset between ticks by other flip-flops, which is not modelled; reset it from an input, or at the tick`,
          site.place,
        )
    }
    return this.builder.buildClocked(this.clocks, warn)
  }

  private store(family: string, letters: Map<string, string>, site: CellSite): Signal {
    const { builder } = this
    const { pin, name, start, place } = site
    const active = (own: string): Signal => (letters.get(own) === 'N' ? builder.not(pin(own)) : pin(own))
    const override = (own: string, value: () => Signal): Override[] =>
      letters.has(own) ? [{ when: active(own), value: value() }] : []
    /** The last one wins. */
    const apply = (overrides: Override[], otherwise: Signal): Signal =>
      overrides.reduce((rest, { when, value }) => builder.mux(when, rest, value), otherwise)
    const enable = override('E', () => pin('D'))
    const resets = [
      ...override('L', () => pin('AD')),
      ...override('S', () => builder.constant(1)),
      ...override('R', () => builder.constant(letters.get('V') === '1')),
    ]

    if (family !== 'FF' && !letters.has('C')) {
      const all = [...enable, ...resets]
      const opens = all.map(({ when }) => when)
      this.latches.push({ site, holds: builder.gate('nor', opens) })
      return apply(all, builder.constant(0))
    }
    if (letters.get('C') === 'N')
      throw new InputError(`${name} ticks on a falling edge; only one rising clock is modelled`, place)
    if (letters.has('C')) this.clocks.push({ signal: pin('C'), name, place })
    const isSynchronous = family.startsWith('SDFF')
    if (!isSynchronous) this.resets.push(...resets.map(({ when }) => ({ site, when })))
    const next = builder.wire()
    const stored = builder.latch(name, next, start)
    const enabled = (value: Signal): Signal =>
      enable[0] ? builder.mux(enable[0].when, stored, value) : value
    builder.drive(
      next,
      family === 'SDFFCE' ? enabled(apply(resets, pin('D'))) : apply(resets, enabled(pin('D'))),
    )
    return isSynchronous ? stored : apply(resets, stored)
  }

  /** Yosys also makes a latch of conditions that cover every case between them. That one is only a wire. */
  private refuseLatches(netlist: Netlist, shouldStop: () => boolean): void {
    if (this.latches.length === 0) return
    const { aig, edges } = toAig(netlist)
    const roots = this.latches.map(({ holds }) => edges[holds])
    const witnesses = satisfyEach(aig, roots, shouldStop, true)
    const { site } = this.latches.find((_, i) => Array.isArray(witnesses[i])) ?? {}
    if (site)
      throw new InputError(
        `${site.name} is a latch, as it is not given a value in every case; latches are not modelled`,
        site.place,
      )
    if (witnesses.includes('unknown')) throw new Stopped()
  }
}
