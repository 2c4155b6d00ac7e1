import { formatNumber } from '../words'
import type { Quota } from './quotas'
import { totalOf, type Shortfall } from './shortfall'

/** What a rule adds up: `per` of its numbers make one of the unit, as 60 minutes make an hour. */
export interface SumUnit {
  many: string
  per: number
}

/** What a shortfall is counted in. */
export interface Units {
  /** Where it counts values of variables. */
  unit?: string
  /** Where it adds up the weights of the rule with this id. */
  unitOfSum?(id: string): SumUnit | undefined
}

function amountIn(
  { weighedBy }: Shortfall,
  { unit = 'choices', unitOfSum }: Units,
  amount: number,
): string[] {
  const { many, per } = (weighedBy && unitOfSum?.(weighedBy.id)) ?? { many: weighedBy ? '' : unit, per: 1 }
  const number = formatNumber(Number((amount / per).toFixed(2)))
  return amount === per || many === '' ? [number] : [number, many]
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
