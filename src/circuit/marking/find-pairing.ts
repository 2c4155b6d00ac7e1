// Looks for a pairing that makes two circuits equal, among the ports whose names say nothing.
//
// Inputs are paired one at a time. Those that are still open all get the same values, so that it does not matter
// how they will be paired, and a simulation can rule out every way of going on. What survives is proved.
import { seededWords } from '../../random'
import { looseName, namedLike } from '../loose-name'
import { namedBits, type Netlist, type Port, type Signal } from '../netlist'
import type { Reset } from '../reset'
import type { CheckSettings } from '../settings'
import { simulateLanes } from '../simulate'
import type { Reference } from '../specification'

/** Words of 32 random inputs for each simulation; with flip-flops, the steps of 32 runs. */
const ROUNDS = 12
/** The search gives up after simulating this many gates, or after this many proofs that fail. */
const MAX_SIMULATED_GATES = 100_000_000
const MAX_PROOFS = 200

export type Pairs = Required<Pick<CheckSettings, 'inputPairs' | 'outputPairs'>>

export interface PairingSearch {
  /** For each of the two circuits, its ports that have no name of their own. */
  unnamed: readonly ReadonlySet<string>[]
  /** Of the first circuit, if every run begins with it. */
  reset?: Reset
  /** Undefined if that could not be decided. */
  areEqual(pairs: Pairs): boolean | undefined
  shouldStop(): boolean
}

/**
 * - `settled`: the names leave no choice, or the open ports do not have the same widths.
 * - `none`: every pairing makes them differ.
 */
export type Found = Pairs | 'settled' | 'none' | 'given up'

interface Side {
  /** Bits that their names pair: that of the first circuit, and that of the second. */
  settled: [Signal, Signal][]
  open: [Port[], Port[]]
}

export function findPairing(a: Netlist, reference: Reference, search: PairingSearch): Found {
  const { netlist: b, isPartial } = reference
  const inputs = sideOf([a.inputs, b.inputs], search.unnamed, isPartial)
  const outputs = sideOf([a.outputs, b.outputs], search.unnamed, isPartial)
  if (!inputs || !outputs || inputs.open[1].length + outputs.open[1].length === 0) return 'settled'
  let [simulated, proofs, isUnsure] = [0, 0, false]
  const isSpent = (): boolean =>
    simulated > MAX_SIMULATED_GATES || proofs >= MAX_PROOFS || search.shouldStop()

  function* waysToPair(
    [own, others]: Side['open'],
    fits: (chosen: Port[]) => boolean,
    chosen: Port[] = [],
  ): Generator<Port[]> {
    if (isSpent() || !fits(chosen)) return
    if (chosen.length === others.length) return yield chosen
    for (const port of own) {
      if (!chosen.includes(port) && port.bits.length === others[chosen.length].bits.length)
        yield* waysToPair([own, others], fits, [...chosen, port])
    }
  }

  // Random inputs would race in the finer model, and a signal without a value is no bit. Then only proofs can tell.
  const canSimulate = [a, b].every(({ finerBecause, lapses }) => finerBecause === undefined && !lapses?.size)
  let agree: Agreement = () => true
  const portsAgree = (own: Port, other: Port): boolean =>
    own.bits.length === other.bits.length && own.bits.every((bit, i) => agree(bit, other.bits[i]))
  const inputsFit = (chosen: Port[]): boolean => {
    simulated += ROUNDS * (a.gates.length + b.gates.length)
    if (canSimulate) agree = simulateBoth(a, reference, inputs, chosen, search.reset)
    return (
      outputs.settled.every(([own, other]) => agree(own, other)) &&
      outputs.open[1].every((other) => outputs.open[0].some((own) => portsAgree(own, other)))
    )
  }
  const outputsFit = (chosen: Port[]): boolean => {
    simulated += ROUNDS * chosen.length
    return chosen.every((own, i) => portsAgree(own, outputs.open[1][i]))
  }
  const named = (chosen: Port[], { open }: Side): Pairs['inputPairs'] =>
    chosen.map(({ name }, i) => ({ a: name, b: open[1][i].name }))

  for (const ownInputs of waysToPair(inputs.open, inputsFit)) {
    for (const ownOutputs of waysToPair(outputs.open, outputsFit)) {
      const pairs = { inputPairs: named(ownInputs, inputs), outputPairs: named(ownOutputs, outputs) }
      const areEqual = search.areEqual(pairs)
      if (areEqual) return pairs
      isUnsure ||= areEqual === undefined
      proofs++
    }
  }
  return isUnsure || isSpent() ? 'given up' : 'none'
}

