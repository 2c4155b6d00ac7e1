import type { ExternalSolver } from './external-solver'
import type { Yosys } from '../../formats/netlists/surroundings'
import type { MiniZincCompiler } from '../../problems/minizinc/compiler'

/** What jobs need from Node, which the engine cannot import. The worker supplies these. */
export interface Services {
  /** Present if the user has named a solver to use in place of ours. */
  externalSolver?: () => Promise<ExternalSolver>
  miniZinc(): Promise<MiniZincCompiler>
  yosys(): Promise<Yosys>
}
