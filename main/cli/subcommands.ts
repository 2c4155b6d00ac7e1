import { checkProof } from './commands/check-proof'
import { count } from './commands/count'
import { encode } from './commands/encode'
import { bmc } from './commands/bmc'
import { equiv } from './commands/equiv'
import { prove } from './commands/prove'
import { table } from './commands/table'
import { convert } from './commands/convert'
import { explain } from './commands/explain'
import { open } from './commands/open'
import { serve } from './commands/serve'
import { trace } from './commands/trace'
import { solve } from './commands/solve'
import type { Subcommand } from './subcommand'

/** The first is what runs when no other is named. */
export const subcommands: Subcommand[] = [
  open,
  serve,
  solve,
  count,
  prove,
  equiv,
  bmc,
  table,
  encode,
  explain,
  trace,
  checkProof,
  convert,
]
