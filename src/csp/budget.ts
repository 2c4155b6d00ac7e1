// A few lines of a puzzle can ask for more than any machine holds. So whatever builds a problem or its clauses
// pays from a budget, and a step that could be large on its own asks first. The budget counts bytes as they were
// measured on V8, through to the solver; it reads neither clock nor heap, so a file is refused always or never.
import { InputError } from '../fault'
import type { Constraint, Term } from './model'
import { childrenOf } from './tree'

/** About how many bytes each takes, garbage included. */
export const COST = {
  /** A variable of the problem, with its name, its spelling and its value in a solution. */
  cell: 1200,
  /** One case of a rule, without its constraints. */
  case: 300,
  /** A constraint or term. */
  node: 100,
  /** An item in a list of the problem. */
  slot: 10,
  /** A term once it is lowered, and each integer in its sum. */
  lowered: 350,
  summand: 45,
  /** A Boolean variable. */
  boolean: 330,
  clause: 50,
  literal: 26,
}

/** The evaluator and the encoder recurse. */
const MAX_DEPTH = 2500

export class TooLarge extends InputError {}

export class Budget {
  constructor(
    public left: number = Infinity,
    /** Ends the complaint. */
    private readonly advice: string = 'make it smaller, or solve it in parts',
  ) {}

  /** Refuses a step that will take at least this much. The step then pays as it goes. `what` opens the complaint. */
  expect(bytes: number, what: string = 'this makes'): void {
    if (bytes > this.left)
      throw new TooLarge(`${what} the problem too large for 1 GB of memory; ${this.advice}`)
  }

  spend(bytes: number): void {
    this.expect(bytes)
    this.left -= bytes
  }

  /** Pays for every node. One that is shared counts each time, since it is evaluated each time. */
  spendOn(node: Constraint | Term, depth: number = 0): void {
    if (typeof node !== 'object' || node.kind === 'variable') return
    if (depth > MAX_DEPTH) throw new InputError(`this is nested more than ${MAX_DEPTH} levels deep`)
    const children = childrenOf(node)
    const slots = children.length + (node.kind === 'table' ? node.rows.length * (node.terms.length + 3) : 0)
    this.spend((node.kind === 'member' ? 2 : 1) * COST.node + slots * COST.slot)
    for (const child of children) this.spendOn(child, depth + 1)
  }
}
