// The linear relaxation of a plan: each row is a mixture of the fillings found so far, and the links are paid for.
import type { Random } from '../../random'
import type { Link } from './decomposition'
import type { Filling, Held } from './row-search'
import { Simplex, type Column } from './simplex'
import { COLUMNS_PER_EQUATION, PROHIBITIVE, SHAKE } from './tuning'

interface Choice extends Column {
  /** Without them it is the shortage or surplus of a link. */
  row?: number
  filling?: Filling
}

/** How much of the mixture gives one cell one value. */
export interface Share {
  row: number
  column: number
  value: number
  share: number
}

export class Master {
  readonly simplex: Simplex<Choice>
  /** By row and column: the value that a cell is held to. Follow a change with `review`. */
  readonly held: Held[]
  /** A cost that stands in for "never", which the simplex method has no word for. */
  private readonly prohibitive: number
  private readonly known = new Map<string, Choice>()

  /** `first` has a filling for each row. */
  constructor(
    private readonly links: readonly Link[],
    first: readonly Filling[],
    random: Random,
  ) {
    const prices = links.flatMap(({ below, above }) => [below, above]).filter(Number.isFinite)
    this.prohibitive = PROHIBITIVE * Math.max(1, ...prices, ...first.map(({ cost }) => Math.abs(cost)))
    this.held = first.map(({ values }) => values.map(() => undefined))
    const slack = (link: number, factor: number, cost: number): Choice => ({
      cost: Math.min(cost, this.prohibitive),
      equations: Int32Array.of(link),
      factors: Float64Array.of(factor),
    })
    const slacks = links.map(({ below, above }, link) => [slack(link, 1, below), slack(link, -1, above)])
    // Ties between pivots could send the simplex method round in a circle.
    const aims = links.map(({ aim }) => aim + SHAKE * (random.fraction() - 0.5))
    const isOver = (link: number): boolean =>
      first.reduce((sum, { taps }) => sum + (taps.get(link) ?? 0), 0) > aims[link]
    const choices = first.map((filling, row) => this.choiceOf(row, filling))
    this.simplex = new Simplex(
      Float64Array.from([...aims, ...first.map(() => 1 + SHAKE * random.fraction() * 1e-2)]),
      [...slacks.map((pair, link) => pair[Number(isOver(link))]), ...choices],
      [...slacks.flat(), ...choices],
    )
    choices.forEach((choice, row) => this.known.set(keyOf(row, first[row]), choice))
  }

  /** What each link pays for a unit, kept within what its shortage and surplus cost. */
  get linkPrices(): Float64Array {
    return Float64Array.from(this.links, ({ below, above }, link) =>
      Math.max(-above, Math.min(below, this.simplex.prices[link])),
    )
  }

  /** A filling that costs less than this, at the links' prices, would lower the objective. */
  priceOfRow(row: number): number {
    return this.simplex.prices[this.links.length + row]
  }

  /** For each cell that is not held, its commonest value. */
  get shares(): Share[] {
    const { basis, values } = this.simplex
    const sums = this.held.map((held) => held.map(() => new Map<number, number>()))
    basis.forEach(({ row = 0, filling }, i) => {
      if (!filling || !this.isOpen(basis[i])) return
      filling.values.forEach((value, column) =>
        sums[row][column].set(value, (sums[row][column].get(value) ?? 0) + values[i]),
      )
    })
    return sums.flatMap((own, row) =>
      own.flatMap((byValue, column) => {
        if (this.held[row][column] !== undefined || byValue.size === 0) return []
        const [value, share] = [...byValue].reduce((a, b) => (b[1] > a[1] ? b : a))
        return { row, column, value, share }
      }),
    )
  }

  /** Says whether it is new. */
  add(row: number, filling: Filling): boolean {
    const key = keyOf(row, filling)
    if (this.known.has(key)) return false
    const choice = this.choiceOf(row, filling)
    this.known.set(key, choice)
    this.simplex.columns.push(choice)
    return true
  }

  /** Prices the columns as the held cells demand, and forgets the least promising if there are too many. */
  review(): void {
    const { simplex } = this
    const inBasis = new Set(simplex.basis)
    const spare = simplex.columns.filter(
      (choice) =>
        choice.row !== undefined &&
        !inBasis.has(choice) &&
        this.isOpen(choice) &&
        this.held[choice.row].includes(undefined),
    )
    const surplus = spare.length - COLUMNS_PER_EQUATION * simplex.basis.length
    if (surplus > 0) {
      const reduced = new Map(spare.map((choice) => [choice, simplex.reducedCostOf(choice)]))
      const worst = spare
        .sort((a, b) => (reduced.get(b) ?? 0) - (reduced.get(a) ?? 0))
        .slice(0, surplus + (spare.length >> 2))
      for (const { row = 0, filling } of worst) if (filling) this.known.delete(keyOf(row, filling))
    }
    const slacks = simplex.columns.filter(({ filling }) => !filling)
    simplex.columns = [...slacks, ...[...this.known.values()].filter((choice) => this.isOpen(choice))]
    for (const choice of this.known.values())
      choice.cost = (choice.filling?.cost ?? 0) + (this.isOpen(choice) ? 0 : this.prohibitive)
  }

  private isOpen({ row = 0, filling }: Choice): boolean {
    return this.held[row].every((value, column) => value === undefined || value === filling?.values[column])
  }

  private choiceOf(row: number, filling: Filling): Choice {
    return {
      row,
      filling,
      cost: filling.cost,
      equations: Int32Array.from([...filling.taps.keys(), this.links.length + row]),
      factors: Float64Array.from([...filling.taps.values(), 1]),
    }
  }
}

const keyOf = (row: number, { values }: Filling): string => `${row} ${values}`
