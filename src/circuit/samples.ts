// A miter's values on some inputs, 32 to a word. They clear most suspects and repairs without a solver.
import { seededWords } from '../random'
import type { Miter } from './miter'
import type { Signal } from './netlist'
import { simulateLanes } from './simulate'

const LANES = 32
const RANDOM_BATCHES = 4
/** All values are tried for a part of up to this many bits. */
const MAX_VARIED_BITS = 4

/** A word for each signal of the miter. */
export type Batch = Int32Array

export class Samples {
  readonly batches: Batch[] = []
  /** The first batch, if there is any input on which the circuits differ. They do in each of its lanes. */
  readonly failures: Batch | undefined
  private readonly random = seededWords(1)
  private readonly places: Int32Array

  constructor(
    private readonly miter: Miter,
    failures: readonly bigint[][],
  ) {
    this.places = new Int32Array(miter.netlist.gates.length)
    miter.netlist.order.forEach((signal, place) => (this.places[signal] = place))
    if (failures.length > 0) {
      this.failures = this.add((port, bit) => {
        let word = 0
        for (let lane = 0; lane < LANES; lane++)
          word |= Number((failures[lane % failures.length][port] >> BigInt(bit)) & 1n) << lane
        return word
      })
    }
    for (let count = 0; count < RANDOM_BATCHES; count++) this.add(this.random)
  }

  /** Adds this input, and some that are close to it. */
  addAround(inputs: readonly bigint[]): void {
    const { random } = this
    this.add(
      (port, bit) => -Number((inputs[port] >> BigInt(bit)) & 1n) ^ (random() & random() & random() & ~1),
    )
  }

  /** The lanes in which the circuits differ once the signals are given these words. */
  failingWith(batch: Batch, signals: readonly Signal[], words: readonly number[]): number {
    const { gates, order } = this.miter.netlist
    const changed = batch.slice()
    signals.forEach((signal, i) => (changed[signal] = words[i]))
    const stops = signals.map((signal) => this.places[signal]).sort((a, b) => a - b)
    stops.forEach((stop, i) =>
      simulateLanes({ gates, order: order.subarray(stop + 1, stops[i + 1]) }, changed),
    )
    return this.failingIn(changed)
  }

  /** False if the circuits differ on some sample whatever values the signals are given. */
  couldMend(signals: readonly Signal[]): boolean {
    if (signals.length > MAX_VARIED_BITS) return true
    return this.batches.every((batch) => {
      let failing = this.failingIn(batch)
      for (let flips = 1; flips < 2 ** signals.length && failing !== 0; flips++) {
        const words = signals.map((signal, i) => batch[signal] ^ -((flips >> i) & 1))
        failing &= this.failingWith(batch, signals, words)
      }
      return failing === 0
    })
  }

  private failingIn(batch: Batch): number {
    const { netlist, differs } = this.miter
    return netlist.constraints.reduce((lanes, { signal }) => lanes & batch[signal], batch[differs])
  }

  private add(wordOf: (port: number, bit: number) => number): Batch {
    const { netlist } = this.miter
    const batch = new Int32Array(netlist.gates.length)
    netlist.inputs.forEach(({ bits }, port) =>
      bits.forEach((signal, bit) => (batch[signal] = wordOf(port, bit))),
    )
    simulateLanes(netlist, batch)
    this.batches.push(batch)
    return batch
  }
}
