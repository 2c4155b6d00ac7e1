import type { Literal } from '../cnf/literal'
import { showClause, showLiteral } from '../cnf/notation'
import type { Clause, ClauseSet, Settings, Step, TrailEntry } from './step'

/** What a conflict leaves of the older scores. As MiniSat (`var-decay`). */
const VSIDS_DECAY = 0.95

/** The state that backtracking, DPLL and CDCL share. It rereads every clause each time: it is for reading. */
export class Search {
  readonly clauses: Clause[]
  readonly trail: TrailEntry[] = []
  readonly removed = new Set<number>()
  private readonly isTrue = new Set<Literal>()
  private readonly activity = new Map<Literal, number>()
  private readonly decisions: Literal[]
  private increment = 1

  constructor(
    private readonly set: ClauseSet,
    private readonly settings: Settings,
  ) {
    this.clauses = set.clauses.map((clause) => [...new Set(clause)])
    this.decisions = [...(settings.decisions ?? [])]
    for (const clause of this.clauses) this.bump(clause)
  }

  get level(): number {
    return this.trail.at(-1)?.level ?? 0
  }

  show = (literal: Literal): string => showLiteral(literal, this.set.nameOf)
  showClause = (clause: Clause): string => showClause(clause, this.set.nameOf)

  /** The clauses that are not yet true, each with its literals that are not yet false. */
  open(): { index: number; literals: Literal[] }[] {
    return this.clauses.flatMap((clause, index) =>
      this.removed.has(index) || clause.some((literal) => this.isTrue.has(literal))
        ? []
        : { index, literals: clause.filter((literal) => !this.isTrue.has(-literal)) },
    )
  }

  assign(entry: TrailEntry): TrailEntry {
    this.trail.push(entry)
    this.isTrue.add(entry.literal)
    return entry
  }

  /** Keeps the levels up to `level`. Gives the new length of the trail. */
  undoAbove(level: number): number {
    while (this.level > level) this.isTrue.delete(this.trail.pop()?.literal ?? 0)
    return this.trail.length
  }

  propagate(index: number, literal: Literal): Step {
    const text = `${this.showClause(this.clauses[index])} is a unit clause, so set ${this.show(literal)}.`
    return {
      kind: 'unit',
      text,
      assign: this.assign({ literal, level: this.level, reason: index }),
      focus: [index],
    }
  }

  conflict(index: number): Step {
    this.increment /= VSIDS_DECAY
    this.bump(this.clauses[index])
    return {
      kind: 'conflict',
      text: `Conflict at level ${this.level}: ${this.showClause(this.clauses[index])} is false.`,
      focus: [index],
    }
  }

  /** A `decide` step, or `choose` if it is the user's turn. */
  decide(): Step {
    let literal = this.decisions.shift()
    while (literal !== undefined && (this.isTrue.has(literal) || this.isTrue.has(-literal)))
      literal = this.decisions.shift()
    if (literal === undefined && this.settings.branching === 'by-hand')
      return { kind: 'choose', text: 'Choose the next decision.' }
    const assign = this.assign({ literal: literal ?? this.bestLiteral(), level: this.level + 1 })
    return { kind: 'decide', text: `Decide ${this.show(assign.literal)} at level ${assign.level}.`, assign }
  }

  satisfied(): Step {
    const model = Array.from({ length: this.set.variableCount }, (_, i) =>
      this.isTrue.has(i + 1) ? i + 1 : -i - 1,
    )
    return { kind: 'sat', text: 'Every clause is true: satisfiable.', model }
  }

  bump(clause: Clause): void {
    for (const literal of clause)
      this.activity.set(literal, (this.activity.get(literal) ?? 0) + this.increment)
  }

  private bestLiteral(): Literal {
    const { branching = 'in-order' } = this.settings
    const scores = new Map<Literal, number>()
    for (const { literals } of this.open()) {
      for (const literal of literals) {
        if (branching === 'in-order') scores.set(Math.abs(literal), 0)
        else if (branching === 'vsids') scores.set(literal, this.activity.get(literal) ?? 0)
        else
          scores.set(literal, (scores.get(literal) ?? 0) + (branching === 'dlis' ? 1 : 2 ** -literals.length))
      }
    }
    return [...scores].sort(
      ([a, scoreA], [b, scoreB]) => scoreB - scoreA || Math.abs(a) - Math.abs(b) || b - a,
    )[0][0]
  }
}
