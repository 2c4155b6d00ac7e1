import { FIRST_INPUT, pruned, type Chain, type Kind, type Step } from './chain'
import { tableOfStep, type Goal, type Table } from './tables'

type BinaryKind = Exclude<Kind, 'not'>

const NEGATED = { and: 'nand', nand: 'and', or: 'nor', nor: 'or', xor: 'xnor', xnor: 'xor' } as const
/** By De Morgan's laws: what gives the same from inverted inputs. */
const DUAL = { and: 'nor', nor: 'and', or: 'nand', nand: 'or' } as const

/** Makes gates of any kind out of the kinds at hand, and no column of the truth table twice. */
export class ChainBuilder {
  /** By signal. */
  readonly tables: Table[]
  private readonly steps: Step[] = []
  private readonly signals = new Map<string, number>()

  constructor(
    private readonly goal: Goal,
    private readonly kinds: readonly Kind[],
  ) {
    this.tables = [...goal.given]
    this.tables.forEach((table, signal) => this.signals.set(this.keyOf(table), signal))
  }

  has(kind: Kind): boolean {
    return this.kinds.includes(kind)
  }

  not(a: number): number {
    return this.add({ kind: 'not', a, b: a })
  }

  gate(kind: BinaryKind, a: number, b: number): number {
    const known = this.signals.get(this.keyOf(tableOfStep({ kind, a, b }, this.tables)))
    if (known !== undefined) return known
    // What is not known, of a constant or of one signal twice, is an inverter.
    if (a === b || Math.min(a, b) < FIRST_INPUT) return this.not(Math.max(a, b))
    if (this.has(kind)) return this.add({ kind, a, b })
    if (this.has(NEGATED[kind])) return this.not(this.add({ kind: NEGATED[kind], a, b }))
    if (kind === 'xor') return this.xorOfOthers(a, b)
    if (kind === 'xnor') return this.not(this.xorOfOthers(a, b))
    return this.gate(DUAL[kind], this.not(a), this.not(b))
  }

  mux(select: number, whenZero: number, whenOne: number): number {
    return this.gate('or', this.gate('and', this.not(select), whenZero), this.gate('and', select, whenOne))
  }

  finish(outputs: readonly number[]): Chain {
    return pruned({ inputCount: this.goal.inputCount, steps: this.steps, outputs })
  }

  private xorOfOthers(a: number, b: number): number {
    const kind = this.has('nand') ? 'nand' : this.has('nor') ? 'nor' : undefined
    if (!kind) return this.gate('and', this.gate('or', a, b), this.gate('nand', a, b))
    const both = this.gate(kind, a, b)
    const fourth = this.gate(kind, this.gate(kind, a, both), this.gate(kind, b, both))
    return kind === 'nand' ? fourth : this.not(fourth)
  }

  private add(step: Step): number {
    const table = tableOfStep(step, this.tables)
    const key = this.keyOf(table)
    const known = this.signals.get(key)
    if (known !== undefined) return known
    this.steps.push(step)
    this.signals.set(key, this.tables.length)
    return this.tables.push(table) - 1
  }

  /** The constant 1 marks the bits that are rows. */
  private keyOf(table: Table): string {
    return table.map((word, at) => word & this.goal.given[1][at]).join()
  }
}
