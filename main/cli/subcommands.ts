import type { Subcommand } from './subcommand'

/** The help lists these first, in this order. The very first is what runs when no other is named. */
const ORDER = [
  'open',
  'serve',
  'solve',
  'count',
  'prove',
  'equiv',
  'bmc',
  'hazards',
  'table',
  'minimise',
  'synthesise',
  'states',
  'encode',
  'explain',
  'check',
  'repair',
  'trace',
]

function rankOf({ usage }: Subcommand): number {
  const rank = ORDER.indexOf(usage.split(' ')[0])
  return rank < 0 ? ORDER.length : rank
}

/** Each file in `commands` exports one. */
export const subcommands = Object.values(
  import.meta.glob<Record<string, Subcommand>>('./commands/*.ts', { eager: true }),
)
  .flatMap((exported) => Object.values(exported))
  .sort((a, b) => rankOf(a) - rankOf(b))
