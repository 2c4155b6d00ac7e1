// Traces a conflict back to one fact of its last level, as `sat/analyser.ts` does for plain clauses. It asks of each
// event only as much as was needed, which may be a lower bound than the event reached.
import { resized } from '../../sat/code'
import type { Facts, Trail, View } from './trail'
import { MAX_MINIMISE_DEPTH } from './tuning'

const [UNSEEN, NEEDED, IMPLIED, NOT_IMPLIED] = [0, 1, 2, 3]

export interface Lesson {
  /** A clause. Its first fact follows at `level`, where its second has just become false. */
  facts: Facts
  level: number
  glue: number
}

export class Learner {
  looks = 0
  /** By event. */
  private states = new Uint8Array(0)
  private values = new Int32Array(0)
  private seen: number[] = []

  constructor(
    private readonly trail: Trail,
    private readonly noteInvolved: (view: View, value: number) => void,
  ) {}

  /** Undefined if the conflict needs no decision. */
  learn(): Lesson | undefined {
    const { trail } = this
    const { views, levels } = trail
    if (this.states.length < views.length) {
      this.states = resized(this.states, views.length)
      this.values = resized(this.values, views.length)
    }
    const { states, values } = this
    for (const event of this.seen) states[event] = UNSEEN
    const seen: number[] = (this.seen = [])
    this.need(trail.conflict, 0)
    if (seen.length === 0) return undefined

    let last = seen.reduce((a, b) => Math.max(a, b))
    const level = levels[last]
    for (let open = seen.filter((event) => levels[event] === level).length; open > 1; open--) {
      const facts: Facts = []
      trail.explain(last, values[last], facts)
      open += this.need(facts, level)
      do last--
      while (states[last] !== NEEDED)
    }
    for (const event of seen) this.noteInvolved(views[event], values[event])

    const earlier = seen.filter((event) => levels[event] < level)
    const kept = earlier.filter((event) => !this.follows(event, values[event], 0)).sort((a, b) => b - a)
    // Of two facts on one view, the later says it all.
    const named = new Set<View>()
    const events = [last, ...kept].filter((event) => !named.has(views[event]) && named.add(views[event]))
    const facts: Facts = []
    for (const event of events) facts.push(views[event] ^ 1, 1 - values[event])
    return {
      facts,
      level: events.length > 1 ? levels[events[1]] : 0,
      glue: new Set(events.map((event) => levels[event])).size,
    }
  }

  /** Gives how many events of the level are new. */
  private need(facts: Facts, level: number): number {
    const { trail, states, values } = this
    let added = 0
    this.looks += facts.length
    for (let at = 0; at < facts.length; at += 2) {
      const event = trail.eventOf(facts[at], facts[at + 1])
      if (event < 0) continue
      if (states[event] === NEEDED) values[event] = Math.max(values[event], facts[at + 1])
      else {
        this.mark(event, NEEDED, facts[at + 1])
        if (trail.levels[event] === level) added++
      }
    }
    return added
  }

  /** Whether earlier facts of the clause imply this much of the event. */
  private follows(event: number, value: number, depth: number): boolean {
    const { trail, states, values } = this
    const facts: Facts = []
    if (depth > MAX_MINIMISE_DEPTH || !trail.explain(event, value, facts)) return false
    this.looks += facts.length
    for (let at = 0; at < facts.length; at += 2) {
      const needed = facts[at + 1]
      const cause = trail.eventOf(facts[at], needed)
      if (cause < 0) continue
      if (states[cause] === UNSEEN)
        this.mark(cause, this.follows(cause, needed, depth + 1) ? IMPLIED : NOT_IMPLIED, needed)
      if (states[cause] === NOT_IMPLIED || values[cause] < needed) return false
    }
    return true
  }

  private mark(event: number, state: number, value: number): void {
    this.states[event] = state
    this.values[event] = value
    this.seen.push(event)
  }
}
