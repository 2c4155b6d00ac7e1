import type { ResultOf } from '@engine/window/jobs'
import { readable } from '@engine/window/plans'
import { counted, formatNumber } from '@engine/window/words'
import type { Verdict } from '../../results/verdict'
import type { Asked } from './use-proposal'

export interface Offer {
  /** The name of the cell that is asked about. */
  cell: string
  /** Missing until there is a plan to offer. */
  changes?: number
  filled: number
  objective?: number
  /** What the kept plan costs. */
  before?: number
  /** Words an objective that is more than a cost, such as a finishing date. */
  describe?(objective: number): string
  /** Missing while the search goes on. */
  result?: ResultOf<'repair'>
}

export function verdictOn(asked: Asked, offer: Offer): Verdict | undefined {
  const { result, changes, filled } = offer
  if (result?.status === 'unsat') return refusalOf(asked, offer)
  if (changes === undefined) return undefined
  const isProved = result?.status === 'optimal'
  const isFewest = asked.how === 'fewest'
  const standing = isFewest
    ? isProved
      ? changes > 0 && 'No fewer will do.'
      : 'Fewer may do.'
    : offer.objective !== undefined &&
      !asked.bent &&
      (isProved ? 'This is proved best.' : 'A better one may exist.')
  const doubt = isFewest && isProved && !result.isCheapest && 'Another with as few may cost less.'
  const worse =
    isFewest &&
    !asked.demand &&
    offer.describe &&
    offer.objective !== offer.before &&
    'Starting afresh changes more, and may do better.'
  return {
    tone: isProved && !asked.bent ? 'good' : 'plain',
    text: headingOf(asked, offer.cell, changes, filled),
    detail: [standing, costOf(offer), doubt, worse].filter(Boolean).join(' '),
  }
}

function headingOf({ demand }: Asked, cell: string, changes: number, filled: number): string {
  if (demand) {
    const outcome = `${readable(cell)} ${demand.isBarred ? 'need not be' : 'could be'} ${readable(demand.value)}`
    return changes > 1 ? `${outcome}, if ${counted(changes, 'cell changes', 'cells change')}` : outcome
  }
  const deeds = [
    changes > 0 && counted(changes, 'cell changes', 'cells change'),
    filled > 0 && counted(filled, 'cell is filled', 'cells are filled'),
  ]
  return deeds.filter(Boolean).join(', and ') || 'Nothing has to change'
}

function costOf({ before, objective, describe }: Offer): string | undefined {
  if (objective === undefined) return undefined
  const former = before === undefined || before === objective ? '' : `; it was ${describe?.(before)}`
  if (describe) return `Result: ${describe(objective)}${former}.`
  if (before === undefined) return `It costs ${formatNumber(objective)}.`
  return before === objective
    ? `The cost stays at ${formatNumber(before)}.`
    : `The cost goes from ${formatNumber(before)} to ${formatNumber(objective)}.`
}

function refusalOf({ demand, how }: Asked, { cell, result }: Offer): Verdict {
  const { rules = [], arithmetic } = result?.clash ?? {}
  const detail =
    arithmetic ??
    (rules.length > 0 ? `Because of ${rules.length === 1 ? 'this' : 'these, taken together'}:` : undefined)
  if (!demand && how === 'fill')
    return {
      tone: 'bad',
      text: 'The rest cannot be filled',
      detail: `Repair may do it, as it can also change filled cells. ${detail ?? ''}`,
    }
  if (!demand) return { tone: 'bad', text: 'No plan keeps the rules', detail }
  return {
    tone: 'plain',
    text: `${readable(cell)} ${demand.isBarred ? 'has to be' : 'cannot be'} ${readable(demand.value)}`,
    detail,
  }
}
