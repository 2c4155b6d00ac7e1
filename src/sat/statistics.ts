export interface Statistics {
  decisions: number
  propagations: number
  conflicts: number
  restarts: number
}

export const noStatistics = (): Statistics => ({ decisions: 0, propagations: 0, conflicts: 0, restarts: 0 })

export function addStatistics(a: Statistics, b: Statistics): Statistics {
  return {
    decisions: a.decisions + b.decisions,
    propagations: a.propagations + b.propagations,
    conflicts: a.conflicts + b.conflicts,
    restarts: a.restarts + b.restarts,
  }
}
