// VSIDS: a variable's score grows whenever it takes part in a conflict, and newer conflicts count for
// more. Deciding the highest score first keeps the search where the contradiction is.
//
// Follows Moskewicz et al., "Chaff: Engineering an Efficient SAT Solver" (2001). As in MiniSat, the increment
// grows in place of all scores decaying.
import type { Variable } from '../cnf/literal'
import { resized } from './code'

/** Far below the largest double, so that no score can overflow between two rescalings. */
const RESCALE_AT = 1e150

export class VariableOrder {
  scores = new Float64Array(0)
  /** A binary heap from index 1, the score at each index, and each variable's index, or 0. */
  private heap = new Int32Array(0)
  private keys = new Float64Array(0)
  private places = new Int32Array(0)
  private size = 0
  private increment = 1

  reserve(variables: number): void {
    this.scores = resized(this.scores, variables)
    this.heap = resized(this.heap, variables)
    this.keys = resized(this.keys, variables)
    this.places = resized(this.places, variables)
  }

  clear(): void {
    while (this.size > 0) this.places[this.heap[this.size--]] = 0
  }

  insert(variable: Variable): void {
    if (this.places[variable] === 0) this.rise(variable, ++this.size)
  }

  bump(variable: Variable): void {
    this.scores[variable] += this.increment
    if (this.places[variable] !== 0) this.rise(variable, this.places[variable])
  }

  decay(factor: number): void {
    this.increment /= factor
    if (this.increment < RESCALE_AT) return
    for (let i = 0; i < this.scores.length; i++) {
      this.scores[i] /= RESCALE_AT
      this.keys[i] /= RESCALE_AT
    }
    this.increment /= RESCALE_AT
  }

  /** The open variable with the highest score, or 0. `values` is by code. */
  best(values: Int8Array): Variable {
    while (this.size > 0 && values[this.heap[1] << 1] !== 0) this.removeTop()
    return this.size > 0 ? this.heap[1] : 0
  }

  private rise(variable: Variable, from: number): void {
    const { heap, keys, places } = this
    const score = this.scores[variable]
    let place = from
    for (; place > 1 && keys[place >> 1] < score; place >>= 1) {
      keys[place] = keys[place >> 1]
      places[(heap[place] = heap[place >> 1])] = place
    }
    keys[place] = score
    heap[place] = variable
    places[variable] = place
  }

  /** The gap sinks all the way, without a branch that could be mispredicted, and the last variable fills it. */
  private removeTop(): void {
    const { heap, keys, places } = this
    places[heap[1]] = 0
    const last = heap[this.size]
    const size = --this.size
    if (size === 0) return
    let place = 1
    for (let child = 2; child < size; child = place << 1) {
      child += +(keys[child + 1] > keys[child])
      keys[place] = keys[child]
      places[(heap[place] = heap[child])] = place
      place = child
    }
    this.rise(last, place)
  }
}
