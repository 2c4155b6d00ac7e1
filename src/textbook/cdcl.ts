// A learned clause is a resolvent of known ones, so it loses no model, and it keeps the search from the same
// conflict. Follows Marques-Silva and Sakallah, "GRASP: A Search Algorithm for Propositional Satisfiability"
// (1999).
import { Search } from './search'
import { resolvent, type Algorithm, type Clause, type Step } from './step'

/** Far earlier than in a real solver, so that a small example shows a restart. */
const FIRST_RESTART = 8

/** Conflict-driven clause learning, with the first UIP and restarts at doubling intervals. */
export const cdcl: Algorithm = function* (set, settings) {
  const search = new Search(set, settings)
  let [conflicts, nextRestart] = [0, FIRST_RESTART]
  for (;;) {
    const open = search.open()
    if (open.length === 0) return yield search.satisfied()
    const empty = open.find(({ literals }) => literals.length === 0)
    const unit = open.find(({ literals }) => literals.length === 1)
    if (empty) {
      yield search.conflict(empty.index)
      if (search.level === 0)
        return yield { kind: 'unsat', text: 'The conflict needs no decision: unsatisfiable.' }
      yield* learn(search, empty.index)
      conflicts++
    } else if (unit) {
      yield search.propagate(unit.index, unit.literals[0])
    } else if (conflicts >= nextRestart) {
      nextRestart *= 2
      yield {
        kind: 'restart',
        text: `Restart after ${conflicts} conflicts, keeping the learned clauses.`,
        undoTo: search.undoAbove(0),
      }
    } else {
      const step = search.decide()
      yield step
      if (!step.assign) return
    }
  }
}

function* learn(search: Search, conflict: number): Generator<Step> {
  const { trail, level, show, showClause } = search
  const levelOf = (literal: number): number => trail.find((entry) => entry.literal === -literal)?.level ?? 0
  const atThisLevel = (clause: Clause): number[] => clause.filter((literal) => levelOf(literal) === level)
  let clause = search.clauses[conflict]
  const beyond: number[] = []
  for (const { literal, reason } of trail.toReversed()) {
    if (atThisLevel(clause).length === 1) break
    if (reason === undefined || !clause.includes(-literal)) continue
    clause = resolvent(clause, search.clauses[reason], Math.abs(literal))
    beyond.push(literal)
    yield {
      kind: 'resolve',
      text: `Resolve with ${showClause(search.clauses[reason])}, the reason for ${show(literal)}: ${showClause(clause)}.`,
      focus: [reason],
    }
  }
  const [asserted] = atThisLevel(clause)
  yield {
    kind: 'uip',
    text: `One literal of level ${level} is left: the first UIP is ${show(-asserted)}.`,
    cut: { uip: -asserted, beyond },
  }
  const index = search.clauses.push(clause) - 1
  search.bump(clause)
  yield {
    kind: 'learn',
    text: `Learn ${showClause(clause)}.`,
    add: clause,
    focus: [index],
    cut: { uip: -asserted, beyond },
  }
  const target = Math.max(0, ...clause.filter((literal) => literal !== asserted).map(levelOf))
  yield { kind: 'backjump', text: `Jump back to level ${target}.`, undoTo: search.undoAbove(target) }
  yield search.propagate(index, asserted)
}
