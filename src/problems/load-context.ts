import type { Warn } from '../fault'
import type { Yosys } from '../formats/netlists/surroundings'
import type { MiniZincCompiler } from './minizinc/compiler'

/** What reading a problem needs from the job that it is read for. */
export interface LoadContext {
  /** True once the user pressed Stop or the time ran out. Cheap; ask every few milliseconds. */
  shouldStop(): boolean
  /** Says in a few words how far the job is. Call it freely: `describe` runs a few times a second. */
  progress(describe: () => string): void
  /** Remarks travel with the answer. */
  readonly warn: Warn
  readonly services: { miniZinc(): Promise<MiniZincCompiler>; yosys(): Promise<Yosys> }
}
