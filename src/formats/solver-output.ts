import type { Model } from '../cnf/literal'

/** Reads the `s` and `v` lines of the SAT Competition. Undefined if they give no verdict. */
export function readSolverOutput(
  output: string,
  variableCount: number,
): { status: 'sat'; model: Model } | { status: 'unsat' } | undefined {
  const verdicts = new Set(Array.from(output.matchAll(/^s\s+(\S+)/gm), ([, verdict]) => verdict))
  if (verdicts.size !== 1) return undefined
  if (verdicts.has('UNSATISFIABLE')) return { status: 'unsat' }
  if (!verdicts.has('SATISFIABLE')) return undefined
  const model = new Uint8Array(variableCount + 1)
  for (const [, line] of output.matchAll(/^v\s(.*)/gm)) {
    for (const literal of line.split(/\s+/).map(Number)) if (literal > 0) model[literal] = 1
  }
  return { status: 'sat', model }
}
