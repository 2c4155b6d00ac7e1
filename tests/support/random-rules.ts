// The pieces from which each form's random rules are made.
import fc from 'fast-check'

export const pick = fc.constantFrom
export const bound = pick('at least', 'at most', 'exactly')
export const rule = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields })
