// The words of a constraint problem. Most are checked when the problem is encoded; here are those in
// which a wrong argument would leave no trace.
import { shown } from '../cnf/checks'
import * as build from '../csp/build'
import type { Constraint } from '../csp/model'
import { InputError } from '../fault'

export * from '../csp/build'

export function count(of: readonly Constraint[], bounds: { min?: number; max?: number }): Constraint {
  const keys = typeof bounds === 'object' && bounds !== null ? Object.keys(bounds) : undefined
  if (!keys || (keys.length > 0 && !keys.includes('min') && !keys.includes('max')))
    throw new InputError(`the bounds of a count are { min, max }, not ${shown(keys?.[0] ?? bounds)}`)
  return build.count(of, bounds)
}
