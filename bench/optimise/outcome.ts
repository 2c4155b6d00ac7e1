import { readFileSync } from 'node:fs'
import { loadConstraints } from '@engine/problems/constraints/load-constraints'
import type { Constraints } from '@engine/problems/constraints/constraints'
import type { Source } from '@engine/problems/source'
import { typeOf } from '@engine/problems/type-of'

/** What a solver's process prints, as JSON. Times are in seconds. */
export interface Outcome {
  /** A value for each variable of the problem. */
  best?: number[]
  bound?: number
  isProved: boolean
  /** When it had its first solution. */
  first?: number
  seconds: number
}

export const sourceAt = (path: string): Source => ({ file: { name: path, content: readFileSync(path) } })

export function constraintsOf(source: Source): Promise<Constraints> {
  return loadConstraints(source, typeOf(source), {
    shouldStop: () => false,
    progress() {},
    warn() {},
    services: {
      miniZinc: () => Promise.reject(new Error('this benchmark takes no MiniZinc')),
      yosys: () => Promise.reject(new Error('this benchmark takes no Verilog')),
    },
  })
}
