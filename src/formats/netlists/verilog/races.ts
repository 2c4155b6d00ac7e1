// What one clocked block assigns with `=`, another on the same edge sees old or new, as the simulator's order has it.
import { sourceOf } from '../../../circuit/clocking'
import type { Gate, Latch } from '../../../circuit/netlist'
import { reachedFrom } from '../../../circuit/order'
import type { Block } from './blocks'
import { variableOf } from './flat-design'

/** `adder/carry[2]` is in the instance `adder/`. */
const instanceOf = ({ name }: Latch): string => name.replace(/[^/.]*$/, '')

/** The first of some clocked blocks that takes part in a race, and the register that reads what it assigns. */
export function raceAmong<Own extends Block>(
  gates: readonly Gate[],
  registers: [Own, Latch[]][],
): { block: Own; reader: string } | undefined {
  const edgeOf = ({ trigger: { rising = 0 } = {} }: Latch): string =>
    `${gates[sourceOf(gates, rising)].kind} ${sourceOf(gates, rising, ['buffer', 'not'])}`
  const all = registers.flatMap(([, latches]) => latches)
  for (const [block, latches] of registers) {
    const blocking = new Set(block.blocking.map(({ name }) => name))
    const hasty = latches.filter(({ name }) => blocking.has(variableOf(name)))
    for (const instance of new Set(hasty.map(instanceOf))) {
      const own = new Set(latches.filter((latch) => instanceOf(latch) === instance))
      const sources = hasty.filter((latch) => own.has(latch))
      const currents = sources.map(({ current }) => current)
      const reached = reachedFrom(currents, gates.length, (signal) => gates[signal].inputs)
      const reader = all.find(
        (other) => reached.has(other.next) && !own.has(other) && edgeOf(other) === edgeOf(sources[0]),
      )
      if (reader) return { block, reader: instanceOf(reader) + variableOf(reader.name) }
    }
  }
  return undefined
}
