// Quotas can be set against each other only in one measure: all in shifts, say, or all in hours.
import type { Rule } from './model'
import type { Quota } from './quotas'

export interface Measure {
  weightOf(atom: number): number
}

export const COUNTING: Measure = { weightOf: () => 1 }

/** The measures of weighted quotas. Those that agree, as the hours of several people do, make one. */
export function measuresOf(quotas: readonly Quota[], most: number): Measure[] {
  const found: { rule: Rule; known: Map<number, number>; sizes: Set<number> }[] = []
  for (const { rule, atoms, weights } of quotas) {
    if (!weights || !rule) continue
    let own = found.find(
      ({ known, sizes, rule: first }) =>
        (first.id === rule.id || weights.some((weight) => sizes.has(weight))) &&
        atoms.every((atom, i) => (known.get(atom) ?? weights[i]) === weights[i]),
    )
    if (!own && found.length < most) found.push((own = { rule, known: new Map(), sizes: new Set() }))
    for (const [i, atom] of atoms.entries()) {
      own?.known.set(atom, weights[i])
      own?.sizes.add(weights[i])
    }
  }
  return found.map(({ known }) => ({ weightOf: (atom) => known.get(atom) ?? 0 }))
}

/** Whether the quota counts in this measure already. */
const isIn = ({ atoms, weights }: Quota, measure: Measure): boolean =>
  weights ? atoms.every((atom, i) => weights[i] === measure.weightOf(atom)) : measure === COUNTING

/** What a demand needs at least, in the measure. */
export const demandIn = (demand: Quota, measure: Measure): Quota => restated(demand, measure, 1)

/** What a cap allows at most, in the measure: 30 hours are at most 3 shifts of 8. */
export const capIn = (cap: Quota, measure: Measure): Quota => restated(cap, measure, -1)

/** Fills the amount with the atoms that give the least measure (1) or the most (-1), and a part of the last. */
function restated(quota: Quota, measure: Measure, direction: 1 | -1): Quota {
  if (isIn(quota, measure)) return quota
  const { rule, atoms, weights } = quota
  const offers = atoms
    .map((atom, i) => ({ size: weights?.[i] ?? 1, worth: measure.weightOf(atom) }))
    .sort((a, b) => direction * (a.worth * b.size - b.worth * a.size))
  const round = direction > 0 ? Math.ceil : Math.floor
  let [left, amount] = [quota.amount, 0]
  for (const { size, worth } of offers) {
    amount += round((worth * Math.min(left, size)) / size)
    left = Math.max(left - size, 0)
  }
  return { rule, atoms: atoms.filter((atom) => measure.weightOf(atom) > 0), amount }
}
