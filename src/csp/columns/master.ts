// The linear relaxation of a plan: each row is a mixture of the fillings found so far, and the links are paid for.
import type { Random } from '../../random'
import type { Link } from './decomposition'
import type { Filling } from './row-search'
import { Simplex, type Column } from './simplex'
import { COLUMNS_PER_EQUATION, PROHIBITIVE, SHAKE } from './tuning'

interface Choice extends Column {
  /** Without them it is the shortage or surplus of a link. */
  row?: number
  filling?: Filling
}

export interface Share {
  row: number
  filling: Filling
  share: number
}

export class Master {
  readonly simplex: Simplex<Choice>
  /** By row: the one filling that it is held to. */
  readonly fixed: (Choice | undefined)[]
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
    this.fixed = first.map(() => undefined)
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

  get shares(): Share[] {
    const { basis, values } = this.simplex
    return basis.flatMap(({ row, filling }, i) =>
      row === undefined || !filling ? [] : { row, filling, share: values[i] },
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

  /** Holds the row to the filling, or without one lets it go. Follow with `review`. */
  fix(row: number, filling: Filling | undefined): void {
    if (filling) this.add(row, filling)
    this.fixed[row] = filling && this.known.get(keyOf(row, filling))
  }

  /** Prices the columns as the fixed rows demand, and forgets the least promising if there are too many. */
  review(): void {
    const { simplex, fixed } = this
    const inBasis = new Set(simplex.basis)
    const isOpen = (choice: Choice): boolean => (fixed[choice.row ?? -1] ?? choice) === choice
    const spare = simplex.columns.filter(
      (choice) => choice.row !== undefined && !inBasis.has(choice) && !fixed[choice.row],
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
    simplex.columns = [...slacks, ...[...this.known.values()].filter(isOpen)]
    for (const choice of this.known.values())
      choice.cost = (choice.filling?.cost ?? 0) + (isOpen(choice) ? 0 : this.prohibitive)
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
