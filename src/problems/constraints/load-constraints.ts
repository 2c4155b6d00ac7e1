import type { EncodingName } from '../../csp/encodings/names'
import type { Assignment, CaseKey, Csp } from '../../csp/model'
import { inFileLater, InputError } from '../../fault'
import type { Purpose } from '../../formats/purpose'
import { formatOf } from '../type-of'
import type { JobContext } from '../../jobs/protocol/job'
import type { Value } from '../problem'
import type { Source } from '../source'

/** A constraint problem, and how its assignments look to the user. */
export interface Constraints {
  csp: Csp
  encoding: EncodingName
  names: readonly string[]
  valuesOf(assignment: Assignment): Value[]
  describe(values: readonly Value[]): string
  /** What a shortfall is counted in. */
  unit?: string
  /** The sentence for one case of a rule. */
  describeCase?(id: string, key: CaseKey): string
  /** A smaller problem that has a best solution of this one. */
  forSearch?(): Csp
  /** If only the best solutions count: the problem that has just those, given their objective. */
  atBest?(objective: number): Csp
}

type ConstraintsReader = (
  source: Source,
  context: JobContext,
  purpose?: Purpose,
) => Constraints | Promise<Constraints>

const puzzle = (): Promise<{ readConstraints: ConstraintsReader }> => import('./puzzle-constraints')

const readers: Record<string, typeof puzzle> = {
  cwp: puzzle,
  col: puzzle,
  sdk: puzzle,
  csv: puzzle,
  tsv: puzzle,
  xlsx: puzzle,
  jobshop: puzzle,
  mzn: () => import('./minizinc-constraints'),
  fzn: () => import('./flatzinc-constraints'),
}

export const constraintFormats = Object.keys(readers)

export function loadConstraints(
  source: Source,
  context: JobContext,
  purpose?: Purpose,
): Promise<Constraints> {
  return inFileLater(source.file.name, async () => {
    const format = formatOf(source)
    if (!constraintFormats.includes(format)) throw new InputError('this question needs a puzzle or a model')
    return (await readers[format]()).readConstraints(source, context, purpose)
  })
}
