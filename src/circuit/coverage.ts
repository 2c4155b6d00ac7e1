// How much a verdict covers. A comparison of nothing holds for any two circuits, and is no answer.
import { InputError } from '../fault'
import { listedBriefly } from '../words'
import { invert } from './aig'
import type { Miter } from './miter'
import type { Netlist } from './netlist'
import { satisfyEach } from './satisfy'
import { toAig } from './to-aig'

export interface Coverage {
  /** The outputs and bits that are never compared. */
  unchecked: string[]
  /** The outputs that a table leaves free on some inputs. */
  partlyChecked: string[]
}

/** Whether the constraints are known to hold nowhere. Throws an `InputError` if the user's assumption does not. */
export function isRuledOut(netlist: Netlist, shouldStop: () => boolean): boolean {
  if (netlist.constraints.length === 0) return false
  const { aig, edges } = toAig(netlist)
  const allowed = aig.all(netlist.constraints.map(({ signal }) => edges[signal]))
  if (satisfyEach(aig, [allowed], shouldStop, true)[0] !== 'none') return false
  if (netlist.constraints.some(({ name }) => name === 'assumption'))
    throw new InputError('the assumption rules out every input', { element: 'assumption' })
  return true
}

/** Undefined if it was stopped. Throws an `InputError` if nothing is compared. */
export function coverageOf(
  { netlist, unchecked, cares }: Miter,
  shouldStop: () => boolean,
): Coverage | undefined {
  if (isRuledOut(netlist, shouldStop))
    throw new InputError('there is nothing to compare: the constraints rule out every input')
  if (cares.size === 0) return shouldStop() ? undefined : { unchecked, partlyChecked: [] }

  const { aig, edges } = toAig(netlist)
  const allowed = aig.all(netlist.constraints.map(({ signal }) => edges[signal]))
  const bits = [...cares.values()].flat()
  const roots = bits.flatMap(({ signal }) =>
    [edges[signal], invert(edges[signal])].map((edge) => aig.and(allowed, edge)),
  )
  const witnesses = satisfyEach(aig, roots, shouldStop, false)
  if (witnesses.includes('unknown') || shouldStop()) return undefined
  const never = new Set(bits.filter((_, i) => witnesses[2 * i] === 'none'))
  const sometimes = new Set(bits.filter((bit, i) => !never.has(bit) && witnesses[2 * i + 1] !== 'none'))
  if (never.size === bits.length)
    throw new InputError('there is nothing to compare: the assumption rules out every row that has a value', {
      element: 'assumption',
    })
  return {
    unchecked: [...unchecked, ...[...never].map(({ name }) => name)],
    partlyChecked: [...cares].flatMap(([name, own]) => (own.some((bit) => sometimes.has(bit)) ? name : [])),
  }
}

/** "carry is not checked", or nothing if all is. */
export function describeUnchecked(unchecked: readonly string[]): string | undefined {
  return unchecked.length > 0
    ? `${listedBriefly(unchecked)} ${unchecked.length > 1 ? 'are' : 'is'} not checked`
    : undefined
}
