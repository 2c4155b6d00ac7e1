import type { Subcommand } from '../subcommand'

export const subcommands: Subcommand[] = []
