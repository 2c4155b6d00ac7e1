// The primal simplex method, for equations over variables that are not negative. Columns can be added and their costs
// changed between calls, and it carries on from the basis that it has. That basis is small, so its inverse is kept whole.
import { PIVOTS_PER_INVERSION, TOLERANCE } from './tuning'

/** A smaller pivot would blow up the rounding errors. */
const LEAST_PIVOT = 1e-7

export interface Column {
  cost: number
  /** The equations that it is in, and its factor in each. */
  readonly equations: Int32Array
  readonly factors: Float64Array
}

export class Simplex<Own extends Column> {
  /** By equation: what one more of its right side would cost. */
  readonly prices: Float64Array
  /** The value of each column of the basis. All others are 0. */
  readonly values: Float64Array
  /** In multiplications, so far. */
  work = 0
  private readonly size: number
  /** Row by row. */
  private inverse: Float64Array
  private readonly direction: Float64Array
  private pivots = 0

  /** The first basis has to give no column a negative value. */
  constructor(
    private readonly rightSides: Float64Array,
    readonly basis: Own[],
    public columns: Own[],
  ) {
    this.size = rightSides.length
    ;[this.prices, this.values, this.direction] = [0, 1, 2].map(() => new Float64Array(this.size))
    this.inverse = this.inverted()
  }

  get objective(): number {
    return this.basis.reduce((sum, { cost }, i) => sum + cost * this.values[i], 0)
  }

  reducedCostOf({ cost, equations, factors }: Column): number {
    for (let i = 0; i < equations.length; i++) cost -= this.prices[equations[i]] * factors[i]
    return cost
  }

  /** Pivots until no column would lower the objective, or so many times. Says whether it got there. */
  improve(maxPivots: number): boolean {
    this.findPrices()
    // Looking through all columns costs more than a pivot, so the promising ones are used up first.
    let candidates: Own[] = []
    for (let pivot = 0; pivot < maxPivots; pivot++) {
      let entering = pivot % 16 === 0 ? undefined : this.steepest(candidates)
      if (!entering) {
        candidates = this.columns.filter((column) => this.reducedCostOf(column) < -TOLERANCE)
        this.work += this.columns.length * (this.columns.at(-1)?.equations.length ?? 0)
        entering = this.steepest(candidates)
      }
      if (!entering || !this.enter(entering)) return true
    }
    return false
  }

  private steepest(candidates: readonly Own[]): Own | undefined {
    let [best, lowest]: [Own | undefined, number] = [undefined, -TOLERANCE]
    for (const column of candidates) {
      const reduced = this.reducedCostOf(column)
      this.work += column.equations.length
      if (reduced < lowest) [best, lowest] = [column, reduced]
    }
    return best
  }

  private enter(column: Own): boolean {
    const { size, inverse, direction, values, prices } = this
    const { equations, factors } = column
    let leaving = -1
    let reach = Infinity
    for (let row = 0; row < size; row++) {
      let rate = 0
      for (let i = 0; i < equations.length; i++) rate += inverse[row * size + equations[i]] * factors[i]
      direction[row] = rate
      if (rate <= LEAST_PIVOT || Math.max(0, values[row]) / rate >= reach) continue
      leaving = row
      reach = Math.max(0, values[row]) / rate
    }
    if (leaving < 0) return false
    const reduced = this.reducedCostOf(column)
    for (let row = 0; row < size; row++) values[row] -= reach * direction[row]
    values[leaving] = reach
    this.basis[leaving] = column
    this.work += size * equations.length + eliminate(inverse, size, leaving, direction)
    for (let i = 0; i < size; i++) prices[i] += reduced * inverse[leaving * size + i]
    if (++this.pivots % PIVOTS_PER_INVERSION === 0) {
      this.inverse = this.inverted()
      this.findPrices()
    }
    return true
  }

  private findPrices(): void {
    const { size, inverse, prices } = this
    prices.fill(0)
    this.basis.forEach(({ cost }, row) => {
      if (cost !== 0) for (let i = 0; i < size; i++) prices[i] += cost * inverse[row * size + i]
    })
    this.work += size * size
  }

  /** Brings the columns of the basis in one by one, each at its largest pivot. Also orders them so, and sets the values. */
  private inverted(): Float64Array {
    const { size, direction, rightSides, basis } = this
    const inverse = new Float64Array(size * size)
    for (let i = 0; i < size; i++) inverse[i * size + i] = 1
    const isTaken = new Uint8Array(size)
    for (const column of basis.toSorted((a, b) => a.equations.length - b.equations.length)) {
      const { equations, factors } = column
      let place = -1
      for (let row = 0; row < size; row++) {
        direction[row] = 0
        for (let i = 0; i < equations.length; i++)
          direction[row] += inverse[row * size + equations[i]] * factors[i]
        if (!isTaken[row] && (place < 0 || Math.abs(direction[row]) > Math.abs(direction[place]))) place = row
      }
      isTaken[place] = 1
      basis[place] = column
      this.work += size * equations.length + eliminate(inverse, size, place, direction)
    }
    for (let row = 0; row < size; row++)
      this.values[row] = rightSides.reduce((sum, side, i) => sum + side * inverse[row * size + i], 0)
    return inverse
  }
}

/** The row operations that turn `direction` into the unit vector of `pivot`. Gives their number. */
function eliminate(matrix: Float64Array, size: number, pivot: number, direction: Float64Array): number {
  const source = pivot * size
  let work = size
  for (let i = 0; i < size; i++) matrix[source + i] /= direction[pivot]
  for (let row = 0; row < size; row++) {
    const factor = direction[row]
    if (row === pivot || Math.abs(factor) < 1e-12) continue
    for (let i = 0, target = row * size; i < size; i++) matrix[target + i] -= factor * matrix[source + i]
    work += size
  }
  return work
}
