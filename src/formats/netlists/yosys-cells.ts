// Yosys's library of one-bit cells, such as `$_AND_` and `$_DFFE_PN_`, which its JSON and its BLIF both use.
import type { NetlistBuilder } from '../../circuit/builder'
import { sourceOf } from '../../circuit/clocking'
import { Wiring, type Driver } from '../../circuit/drawing/wiring'
import type { Bit, Draft, Lapse, Signal } from '../../circuit/netlist'
import { satisfyEach } from '../../circuit/satisfy'
import { withDelays } from '../../circuit/timing/delays'
import { toAig } from '../../circuit/to-aig'
import { InputError, Stopped, type Place, type Warn } from '../../fault'
import type { LocatedBuilder } from './named-nets'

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
  /** A buffer of `cause`, as a trigger wants it. */
  when: Signal
  cause: Signal
  value: Signal
}

type Net = Pick<CellSite, 'name' | 'place'>

export class YosysCells {
  private readonly wiring: Wiring<Driver & Net>
  /** `forced` is what a flip-flop gives if its resets act within a tick. */
  private readonly resettable: { output: Signal; forced: Signal; causes: Signal[] }[] = []
  private readonly latches: { stored: Signal; next: Signal; holds: Signal }[] = []

  constructor(private readonly builder: LocatedBuilder) {
    this.wiring = new Wiring(builder)
  }

  /** Gives the cell's output, or undefined if it is not of the library. */
  add(type: string, site: CellSite): Signal | undefined {
    const { builder } = this
    const [, family = '', letters = ''] = /^\$_([A-Z\d]+)_(?:([NP01]+)_)?$/.exec(type) ?? []
    if (family === 'TBUF') return this.junction(site, [{ value: site.pin('A'), isOn: site.pin('E') }])
    const [pins, build] = GATES[family] ?? []
    const meanings = STORES[family]?.find(({ length }) => length === letters.length)
    const inputs = [...(pins ?? '')].map(site.pin)
    builder.origin = { id: site.name, label: site.name }
    if (type === '$_MUX_') return this.choose(site.pin('S'), site.pin('A'), site.pin('B'))
    if (build && letters === '') return build(builder, inputs)
    if (meanings === undefined) return undefined
    return this.store(family, new Map([...meanings].map((pin, i) => [pin, letters[i]])), site)
  }

  /** `enable ? value : 1'bz` is how Verilog says tri-state, so this multiplexer floats if its choice does. */
  choose(select: Signal, whenZero: Signal, whenOne: Signal): Signal {
    const { builder } = this
    const { origin } = builder
    builder.origin = origin && { ...origin }
    this.wiring.passing.add(builder.origin)
    const chosen = builder.mux(select, whenZero, whenOne)
    builder.origin = origin
    return chosen
  }

  /** A net with any number of drivers. All but one of them must be able to let go. */
  junction({ name, place }: Net, drivers: Driver[]): Signal {
    const origin = (this.builder.origin = { id: name, label: name })
    const signal = this.builder.wire()
    this.wiring.junctions.set(signal, { origin, drivers: drivers.map((own) => ({ ...own, name, place })) })
    return signal
  }

  /** `finish` may add what depends on which signals can float. */
  draft(warn: Warn, shouldStop: () => boolean, finish?: (lapses: ReadonlyMap<Signal, Lapse>) => void): Draft {
    const { builder, wiring } = this
    if (wiring.junctions.size > 0) {
      wiring.resolve(builder.outputBits, ({ name, place }) => {
        throw new InputError(`${name} has more than one driver`, place)
      })
    }
    const { lapses, hazards } = wiring
    finish?.(lapses)
    const draft = { ...builder.drivenDraft(warn), ...(lapses.size > 0 && { lapses, hazards }) }
    if (this.latches.length + this.resettable.length === 0) return draft

    const netlist = withDelays(draft)
    const isPlain = (signal: Signal): boolean =>
      ['input', 'zero', 'one'].includes(
        netlist.gates[sourceOf(netlist.gates, signal, ['buffer', 'not'])].kind,
      )
    // A reset that logic drives calls for the finer model, in which the flip-flop itself follows it.
    for (const { output, forced, causes } of this.resettable)
      if (causes.every(isPlain)) builder.drive(output, forced)

    // Yosys also makes a latch of conditions that cover every case between them. That one is only a wire.
    const { aig, edges } = toAig(netlist)
    const roots = this.latches.map(({ holds }) => edges[holds])
    const witnesses = satisfyEach(aig, roots, shouldStop, false)
    if (witnesses.includes('unknown')) throw new Stopped()
    for (const [i, { stored, next }] of this.latches.entries())
      if (witnesses[i] === 'none') builder.drive(stored, next)
    const gates = builder.added
    return {
      ...draft,
      gates,
      latches: draft.latches.filter(({ current }) => gates[current].kind === 'latch'),
    }
  }

  private store(family: string, letters: Map<string, string>, { pin, name, start }: CellSite): Signal {
    const { builder } = this
    const { origin } = builder
    const active = (own: string): Signal => (letters.get(own) === 'N' ? builder.not(pin(own)) : pin(own))
    function override(own: string, value: () => Signal): Override[] {
      if (!letters.has(own)) return []
      const cause = active(own)
      return [{ cause, when: builder.gate('buffer', [cause]), value: value() }]
    }
    /** The last one wins. */
    const apply = (overrides: Override[], otherwise: Signal): Signal =>
      overrides.reduce((rest, { when, value }) => builder.mux(when, rest, value), otherwise)
    const enable = override('E', () => pin('D'))
    const resets = [
      ...override('L', () => pin('AD')),
      ...override('S', () => builder.constant(1)),
      ...override('R', () => builder.constant(letters.get('V') === '1')),
    ]
    const rising = letters.has('C') ? active('C') : undefined
    builder.origin = origin

    if (family !== 'FF' && rising === undefined) {
      const all = [...enable, ...resets]
      const opens = all.map(({ when }) => when)
      const [during, next] = [builder.gate('or', opens), apply(all, builder.constant(0))]
      const stored = builder.latch(name, next, start, { during })
      this.latches.push({ stored, next, holds: builder.not(during) })
      return stored
    }
    const atOnce = family.startsWith('SDFF') ? [] : resets
    const next = builder.wire()
    const stored = builder.latch(name, next, start, { rising, forcedBy: atOnce.map(({ when }) => when) })
    const enabled = (value: Signal): Signal =>
      enable[0] ? builder.mux(enable[0].when, stored, value) : value
    builder.drive(
      next,
      family === 'SDFFCE' ? enabled(apply(resets, pin('D'))) : apply(resets, enabled(pin('D'))),
    )
    if (atOnce.length === 0) return stored
    const output = builder.gate('buffer', [stored])
    this.resettable.push({ output, forced: apply(atOnce, stored), causes: atOnce.map(({ cause }) => cause) })
    return output
  }
}