/** Pairs the ports whose names say nothing in their order, each with the next of its width. */
export function pairingInOrder(
  a: Netlist,
  { netlist: b, isPartial }: Reference,
  unnamed: PairingSearch['unnamed'],
): Pairs {
  const [inputPairs, outputPairs] = (['inputs', 'outputs'] as const).map((ports) => {
    const [left, others] = sideOf([a[ports], b[ports]], unnamed, isPartial)?.open ?? [[], []]
    return others.map(({ name, bits }) => {
      const place = left.findIndex((port) => port.bits.length === bits.length)
      return { a: left.splice(place, 1)[0].name, b: name }
    })
  })
  return { inputPairs, outputPairs }
}

/** Undefined if the open ports cannot all be paired. A port is open if neither its name nor a bit's is in the other circuit. */
function sideOf(
  ports: readonly (readonly Port[])[],
  unnamed: PairingSearch['unnamed'],
  isPartial: boolean = false,
): Side | undefined {
  const named = ports.map((own, side) => own.filter(({ name }) => !unnamed[side].has(name)))
  const namesOf = (some: readonly Port[]): string[] =>
    [...some, ...namedBits(some)].map(({ name }) => looseName(name))
  const [own, others] = ports.map((all, side) => {
    const facing = new Set(namesOf(named[1 - side]))
    const isSettled = (port: Port): boolean =>
      named[side].includes(port) && namesOf([port]).some((name) => facing.has(name))
    return all.filter((port) => !port.isExtra && !isSettled(port))
  })
  const countIn = (some: Port[], { bits }: Port): number =>
    some.filter((port) => port.bits.length === bits.length).length
  if (others.some((port) => countIn(own, port) < countIn(others, port))) return undefined
  if (!isPartial && own.length !== others.length) return undefined

  const [bitsA, bitsB] = ports.map((all, side) =>
    namedBits(all.filter((port) => ![own, others][side].includes(port) && !port.isExtra)),
  )
  const settled = bitsB.flatMap(({ name, signal }): Side['settled'] => {
    const partner = namedLike(bitsA, name)
    return partner ? [[partner.signal, signal]] : []
  })
  const isWhole = settled.length === bitsB.length && (isPartial || settled.length === bitsA.length)
  return isWhole ? { settled, open: [own, others] } : undefined
}

/** Whether a signal of the first circuit and an output of the second were equal wherever that matters. */
type Agreement = (own: Signal, other: Signal) => boolean

/** `chosen` are the partners of the second circuit's first open inputs. */
function simulateBoth(
  a: Netlist,
  { netlist: b, care }: Reference,
  inputs: Side,
  chosen: Port[],
  reset?: Reset,
): Agreement {
  const resetBit = a.inputs.find(({ name }) => name === reset?.input)?.bits[0]
  const random = seededWords(1)
  const circuits = [a, b]
  const rounds: { lanes: Int32Array[]; allowed: number }[] = []
  for (let round = 0; round < ROUNDS; round++) {
    const lanes = circuits.map(({ gates }) => new Int32Array(gates.length))
    // The reset may be among the open inputs, so all of those are held with it.
    const held = reset && round === 0 ? -reset.level : undefined
    const common = held === undefined ? [] : [held]
    inputs.open.forEach((ports, side) => {
      for (const { bits } of ports) bits.forEach((bit, i) => (lanes[side][bit] = common[i] ??= random()))
    })
    const paired = chosen.flatMap(({ bits }, i) => bits.map((bit, j) => [bit, inputs.open[1][i].bits[j]]))
    for (const [own, other] of [...inputs.settled, ...paired])
      lanes[0][own] = lanes[1][other] = (own === resetBit ? held : undefined) ?? random()
    const before = rounds.at(-1)
    let allowed = before && a.latches.length + b.latches.length > 0 ? before.allowed : ~0
    circuits.forEach((netlist, side) => {
      for (const { current, next, reset = 0 } of netlist.latches)
        lanes[side][current] = before ? before.lanes[side][next] : -reset
      simulateLanes(netlist, lanes[side])
      for (const { signal } of netlist.constraints) allowed &= lanes[side][signal]
    })
    rounds.push({ lanes, allowed })
  }
  if (reset) rounds.shift()
  const cares = care && new Map(namedBits(b.outputs).map(({ signal }, place) => [signal, care[place]]))
  return (own, other) => {
    const matters = cares?.get(other)
    if (cares && matters === undefined) return true
    return rounds.every(
      ({ lanes: [wordsA, wordsB], allowed }) =>
        ((wordsA[own] ^ wordsB[other]) & allowed & (matters === undefined ? ~0 : wordsB[matters])) === 0,
    )
  }
}
