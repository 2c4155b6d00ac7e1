// Most designs give their registers no start value and rely on a reset. This finds that input, and holds it.
import { Aig, FALSE, TRUE, type Edge } from './aig'
import type { NetlistBuilder } from './builder'
import type { Bit, Latch, Netlist, Port, Signal } from './netlist'
import { lowerGate } from './to-aig'

export interface Reset {
  input: string
  /** The value at which it resets. */
  level: Bit
  /** The user's assumption forbids a reset, and so holds only afterwards. */
  overridesAssumption?: boolean
}

const RESET_NAME = /(?<!p)reset|(?<![iou])rst|cl(ea)?r/i

/** The clocks in each step of a reset. In the finer model they pulse once, so that either edge sees it. */
const clockLevels = (isFiner: boolean): Bit[] => (isFiner ? [0, 1, 0] : [0])

/** On one clock a step ends in its tick. In the finer model the step of an edge already shows its effect. */
export const firstStepAfterReset = (isFiner: boolean): number => (isFiner ? 2 : 1)

/** The finer model also keeps each input's last value in a latch. */
export const registersOf = ({ latches, gates, finerBecause }: Netlist): Latch[] =>
  latches.filter(({ next }) => finerBecause === undefined || gates[next].kind !== 'input')

export const startedAtZero = (netlist: Netlist): Netlist => ({
  ...netlist,
  latches: netlist.latches.map((latch) => ({ ...latch, reset: latch.reset ?? 0 })),
})

/** The registers that `bit` does not bring to one value, with all else unknown as in a simulator. */
export function leftOpenBy(netlist: Netlist, bit: Signal | undefined, level: Bit): Latch[] {
  const aig = new Aig()
  const edges = new Int32Array(netlist.gates.length)
  const constant = (value: Bit | undefined): Edge => (value ? TRUE : FALSE)
  const registers = new Set(registersOf(netlist))
  let state = netlist.latches.map((latch) => (registers.has(latch) ? aig.input() : constant(latch.reset)))
  for (const { bits } of netlist.inputs)
    for (const own of bits) edges[own] = own === bit ? constant(level) : aig.input()
  for (const clock of clockLevels(netlist.finerBecause !== undefined)) {
    for (const { bits, isClock } of netlist.inputs) if (isClock) edges[bits[0]] = constant(clock)
    netlist.latches.forEach(({ current }, i) => (edges[current] = state[i]))
    for (const signal of netlist.order) {
      const gate = netlist.gates[signal]
      if (gate.kind !== 'input' && gate.kind !== 'latch') edges[signal] = lowerGate(aig, gate, edges)
    }
    state = netlist.latches.map(({ next }) => edges[next])
  }
  return netlist.latches.filter((latch, i) => registers.has(latch) && state[i] !== TRUE && state[i] !== FALSE)
}

/**
 * The input and level that set the most registers. One that is `named`, or is called like a reset, needs to set only
 * some of them. Any other must set them all.
 */
export function findReset(netlist: Netlist, shouldStop: () => boolean, named?: Port): Reset | undefined {
  const open = leftOpenBy(netlist, undefined, 0).length
  function bestOf(ports: readonly Port[], mostLeft: number): Reset | undefined {
    let best: Reset | undefined
    for (const { name, bits, isClock } of ports) {
      if (bits.length > 1 || isClock || mostLeft < 0 || shouldStop()) continue
      for (const level of [1, 0] as const) {
        const left = leftOpenBy(netlist, bits[0], level).length
        if (left <= mostLeft) [best, mostLeft] = [{ input: name, level }, left - 1]
      }
    }
    return best
  }
  // Constraints may forbid the reset, and then no run would be compared.
  if (open === 0 || netlist.constraints.length > 0) return undefined
  if (named) return bestOf([named], open - 1)
  const likely = netlist.inputs.filter(({ name }) => RESET_NAME.test(name))
  return bestOf(likely, open - 1) ?? bestOf(netlist.inputs, 0)
}

/** Makes every run begin with the reset. Gives the signals that are 1 while it is held, and once it has acted. */
export function holdReset(
  builder: NetlistBuilder,
  ports: readonly Port[],
  { input, level }: Reset,
  isFiner: boolean,
): { isHeld: Signal; hasActed: Signal } {
  builder.origin = { id: 'miter', label: 'the reset' }
  const steps: Signal[] = []
  for (const clock of clockLevels(isFiner)) {
    const before = steps.at(-1)
    const isNow = builder.latch(`reset#${steps.length}`, before ?? builder.constant(0), steps.length ? 0 : 1)
    steps.push(isNow)
    for (const { name, bits, isClock } of ports) {
      if (name !== input && !(isFiner && isClock)) continue
      const isRight = (name === input ? level : clock) ? bits[0] : builder.not(bits[0])
      builder.constraint('reset', builder.or(builder.not(isNow), isRight))
    }
  }
  const isHeld = builder.gate('or', steps)
  const hasActed = builder.gate('nor', steps.slice(0, firstStepAfterReset(isFiner)))
  builder.origin = undefined
  return { isHeld, hasActed }
}
