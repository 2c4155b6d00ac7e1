// The search for an invariant: equal registers are merged, and IC3 works on what is left.
import { Stopped } from '../../fault'
import { FIRST_SWEEP_CONFLICTS, IC3_WORK_PER_PATIENCE, PATIENCE_GROWTH } from '../tuning'
import { findCorrespondence } from './correspondence'
import { Ic3, type Reachability } from './ic3/ic3'
import type { Finding, Inquiry, Stepwise } from './inquiry'
import { checkInvariant } from './invariant'
import { merged, type Machine } from './machine'

/** If some registers were too hard to compare, it starts again after a while, with more patience. */
export function* proveByInvariant(machine: Machine, inquiry: Inquiry): Stepwise<Finding | undefined> {
  for (let patience = FIRST_SWEEP_CONFLICTS; ; patience *= PATIENCE_GROWTH) {
    const { equalities, suffices, isComplete } = yield* findCorrespondence(machine, inquiry, patience)
    const allowance = isComplete ? Infinity : IC3_WORK_PER_PATIENCE * patience
    const found = suffices ? { excluded: [] } : yield* reach(merged(machine, equalities), inquiry, allowance)
    yield
    if (!found) continue
    if ('run' in found) return found.run
    const validity = checkInvariant(machine, { equalities, ...found }, inquiry.shouldStop)
    if (validity === 'invalid')
      throw new Error('a fresh solver does not confirm an invariant, which is a bug')
    return validity === 'valid' ? 'never' : undefined
  }
}

function* reach(machine: Machine, inquiry: Inquiry, allowance: number): Stepwise<Reachability | undefined> {
  const end = inquiry.work + allowance
  try {
    return yield* new Ic3(machine, inquiry, () => inquiry.work > end || inquiry.isOver()).search()
  } catch (error) {
    if (error instanceof Stopped) return undefined
    throw error
  }
}
