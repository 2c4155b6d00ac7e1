// Equivalent-literal substitution. Literals that imply each other through binary clauses form a strongly
// connected component of the implication graph, and one of them can stand for all.
//
// Follows Aspvall, Plass and Tarjan, "A Linear-Time Algorithm for Testing the Truth of Certain Quantified
// Boolean Formulas" (1979).
import type { Variable } from '../../cnf/literal'
import { FLAGS, GARBAGE, LEARNED, LITERALS, type Ref } from '../arena'
import { ClauseLists } from '../clause-lists'
import type { Code } from '../code'
import type { Propagator } from '../propagator'
import { MAX_MERGED_SIZE } from '../tuning'
import type { Extension } from './extension'
import type { Occurrences } from './occurrences'

export class Substitution {
  /** By variable: whether it must stay. A long clause would be copied once for each literal that it loses. */
  private readonly isPinned: Uint8Array

  constructor(
    private readonly clauses: Occurrences,
    private readonly extension: Extension,
    frozen: Iterable<Variable>,
  ) {
    const { arena } = clauses.state
    const { words } = arena
    this.isPinned = new Uint8Array(clauses.touched.length)
    for (const variable of frozen) this.isPinned[variable] = 1
    for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
      if (words[ref] <= MAX_MERGED_SIZE || words[ref + FLAGS] & (LEARNED | GARBAGE)) continue
      for (let at = ref + LITERALS; at < arena.next(ref); at++) this.isPinned[words[at] >> 1] = 1
    }
  }

  /** Merges the literals of each cycle of binary clauses, learned ones included. */
  mergeCycles(mayGoOn: () => boolean): void {
    for (const component of componentsOf(implicationsOf(this.clauses.state))) {
      let kept = component[0]
      for (let i = 1; i < component.length && mayGoOn(); i++) kept = this.merge(kept, component[i])
    }
  }

  /**
   * Needs each literal to follow from the other by unit propagation. Gives the one that stays: a pinned one,
   * or else the one with more clauses. Leaves units settled.
   */
  merge(first: Code, second: Code): Code {
    const { clauses, isPinned } = this
    const { values } = clauses.state
    if (first === second || values[first] !== 0 || values[second] !== 0) return first
    if (first === (second ^ 1)) {
      // Either value implies the other.
      clauses.state.proof?.add([first], 0, 1)
      clauses.state.refute()
      return first
    }
    const weight = (code: Code): number =>
      isPinned[code >> 1] ? Infinity : clauses.counts[code] + clauses.counts[code ^ 1]
    const [kept, gone] = weight(first) >= weight(second) ? [first, second] : [second, first]
    if (!isPinned[gone >> 1]) this.substitute(gone, kept)
    return kept
  }

  private substitute(gone: Code, kept: Code): void {
    const { clauses } = this
    const { state } = clauses
    state.proof?.add([gone, kept ^ 1], 0, 2)
    state.proof?.add([gone ^ 1, kept], 0, 2)
    for (const ref of clauses.clausesWith(gone)) this.rewrite(ref, gone, kept)
    for (const ref of clauses.clausesWith(gone ^ 1)) this.rewrite(ref, gone ^ 1, kept ^ 1)
    this.extension.substitute(state, gone, kept)
    clauses.settleUnits()
  }

  private rewrite(ref: Ref, gone: Code, kept: Code): void {
    const { clauses } = this
    const { scratch } = clauses
    const { words } = clauses.state.arena
    clauses.remove(ref)
    clauses.steps += words[ref]
    let size = 0
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
      if (words[at] === (kept ^ 1)) return
      if (words[at] !== kept) scratch[size++] = words[at] === gone ? kept : words[at]
    }
    clauses.add(size)
  }
}

/** By code: the literals that it implies through one binary clause, as the hints of its list. */
function implicationsOf({ arena, values }: Propagator): ClauseLists {
  const { words } = arena
  const graph = new ClauseLists()
  graph.reserve(values.length)
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    if (words[ref] !== 2 || words[ref + FLAGS] & GARBAGE) continue
    const first = words[ref + LITERALS]
    const second = words[ref + LITERALS + 1]
    if (values[first] !== 0 || values[second] !== 0) continue
    graph.add(first ^ 1, second, ref)
    graph.add(second ^ 1, first, ref)
  }
  return graph
}

/** The strongly connected components of more than one literal, by Tarjan's algorithm. Uses up the graph. */
function componentsOf({ pool, starts, ends }: ClauseLists): Code[][] {
  const components: Code[][] = []
  const finished = starts.length + 1
  /** By code: its place in `open` from 1 on, and the lowest place that it is known to reach. */
  const places = new Int32Array(starts.length)
  const lowest = new Int32Array(starts.length)
  const open: Code[] = []
  const path: Code[] = []
  for (let root = 0; root < starts.length; root++) {
    if (places[root] === 0 && starts[root] < ends[root]) path.push(root)
    while (path.length > 0) {
      const code = path[path.length - 1]
      if (places[code] === 0) lowest[code] = places[code] = open.push(code)
      if (starts[code] < ends[code]) {
        const implied = pool[starts[code]]
        if (places[implied] === 0) path.push(implied)
        else {
          lowest[code] = Math.min(lowest[code], lowest[implied])
          starts[code] += 2
        }
        continue
      }
      path.pop()
      if (lowest[code] < places[code]) continue
      if (open.length > places[code]) components.push(open.slice(places[code] - 1))
      while (open.length >= places[code]) lowest[open.pop() ?? 0] = finished
    }
  }
  return components
}
