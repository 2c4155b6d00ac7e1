import { formatNumber } from '../words'
import type { Variable } from './model'
import type { Quota } from './quotas'
import { totalOf, type Shortfall } from './shortfall'

/** What the values of variables take up, as a shift takes 7.5 hours. */
export interface Sizes {
  unit: string
  of(variable: Variable, value: number): number
}

/** What a shortfall is counted in. */
export interface Units {
  /** Where it counts values of variables. */
  unit?: string
  /** Where it adds up weights that are in proportion to these. */
  sizes?: Sizes
}

/** The unit of its numbers, if one is known, and how many of that unit each 1 stands for. */
function scaleOf(
  { weights }: Shortfall,
  { unit = 'choices', sizes }: Units,
): { unit?: string; factor: number } {
  if (!weights) return { unit, factor: 1 }
  const factors = weights.map(({ variable, value, weight }) => (sizes?.of(variable, value) ?? 0) / weight)
  const [factor = 0] = factors
  const isInProportion = factor > 0 && factors.every((other) => Math.abs(other - factor) < 1e-9)
  return isInProportion ? { unit: sizes?.unit, factor } : { factor: 1 }
}

/** The number, and the unit where it can follow in the plural. */
function amountIn(shortfall: Shortfall, units: Units, amount: number): string[] {
  const { unit, factor } = scaleOf(shortfall, units)
  const number = formatNumber(Number((amount * factor).toFixed(2)))
  return unit && number !== '1' ? [number, unit] : [number]
}

/** Nothing where the numbers would add nothing, as when a variable is left without a value. */
export function describeShortfall(shortfall: Shortfall, units: Units = {}): string | undefined {
  const { needed, possible, starved } = shortfall
  if (possible === 0 && starved.every(({ rule }) => !rule)) return undefined
  const allowed = possible === 0 ? 'none' : `at most ${amountIn(shortfall, units, possible)[0]}`
  return `They call for ${amountIn(shortfall, units, needed).join(' ')}, but allow ${allowed}.`
}

/** "Calls for 31 shifts": the part of one rule in the two totals, where the rules' parts make up the whole. */
export function describeShare(shortfall: Shortfall, units: Units, id: string): string | undefined {
  function share(verb: string, quotas: readonly Quota[], total: number): string | undefined {
    const ofRules = quotas.filter(({ rule }) => rule)
    const amount = totalOf(ofRules.filter(({ rule }) => rule?.id === id))
    if (amount === 0 || totalOf(ofRules) !== total) return undefined
    return `${verb} ${amountIn(shortfall, units, amount).join(' ')}`
  }
  const { rules, starved, needed, full, possible } = shortfall
  if (rules.length === 1) return undefined
  return share('Calls for', starved, needed) ?? share('Allows', full, possible)
}
