// In a search of a second or so, a third of the CPU time goes to V8's optimising compiler, which copies the
// solver's loops into their callers and compiles them again with each. The loops run as fast without that.
import { setFlagsFromString } from 'node:v8'

const FLAGS =
  '--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=200 --no-turbo-loop-peeling'
/** That of Node 24. V8 complains of a flag that it does not know, and a later one may have dropped these. */
const LATEST_KNOWN_V8 = 13

/** Holds for the rest of the process, so it is for one that does nothing but search clauses. */
export function compileThriftily(): void {
  if (parseInt(process.versions.v8) > LATEST_KNOWN_V8) return
  // Not sooner: other flags would void the compiled code that Node starts a worker from.
  process.once('worker', (worker) => worker.once('online', () => setFlagsFromString(FLAGS)))
}
