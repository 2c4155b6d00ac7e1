// Clauses of facts about bounds. Each is watched at its first two.
import type { Facts, Reason, Trail, View } from './trail'
import { CORE_GLUE } from './tuning'

interface Clause {
  facts: Facts
  /** Among how many levels it was learned; 0 if it was given. */
  glue: number
  isUsed: boolean
}

/** A watch is the value at which it wakes, its clause, and another fact of that, which may hold already. */
const WATCH = 4

export class BoundClauses implements Reason {
  /** How many watches and facts it has looked at. */
  looks = 0
  private clauses: Clause[] = []
  /** By the view whose rising makes a watched fact false. */
  private watches: number[][] = []

  constructor(private readonly trail: Trail) {}

  /** Needs two facts or more. Gives the hint under which it is a reason. */
  add(facts: Facts, glue: number): number {
    const id = this.clauses.push({ facts, glue, isUsed: true }) - 1
    this.watch(id, facts[0], facts[1], facts[2], facts[3])
    this.watch(id, facts[2], facts[3], facts[0], facts[1])
    return id
  }

  /** The view has risen from `old` to `value`. False on a conflict. */
  propagate(view: View, old: number, value: number): boolean {
    const watches = this.watches[view]
    if (!watches) return true
    const { lows } = this.trail
    this.looks += watches.length / WATCH
    for (let at = 0; at < watches.length; at += WATCH) {
      if (watches[at] > value || watches[at] <= old || lows[watches[at + 2]] >= watches[at + 3]) continue
      const id = watches[at + 1]
      const { facts } = this.clauses[id]
      if (facts[0] === (view ^ 1)) swap(facts, 0, 2)
      watches[at + 2] = facts[0]
      watches[at + 3] = facts[1]
      if (lows[facts[0]] >= facts[1]) continue
      let open = 4
      while (open < facts.length && lows[facts[open] ^ 1] + facts[open + 1] > 0) open += 2
      this.looks += 4 + open
      if (open === facts.length) {
        if (!this.trail.raise(facts[0], facts[1], this, id)) return false
        continue
      }
      swap(facts, 2, open)
      this.watch(id, facts[2], facts[3], facts[0], facts[1])
      const last = watches.length - WATCH
      for (let i = 0; i < WATCH; i++) watches[at + i] = watches[last + i]
      for (let i = 0; i < WATCH; i++) watches.pop()
      at -= WATCH
    }
    return true
  }

  explain(view: View, _value: number, id: number, _event: number, into: Facts): void {
    const clause = this.clauses[id]
    const { facts } = clause
    clause.isUsed = true
    for (let at = 0; at < facts.length; at += 2)
      if (facts[at] !== view) into.push(facts[at] ^ 1, 1 - facts[at + 1])
  }

  /** Needs level 0, with nothing left to propagate. Forgets the worse half of what was learned, unless it is in use. */
  reduce(): void {
    const { lows } = this.trail
    const learned = this.clauses.filter(({ glue }) => glue > CORE_GLUE).reverse()
    const worse = learned.sort((a, b) => a.glue - b.glue).slice(learned.length >> 1)
    const forgotten = new Set(worse.filter(({ isUsed }) => !isUsed))
    const kept = this.clauses.filter((clause) => !forgotten.has(clause))
    this.clauses = []
    this.watches = []
    for (const { facts, glue } of kept) {
      const open = openFacts(facts, lows)
      if (open) this.clauses[this.add(open, glue)].isUsed = false
    }
  }

  private watch(id: number, view: View, value: number, otherView: View, otherValue: number): void {
    while (this.watches.length <= (view ^ 1)) this.watches.push([])
    this.watches[view ^ 1].push(1 - value, id, otherView, otherValue)
  }
}

/** The facts that are not false, with the weakest for each view; undefined if one holds. */
export function openFacts(facts: Facts, lows: Int32Array): Facts | undefined {
  const weakest = new Map<View, number>()
  for (let at = 0; at < facts.length; at += 2) {
    const [view, value] = [facts[at], facts[at + 1]]
    if (lows[view] >= value) return undefined
    if (lows[view ^ 1] + value <= 0) weakest.set(view, Math.min(value, weakest.get(view) ?? value))
  }
  const open: Facts = []
  for (const [view, value] of weakest) open.push(view, value)
  return open
}

function swap(facts: Facts, a: number, b: number): void {
  const [view, value] = [facts[a], facts[a + 1]]
  facts[a] = facts[b]
  facts[a + 1] = facts[b + 1]
  facts[b] = view
  facts[b + 1] = value
}
