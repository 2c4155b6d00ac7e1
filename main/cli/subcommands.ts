import { count } from './commands/count'
import { encode } from './commands/encode'
import { solve } from './commands/solve'
import type { Subcommand } from './subcommand'
import * as circuit from './tables/circuit'
import * as csp from './tables/csp'
import * as drawing from './tables/drawing'
import * as exchange from './tables/exchange'
import * as logic from './tables/logic'
import * as puzzle from './tables/puzzle'
import * as sat from './tables/sat'

/** The first is what runs when no other is named. */
export const subcommands: Subcommand[] = [
  solve,
  count,
  encode,
  ...[circuit, csp, drawing, exchange, logic, puzzle, sat].flatMap((table) => table.subcommands),
]
