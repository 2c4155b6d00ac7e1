// How much of the work is each person's, given their contracts, their leave and what earlier rosters left uneven.
import type { Plan } from './plan'
import type { CaseOf, Sharing } from './rules'
import { totalOf } from './totals'

export const FAIR_KINDS: readonly string[] = ['fair', 'share', 'share-hours']

export type Fairness = Sharing | CaseOf<'fair'>

/** What is carried is saved to six places, so a share that is this near a whole number is one. */
const NEARLY_WHOLE = 1e-4

/** For each of the rule's people, how much more than their share they have worked before. */
export const carriedBy = ({ roster }: Plan, { id, people }: Fairness): number[] =>
  people.map((person) => roster.people[person].carried?.find(({ rule }) => rule === id)?.amount ?? 0)

/** Where all are to have the same, that is a head start of whole shifts on whoever has worked least. */
export function headStartsOf(plan: Plan, rule: CaseOf<'fair'>): number[] {
  const carried = carriedBy(plan, rule)
  const least = Math.min(...carried)
  return carried.map((amount) => Math.round(amount - least))
}

/** Whole numbers in proportion to what each should work. Someone without a contract counts as having the longest. */
export function weightsOf(plan: Plan, rule: Fairness): number[] {
  if (rule.kind === 'fair') return rule.people.map(() => 1)
  const { people, days, basis } = rule
  const longest = Math.max(0, ...plan.roster.people.map(({ contract = 0 }) => contract)) || 1
  return people.map((person) => {
    const contract = basis === 'days present' ? 1 : (plan.roster.people[person].contract ?? longest)
    const present = basis === 'contract' ? 1 : days.filter((day) => !plan.isOnLeave(person, day)).length
    return Math.round(100 * contract) * present
  })
}

/** The parts into which a rule divides a number of shifts or hours. People go by their places among the rule's. */
export class Shares {
  readonly weights: number[]
  readonly carried: number[]
  private readonly slack: number
  private readonly known = new Map<number, number[]>()

  constructor(plan: Plan, rule: Sharing) {
    this.weights = weightsOf(plan, rule)
    this.carried = carriedBy(plan, rule)
    this.slack = this.carried.some((amount) => amount !== 0) ? NEARLY_WHOLE : 1e-9
  }

  get areNone(): boolean {
    return totalOf(this.weights) === 0
  }

  of(i: number, total: number): number {
    const parts = this.known.get(total) ?? this.divide(total, this.weights)
    this.known.set(total, parts)
    return parts[i]
  }

  /** Rounded down and up. */
  rangeOf(i: number, total: number): [number, number] {
    const share = this.of(i, total)
    return [Math.floor(share + this.slack), Math.max(0, Math.ceil(share - this.slack))]
  }

  /**
   * The parts that would make everyone even, and that add up to the total. Whoever is ahead by more than their part
   * gets none, and so does someone who is away throughout. The rest divide it among themselves.
   */
  private divide(total: number, weights: readonly number[]): number[] {
    const [all, whole] = [total + totalOf(this.carried.filter((_, i) => weights[i] > 0)), totalOf(weights)]
    const parts = weights.map((weight, i) => (weight > 0 ? (all * weight) / whole - this.carried[i] : 0))
    if (parts.every((part) => part >= 0)) return parts
    return this.divide(
      total,
      weights.map((weight, i) => (parts[i] < 0 ? 0 : weight)),
    )
  }
}
