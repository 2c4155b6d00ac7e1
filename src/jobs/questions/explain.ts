import { explain, type Explanation } from '../../csp/explanation'
import { inFile, inFileLater } from '../../fault'
import { isOf } from '../../formats/file-type'
import { loadConstraints } from '../../problems/constraints/load-constraints'
import { loadProblem } from '../../problems/load-problem'
import { typeOf } from '../../problems/type-of'
import { findClashingOrigins } from '../../sat/clashing-origins'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** Why there is no solution: rules that clash, and the fewest to drop. */
export const job = defineJob(
  async ({ source, withCases = false }: Inputs['explain'], context): Promise<Explanation> => {
    const type = typeOf(source)
    if (isOf(type, 'minizinc')) {
      const { explainModel } = await import('../../problems/minizinc/explain')
      return inFileLater(source.file.name, () => explainModel(source, context))
    }
    if (!isOf(type, 'puzzle', 'flatzinc', 'maxsat'))
      return findClashingOrigins((await loadProblem(source, context)).encode().cnf, context.shouldStop)
    const constraints = await loadConstraints(source, type, context)
    return inFile(source.file.name, () => explain(constraints, withCases, context.shouldStop))
  },
)
