// What it takes to turn a model of the simplified clauses into one of the original ones. An eliminated
// variable is set so that its clauses of one sign hold, and is flipped if one of the others then does not.
import type { Model, Variable } from '../../cnf/literal'
import { LITERALS, type Ref } from '../arena'
import { resized, type Code } from '../code'
import type { Propagator } from '../propagator'

export class Extension {
  hasEliminated = false
  /** By variable. */
  private eliminated = new Uint8Array(0)
  /** For each clause: its literals, the one to make true if none is, and how many there were. */
  private readonly stack: number[] = []

  reserve(variables: number): void {
    this.eliminated = resized(this.eliminated, variables)
  }

  isEliminated(variable: Variable): boolean {
    return this.eliminated[variable] === 1
  }

  /** Takes the variable out of the search by making `code` false. `refs` are the clauses that have it. */
  eliminate(state: Propagator, code: Code, refs: Ref[]): void {
    const { words } = state.arena
    for (const ref of refs) {
      for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) this.stack.push(words[at])
      this.stack.push(code, words[ref])
    }
    this.takeOut(state, code)
  }

  /** Takes the variable of `code` out of the search. In a model, `code` gets the value of `equal`. */
  substitute(state: Propagator, code: Code, equal: Code): void {
    this.stack.push(code, equal ^ 1, code, 2)
    this.takeOut(state, code)
  }

  private takeOut(state: Propagator, code: Code): void {
    this.eliminated[code >> 1] = 1
    this.hasEliminated = true
    state.assign(code ^ 1, 0)
  }

  /**
   * Needs a model of the simplified clauses, and makes it one of the original ones, latest elimination first.
   */
  extend(model: Model): void {
    const { stack } = this
    for (let end = stack.length - 2; end > 0; end -= stack[end + 1] + 2) {
      let at = end - stack[end + 1]
      while (at < end && model[stack[at] >> 1] === (stack[at] & 1)) at++
      if (at === end) model[stack[end] >> 1] ^= 1
    }
  }
}
