import { InputError } from '../fault'
import { isOf } from '../formats/file-type'
import { extensionsOf, fileTypes } from '../formats/file-types'
import type { Purpose } from '../formats/purpose'
import { listed } from '../words'
import type { LoadContext } from './load-context'
import type { Problem } from './problem'
import type { Source } from './source'
import { formatOf, typeOf } from './type-of'

/** The problem that a source poses, through the adapter for its family of file types. */
export async function loadPosedProblem(
  source: Source,
  context: LoadContext,
  purpose?: Purpose,
): Promise<Problem> {
  const type = typeOf(source)
  if (isOf(type, 'clauses')) {
    const [read, { dimacsProblem }] = await Promise.all([type.reader(), import('./dimacs-problem')])
    const { file, ignoresHeader } = source
    return dimacsProblem(read(file, { warn: context.warn, purpose, ignoresHeader }), source, context.warn)
  }
  if (isOf(type, 'logic')) return (await import('./logic/logic-problem')).logicProblem(source, context.warn)
  if (isOf(type, 'drawing', 'netlist'))
    return (await import('./circuit/circuit-problem')).circuitProblem(source, type, context)
  if (isOf(type, 'puzzle', 'minizinc', 'flatzinc', 'maxsat')) {
    const { loadConstraints } = await import('./constraints/load-constraints')
    const constraints = await loadConstraints(source, type, context, purpose)
    return (await import('./constraints/csp-problem')).cspProblem(constraints, source)
  }
  const format = formatOf(source)
  const cause = format ? `"${format}" is not a type of file that can be solved` : 'its name has no extension'
  const known = listed(
    extensionsOf(fileTypes.filter(({ family }) => family !== 'data' && family !== 'table')),
    'or',
  )
  throw new InputError(`${cause}; give --format as ${known}`, { file: source.file.name })
}

/** The problem that counts, lists and clauses are about. Where only the best solutions count, this takes a search. */
export async function loadProblem(source: Source, context: LoadContext, purpose?: Purpose): Promise<Problem> {
  const problem = narrowed(await loadPosedProblem(source, context, purpose), context.shouldStop)
  return source.focus ? (await import('./browsing/focus')).focused(problem, source.focus) : problem
}

export const narrowed = (problem: Problem, shouldStop: () => boolean): Problem =>
  problem.narrowToBest?.(shouldStop) ?? problem
