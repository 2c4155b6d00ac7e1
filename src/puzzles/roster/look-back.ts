import type { Rule } from '../rules/fields'

const [WEEK, MONTH] = [7, 31]

/** How many of the days before a roster can matter to the rule. A week covers the rules on weeks and weekends. */
export function daysLookedBack({ kind, period, ...blanks }: Rule): number {
  const [amount, days, hours] = [blanks.amount, blanks.days, blanks.hours].map((blank) => Number(blank) || 0)
  // A shift can end on the day after it starts.
  const rest = 2 + Math.floor(hours / 24)
  switch (kind) {
    case 'rest':
    case 'rest-after':
    case 'recovery':
      return rest + amount
    case 'days-after':
      return days + amount
    case 'run':
    case 'long-break':
    case 'short-run':
    case 'short-break':
    case 'gap':
      return amount + 1
    case 'weekend-run':
      return WEEK * (amount + 1)
    default:
      return period === 'each month' ? MONTH : WEEK
  }
}
