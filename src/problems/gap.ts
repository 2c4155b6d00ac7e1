import { formatNumber } from '../words'

/** How far the best can lie from a solution that is not proved to be it, as in "27 lower". */
export function describeGap(objective: number, bound: number): string {
  return `${formatNumber(Math.abs(objective - bound))} ${bound < objective ? 'lower' : 'higher'}`
}
