// Whatever hangs on one small variable is looked up, not computed. A change then reaches only what listens to the
// value that is left and the one that is taken.
import { lowest } from '../domain'
import { satisfies, valueOf } from '../evaluate'
import type { Variable } from '../model'
import { childrenOf, isTerm, type Node } from '../tree'
import { MAX_TABLE_SPAN } from './tuning'
import { spanOf } from './wiring'

/** A result for each value of the variable, from its lowest on. A constraint gives 0 or 1. */
export interface Table {
  variable: Variable
  results: readonly number[]
}

const SEVERAL = 'several'
type Scope = Variable | typeof SEVERAL | undefined

export class Tables {
  private readonly known = new Map<Node, Table>()
  private readonly assignment: number[]

  constructor(variables: readonly Variable[]) {
    this.assignment = variables.map(() => 0)
  }

  of(node: Node): Table | undefined {
    const known = this.known.get(node)
    if (known) return known
    const variable = scopeOf(node)
    if (!variable || variable === SEVERAL || spanOf(variable) > MAX_TABLE_SPAN) return undefined
    const { assignment } = this
    const results: number[] = []
    for (let offset = 0, span = spanOf(variable); offset < span; offset++) {
      assignment[variable.index] = lowest(variable.domain) + offset
      // Where a term is undefined, any value will do.
      results.push(isTerm(node) ? valueOf(assignment, node) || 0 : Number(satisfies(assignment, node)))
    }
    const table = { variable, results }
    this.known.set(node, table)
    return table
  }
}

function scopeOf(node: Node): Scope {
  if (typeof node !== 'object') return undefined
  if (node.kind === 'variable') return node
  let scope: Scope
  for (const child of childrenOf(node)) {
    const own = scopeOf(child)
    if (own === SEVERAL || (own && scope && own !== scope)) return SEVERAL
    scope ??= own
  }
  return scope
}

/** The offsets of the values for which the result is not `usual`. */
export function exceptionsTo({ results }: Table, usual: number): number[] {
  const offsets: number[] = []
  for (let offset = 0; offset < results.length; offset++) if (results[offset] !== usual) offsets.push(offset)
  return offsets
}
