// A miter feeds two circuits the same inputs and compares their outputs. They are equivalent exactly if no
// input makes it report a difference, which is one question for a solver.
import { InputError } from '../fault'
import { listedBriefly } from '../words'
import { NetlistBuilder } from './builder'
import { namesOfInputs } from './formula-circuit'
import { addFormula } from './formula-gates'
import { withoutIdleClock } from './idle-clock'
import { areUnlike, copyOf } from './lapses'
import {
  bitName,
  namedBits,
  type Latch,
  type NamedSignal,
  type Netlist,
  type Port,
  type Signal,
} from './netlist'
import { repeatTest, withBadAsOutputs } from './outputs'
import { pairPorts, type Pairing } from './pairing'
import { holdReset, leftOpenBy, type Reset } from './reset'
import type { CheckSettings } from './settings'
import type { Reference } from './specification'
import { describeModel, inOneModel, keepClocksApart, settleAlike } from './timing/together'

/** Two circuits on the same inputs. It has an output for each compared port, which is 1 where they differ. */
export interface Miter {
  netlist: Netlist
  /** Some output differs. */
  differs: Signal
  pairing: Pairing
  /** The two circuits, as they are compared: in one model of time. */
  circuits: [Netlist, Netlist]
  /** For each of them, the copy of each of its signals. */
  copies: [Signal[], Signal[]]
  /** The outputs and bits that are compared with nothing. */
  unchecked: string[]
  /** By the name of the output: for each bit that is compared with a table, the signal that is 1 where it matters. */
  cares: Map<string, NamedSignal[]>
  /** Whether they are compared in the finer model. */
  isFiner: boolean
  /** Set if every run begins with a reset: the registers of each circuit that neither it nor a start value settles. */
  unreset?: Latch[][]
  remarks: string[]
}

export function buildMiter(
  first: Netlist,
  reference: Reference,
  settings: CheckSettings,
  reset?: Reset,
): Miter {
  const { care, isPartial } = reference
  const both = inOneModel(
    withoutIdleClock(first, reference.netlist),
    withoutIdleClock(reference.netlist, first),
  )
  const [a, b] = withComparableProperties(...both, isPartial)
  if (a.outputs.length + b.outputs.length === 0)
    throw new InputError('there is nothing to compare: neither circuit has an output')
  const pairing = pairPorts(a, b, reference.isByName ? {} : settings, isPartial)
  const builder = new NetlistBuilder()
  const isFiner = [a, b].some(({ finerBecause }) => finerBecause !== undefined)
  const ports = addPorts(builder, a)
  const held = reset && holdReset(builder, ports, reset, isFiner)
  assume(builder, ports, settings, reset?.overridesAssumption ? held?.isHeld : undefined)
  const inputs = ports.flatMap(({ bits }) => bits)
  const counted = (differ: Signal): Signal => (held ? builder.and(held.hasActed, differ) : differ)
  const copiesA = builder.embed(a, inputs)
  const copiesB = builder.embed(
    b,
    pairing.inputs.map((place) => inputs[place]),
  )
  const bitsB = namedBits(b.outputs)
  const partners = new Map(
    pairing.outputs.flatMap((placeA, placeB) =>
      placeA < 0 || (care && care[placeB] === undefined) ? [] : [[placeA, placeB]],
    ),
  )
  const differences: Signal[] = []
  const cares: Miter['cares'] = new Map()
  let placeA = 0
  for (const port of a.outputs) {
    builder.origin = { id: 'miter', label: `${port.name} differs` }
    const unequal = port.bits.flatMap((bit, i) => {
      const placeB = partners.get(placeA++)
      if (placeB === undefined) return []
      const differ = areUnlike(builder, copyOf(a, copiesA, bit), copyOf(b, copiesB, bitsB[placeB].signal))
      const matters = care?.[placeB]
      if (matters === undefined) return differ
      cares.set(port.name, [
        ...(cares.get(port.name) ?? []),
        { name: bitName(port, i), signal: copiesB[matters] },
      ])
      return builder.and(differ, copiesB[matters])
    })
    if (unequal.length === 0) continue
    differences.push(counted(builder.gate('or', unequal)))
    builder.output(port.name, differences.slice(-1))
  }
  if (differences.length === 0)
    throw new InputError(
      `there is nothing to compare: ${care ? 'give an output a value in the table' : 'no output has a partner'}`,
    )
  differences.push(...settleAlike(builder, [a, b], [copiesA, copiesB]))
  builder.origin = { id: 'miter', label: 'some output differs' }
  const differs = builder.gate('or', differences)

  const unreset = reset && leftOpenIn([a, b], pairing, reset)
  const unchecked = [
    ...uncheckedIn(a, new Set(partners.keys())),
    ...(isPartial ? [] : uncheckedIn(b, new Set(partners.values()))),
  ]
  const remarks = [
    ...(reference.remarks ?? []),
    ...[first, reference.netlist].flatMap(describeModel),
    ...pairing.remarks,
    ...startAlike(builder, unreset ?? [a.latches, b.latches], [copiesA, copiesB]),
    ...[a, b].flatMap(({ name, constraints }) =>
      constraints.length > 0 ? `they are compared only where the constraints of ${name} hold` : [],
    ),
  ]
  return {
    netlist: builder.build(),
    differs,
    pairing,
    circuits: [a, b],
    copies: [copiesA, copiesB],
    unchecked: [...new Set(unchecked)],
    cares,
    isFiner,
    unreset,
    remarks: [...new Set(remarks)],
  }
}

