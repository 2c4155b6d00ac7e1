import { contains, highest, lowest, valuesOf, type Domain } from '../domain'
import { MAX_BLOCK, MAX_TABLE_SPAN } from './tuning'

/** Two blocks of two rows. */
const MAX_SIZE = 4 * MAX_BLOCK

/** New values for a few variables, each named once. One is filled again and again, so that trying allocates nothing. */
export class Change {
  size = 0
  /** False once a variable has been given a value that it may not take. */
  isAllowed = true
  readonly variables = new Int32Array(MAX_SIZE)
  readonly values = new Int32Array(MAX_SIZE)
  readonly before = new Int32Array(MAX_SIZE)
  /** By variable: its values, unless there are too many to list. */
  readonly options: (readonly number[] | undefined)[]
  private readonly lows: Int32Array
  private readonly highs: Int32Array
  private readonly hasGaps: Uint8Array

  constructor(
    readonly domains: readonly Domain[],
    readonly current: Int32Array,
  ) {
    this.lows = Int32Array.from(domains, lowest)
    this.highs = Int32Array.from(domains, highest)
    this.hasGaps = Uint8Array.from(domains, ({ length }) => Number(length > 1))
    this.options = domains.map((domain, i) =>
      this.highs[i] - this.lows[i] < MAX_TABLE_SPAN ? valuesOf(domain) : undefined,
    )
  }

  clear(): void {
    this.size = 0
    this.isAllowed = true
  }

  set(variable: number, value: number): void {
    if (this.current[variable] === value) return
    if (value < this.lows[variable] || value > this.highs[variable]) this.isAllowed = false
    else if (this.hasGaps[variable] && !contains(this.domains[variable], value)) this.isAllowed = false
    this.variables[this.size] = variable
    this.before[this.size] = this.current[variable]
    this.values[this.size++] = value
  }

  swap(a: number, b: number): void {
    this.set(a, this.current[b])
    this.set(b, this.current[a])
  }

  apply(): void {
    for (let i = 0; i < this.size; i++) this.current[this.variables[i]] = this.values[i]
  }
}
