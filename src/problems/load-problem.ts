import { InputError } from '../fault'
import { circuitFormats } from '../formats/circuit-formats'
import type { Purpose } from '../formats/purpose'
import { constraintFormats } from './constraints/load-constraints'
import { formatOf } from './type-of'
import { listed } from '../words'
import type { JobContext } from '../jobs/protocol/job'
import type { Problem, ProblemReader } from './problem'
import type { Source } from './source'

/** The reader of each file type that poses a problem, by extension or `--format`. */
const readers: Record<string, () => Promise<{ readProblem: ProblemReader }>> = {
  cnf: () => import('./dimacs-problem'),
  dimacs: () => import('./dimacs-problem'),
  ...Object.fromEntries(
    constraintFormats.map((format) => [format, () => import('./constraints/csp-problem')]),
  ),
  logic: () => import('./logic/logic-problem'),
  ...Object.fromEntries(circuitFormats.map((format) => [format, () => import('./circuit/circuit-problem')])),
}

export async function loadProblem(source: Source, context: JobContext, purpose?: Purpose): Promise<Problem> {
  const format = formatOf(source)
  if (!Object.hasOwn(readers, format)) {
    const cause = format
      ? `"${format}" is not a type of file that can be solved`
      : 'its name has no extension'
    const known = listed(Object.keys(readers), 'or')
    throw new InputError(`${cause}; give --format as ${known}`, { file: source.file.name })
  }
  const { readProblem } = await readers[format]()
  return readProblem(source, context, purpose)
}