/** Most formats can hold a bad-state property only as an output, so it is compared as one where it has a partner. */
function withComparableProperties(a: Netlist, b: Netlist, isPartial: boolean = false): Netlist[] {
  const both = [a, b].map(withBadAsOutputs)
  return !isPartial && namedBits(both[0].outputs).length === namedBits(both[1].outputs).length ? both : [a, b]
}

/** A display that only repeats a compared output needs no check of its own. */
function uncheckedIn(netlist: Netlist, compared: ReadonlySet<number>): string[] {
  const repeats = repeatTest(
    netlist,
    namedBits(netlist.outputs).flatMap(({ signal }, place) => (compared.has(place) ? signal : [])),
  )
  let place = 0
  const namesIn = (port: Port): string[] => {
    const left = port.bits.flatMap((_, i) => (compared.has(place++) ? [] : bitName(port, i)))
    return port.isExtra && repeats(port) ? [] : left.length === port.bits.length ? [port.name] : left
  }
  return [...netlist.outputs.flatMap(namesIn), ...netlist.bad.map(({ name }) => name)]
}

function leftOpenIn([a, b]: Netlist[], pairing: Pairing, { input, level }: Reset): Latch[][] {
  const bit = a.inputs.find(({ name }) => name === input)?.bits[0]
  const place = namedBits(a.inputs).findIndex(({ signal }) => signal === bit)
  const partner = namedBits(b.inputs).find((_, own) => pairing.inputs[own] === place)?.signal
  return [leftOpenBy(a, bit, level), leftOpenBy(b, partner, level)].map((latches) =>
    latches.filter(({ reset }) => reset === undefined),
  )
}

/** Registers that have one name and no start value in both circuits are the same register. Gives a remark if there are any. */
function startAlike(
  builder: NetlistBuilder,
  registers: (readonly Latch[])[],
  [copiesA, copiesB]: Signal[][],
): string[] {
  const [own, others] = registers.map((latches) => latches.filter(({ reset }) => reset === undefined))
  const currents = new Map(others.map(({ name, current }) => [name, copiesB[current]]))
  builder.origin = { id: 'miter', label: 'registers start alike' }
  const pairs = own.flatMap(({ name, current }) => {
    const other = currents.get(name)
    currents.delete(name)
    return other === undefined ? [] : { name, isEqual: builder.gate('xnor', [copiesA[current], other]) }
  })
  if (pairs.length === 0) return []
  const hasStarted = builder.latch('started', builder.constant(1), 0)
  builder.constraint(
    'start',
    builder.or(
      hasStarted,
      builder.gate(
        'and',
        pairs.map(({ isEqual }) => isEqual),
      ),
    ),
  )
  const [noun, has, it] = pairs.length > 1 ? ['flip-flops', 'have', 'each'] : ['flip-flop', 'has', 'it']
  return [
    `the ${noun} ${listedBriefly(pairs.map(({ name }) => name))} ${has} no start value; ${it} is taken to start alike in both circuits`,
  ]
}

/** Adds the circuit's input ports, and the user's assumption about them as a constraint. */
export function addInputs(builder: NetlistBuilder, netlist: Netlist, settings: CheckSettings): Signal[] {
  const ports = addPorts(builder, netlist)
  assume(builder, ports, settings)
  return ports.flatMap(({ bits }) => bits)
}

function addPorts(builder: NetlistBuilder, { inputs }: Netlist): Port[] {
  const ports = inputs.map((port) => ({ ...port, bits: builder.input(port.name, port.bits.length, port) }))
  keepClocksApart(builder, ports)
  return ports
}

function assume(
  builder: NetlistBuilder,
  ports: Port[],
  { assumption }: CheckSettings,
  unless?: Signal,
): void {
  if (!assumption?.trim()) return
  builder.origin = { id: 'assumption', label: 'the assumption' }
  const [holds] = addFormula(builder, assumption, namesOfInputs(ports), 'assumption', 1).bits
  builder.constraint('assumption', unless === undefined ? holds : builder.or(holds, unless))
  builder.origin = undefined
}
