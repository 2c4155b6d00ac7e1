// Runs the named benchmarks, or all. Results go to standard output, and each file's time to standard error.
import { optimise } from './optimise/optimise'
import { bmc, count, counting, equivalence, forever, queens, sat, shuffled, unseen } from './peers'
import { plans } from './plans'
import { synthesis } from './synthesis'
import { multipliers, puzzles, scale } from './targets'
import { drawing, window } from './window'

const benchmarks = {
  sat,
  shuffled,
  unseen,
  count,
  counting,
  queens,
  equivalence,
  bmc,
  forever,
  multipliers,
  synthesis,
  puzzles,
  optimise,
  plans,
  scale,
  window,
  drawing,
}
const wanted = process.argv.slice(2)

for (const [name, benchmark] of Object.entries(benchmarks))
  if (wanted.length === 0 || wanted.includes(name)) await benchmark()
