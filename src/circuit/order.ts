import type { Gate, Signal } from './netlist'

const UNSEEN = 0
const OPEN = 1
const DONE = 2

/** Orders the gates so that each follows its inputs, or finds the signals of a loop, each reading the next. */
export function orderGates(gates: readonly Gate[]): { order: Int32Array } | { loop: Signal[] } {
  const order = new Int32Array(gates.length)
  const state = new Uint8Array(gates.length)
  const inputsSeen = new Int32Array(gates.length)
  const path: Signal[] = []
  let placed = 0
  for (let root = 0; root < gates.length; root++) {
    if (state[root] === UNSEEN) path.push(root)
    while (path.length > 0) {
      const signal = path[path.length - 1]
      const { inputs } = gates[signal]
      state[signal] = OPEN
      if (inputsSeen[signal] === inputs.length) {
        state[signal] = DONE
        order[placed++] = signal
        path.pop()
        continue
      }
      const input = inputs[inputsSeen[signal]++]
      if (state[input] === OPEN) return { loop: path.slice(path.indexOf(input)) }
      if (state[input] === UNSEEN) path.push(input)
    }
  }
  return { order }
}
