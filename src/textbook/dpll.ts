// A model makes a literal true or false, so trying both misses none, and only the current branch need be
// kept. Follows Davis, Logemann and Loveland, "A Machine Program for Theorem-Proving" (1962).
import { Search } from './search'
import { dpllRules, isTautology, type Algorithm } from './step'

/** Simplify while a rule applies; then split on a literal, and try its negation if that fails. */
export const dpll: Algorithm = function* (set, settings) {
  const search = new Search(set, settings)
  const uses = (rule: (typeof dpllRules)[number]): boolean => !settings.without?.includes(rule)
  /** For each level: its decision, and whether that is already the second try. */
  const splits: { literal: number; isSecond: boolean }[] = []

  for (const [index, clause] of search.clauses.entries()) {
    if (!uses('tautology') || !isTautology(clause)) continue
    search.removed.add(index)
    yield {
      kind: 'tautology',
      text: `${search.showClause(clause)} is always true, so drop it.`,
      remove: [index],
    }
  }
  for (;;) {
    const open = search.open()
    if (open.length === 0) return yield search.satisfied()
    const empty = open.find(({ literals }) => literals.length === 0)
    const unit = uses('unit') && open.find(({ literals }) => literals.length === 1)
    const occurring = new Set(open.flatMap(({ literals }) => literals))
    const pure = uses('pure') && [...occurring].find((literal) => !occurring.has(-literal))
    if (empty) {
      yield search.conflict(empty.index)
      while (splits.at(-1)?.isSecond) splits.pop()
      const split = splits.pop()
      if (!split) return yield { kind: 'unsat', text: 'No branch is left: unsatisfiable.' }
      const undoTo = search.undoAbove(splits.length)
      const assign = search.assign({
        literal: -split.literal,
        level: splits.push({ literal: -split.literal, isSecond: true }),
      })
      yield {
        kind: 'backtrack',
        text: `${search.show(split.literal)} has failed, so go back and try ${search.show(assign.literal)}.`,
        undoTo,
        assign,
      }
    } else if (unit) {
      yield search.propagate(unit.index, unit.literals[0])
    } else if (pure) {
      const text = `${search.show(pure)} is pure: its negation is in no open clause, so set it.`
      yield { kind: 'pure', text, assign: search.assign({ literal: pure, level: search.level }) }
    } else {
      const step = search.decide()
      yield step
      if (!step.assign) return
      splits.push({ literal: step.assign.literal, isSecond: false })
    }
  }
}

/** Backtracking is DPLL with nothing but the split. */
export const naive: Algorithm = (set, settings) => dpll(set, { ...settings, without: dpllRules })
