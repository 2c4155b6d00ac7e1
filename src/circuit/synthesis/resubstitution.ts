import type { Random } from '../../random'
import { apply, type Kind, type Step } from './chain'
import { meets, opposite, type Demand, type Table } from './tables'
import { MOST_WORK_PER_MOVE, OPERANDS_TRIED_LAST, OPERANDS_TRIED_ON_THE_WAY } from './tuning'

/** A search at random for a few new gates that meet a demand, from signals that are there already. */
export class Resubstitution {
  /** The new gates, whose signals follow those of `tables`. */
  readonly steps: Step[] = []
  /** How many signals it has looked at. */
  work = 0

  constructor(
    private readonly tables: readonly Table[],
    private readonly divisors: readonly number[],
    private readonly kinds: readonly Kind[],
    private readonly random: Random,
    /** The gate that is to be replaced, and so is no answer. */
    private readonly old?: Step,
  ) {}

  /** A signal that takes at most `gates` new ones. Each of those reads the one before, and an old signal. */
  find(demand: Demand, gates: number): number | undefined {
    return this.existing(demand) ?? this.ofAnyKind(demand, gates)
  }

  private existing(demand: Demand, barred?: number): number | undefined {
    this.work += this.divisors.length
    for (const signal of this.divisors)
      if (signal !== barred && meets(this.tables[signal], demand)) return signal
    return undefined
  }

  private ofAnyKind(demand: Demand, gates: number): number | undefined {
    if (gates === 0 || this.work > MOST_WORK_PER_MOVE) return undefined
    for (const kind of this.random.shuffled(this.kinds)) {
      const found = kind === 'not' ? this.inverter(demand, gates) : this.gate(kind, demand, gates)
      if (found !== undefined) return found
    }
    return undefined
  }

  private inverter(demand: Demand, gates: number): number | undefined {
    const wanted = opposite(demand)
    const barred = this.old?.kind === 'not' ? this.old.a : undefined
    const a = this.existing(wanted, barred) ?? this.ofAnyKind(wanted, gates - 1)
    return a === undefined ? undefined : this.add({ kind: 'not', a, b: a })
  }

  private gate(kind: Kind, demand: Demand, gates: number): number | undefined {
    const { divisors, tables, old } = this
    const rest = { on: new Int32Array(demand.on.length), off: new Int32Array(demand.on.length) }
    const first = this.random.below(divisors.length)
    let tries = gates === 1 ? OPERANDS_TRIED_LAST : OPERANDS_TRIED_ON_THE_WAY
    for (let i = 0; i < divisors.length && tries > 0; i++) {
      const a = divisors[(first + i) % divisors.length]
      this.work += 2
      if (!leaves(kind, tables[a], demand, rest)) continue
      tries--
      const barred = old?.kind !== kind ? undefined : old.a === a ? old.b : old.b === a ? old.a : undefined
      const b = this.existing(rest, barred) ?? this.ofAnyKind(rest, gates - 1)
      if (b !== undefined) return this.add({ kind, a, b })
    }
    return undefined
  }

  private add(step: Step): number {
    return this.tables.length + this.steps.push(step) - 1
  }
}

/** Writes into `rest` what a gate's second input has to be, given its first. False if none will do. */
function leaves(kind: Kind, first: Table, { on, off }: Demand, rest: Demand): boolean {
  for (let word = 0; word < first.length; word++) {
    const withZero = apply(kind, first[word], 0)
    const withOne = apply(kind, first[word], ~0)
    const zeroFails = (on[word] & ~withZero) | (off[word] & withZero)
    const oneFails = (on[word] & ~withOne) | (off[word] & withOne)
    if ((zeroFails & oneFails) !== 0) return false
    rest.on[word] = zeroFails
    rest.off[word] = oneFails
  }
  return true
}
