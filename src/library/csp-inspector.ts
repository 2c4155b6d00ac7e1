// The encoder calls itself once for each level of a constraint. A program easily nests thousands, as with
// `terms.reduce(plus)`, so such a chain is made one flat list first, and anything else that deep is refused.
import type { Constraint, Junction, Sum, Term, Variable } from '../csp/model'
import { InputError } from '../fault'
import { formatNumber } from '../words'
import { requireConstraint, requireTerm, withParts, type Node, type Visitor } from './csp-parts'

const MAX_HEIGHT = 1000

type Part = Term | Constraint

/** Checks the terms and constraints of a problem, and gives them in a form that is safe to encode. */
export class Inspector implements Visitor {
  private readonly heights = new Map<Part, number>()

  constructor(private readonly variables: readonly Variable[]) {}

  term(term: Term): Term {
    requireTerm(term)
    return this.inspect(term)
  }

  constraint(constraint: Constraint): Constraint {
    requireConstraint(constraint)
    return this.inspect(constraint)
  }

  private inspect<Whole extends Part>(whole: Whole): Whole {
    if (this.measure(whole) <= MAX_HEIGHT) return whole
    const flat = this.flatten(whole)
    if (this.measure(flat) <= MAX_HEIGHT) return flat
    throw new InputError(`nested more than the limit of ${formatNumber(MAX_HEIGHT)} levels deep`)
  }

  private measure(whole: Part): number {
    const { heights, variables } = this
    foldUp(whole, heights, (node, parts) => {
      if (node.kind === 'variable' && variables[node.index] !== node)
        throw new InputError(`the variable ${node.name} belongs to another problem`)
      return 1 + parts.reduce<number>((most, part) => Math.max(most, heights.get(part) ?? 0), 0)
    })
    return heights.get(whole) ?? 0
  }

  private flatten<Whole extends Part>(whole: Whole): Whole {
    const made = new Map<Part, Node>()
    const madeOf = <Same extends Part>(part: Same): Same => (made.get(part) ?? part) as Same
    const rebuild = (node: Node): Node => withParts(node, { term: madeOf, constraint: madeOf })
    foldUp(whole, made, rebuild, (node) => this.unrolled(node))
    return madeOf(whole)
  }

  /** A sum with the sums down its deepest side taken in, and likewise a junction. */
  private unrolled(node: Node): Node {
    if (node.kind !== 'sum' && node.kind !== 'and' && node.kind !== 'or' && node.kind !== 'xor') return node
    const [parts, weights]: [Part[], number[]] = [[], []]
    let link: Sum | Junction | undefined = node
    for (let scale = 1; link;) {
      const own: readonly Part[] = link.kind === 'sum' ? link.terms : link.of
      const factors: readonly number[] = link.kind === 'sum' ? link.weights : own.map(() => 1)
      const height: number = this.heights.get(link) ?? 0
      const next = own.findIndex(
        (part) => (part as Node).kind === node.kind && this.heights.get(part) === height - 1,
      )
      own.forEach((part, i) => {
        if (i === next) return
        parts.push(part)
        weights.push(scale * factors[i])
      })
      scale *= factors[next]
      link = own[next] as Sum | Junction | undefined
    }
    return node.kind === 'sum'
      ? { ...node, terms: parts as Term[], weights }
      : { ...node, of: parts as Constraint[] }
  }
}

/** Enters a result for each node that has none, after those of its parts. `open` may rewrite a node first. */
function foldUp<Result>(
  whole: Part,
  results: Map<Part, Result>,
  combine: (node: Node, parts: Part[]) => Result,
  open: (node: Node) => Node = (node) => node,
): void {
  const pending: { part: Part; opened?: { node: Node; parts: Part[] } }[] = [{ part: whole }]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, opened } = next
    if (typeof part !== 'object' || results.has(part)) continue
    if (opened) {
      results.set(part, combine(opened.node, opened.parts))
      continue
    }
    const node = open(part)
    const parts = partsOf(node)
    pending.push({ part, opened: { node, parts } })
    for (const inner of parts) pending.push({ part: inner })
  }
}

function partsOf(node: Node): Part[] {
  const parts: Part[] = []
  const noting =
    <Same extends Part>(check: (part: Same) => void) =>
    (part: Same): Same => {
      check(part)
      parts.push(part)
      return part
    }
  withParts(node, { term: noting(requireTerm), constraint: noting(requireConstraint) })
  return parts
}
