// Where the runs of a marking begin.
import { NetlistBuilder } from '../../circuit/builder'
import { invert } from '../../circuit/aig'
import { namedLike } from '../../circuit/loose-name'
import { addInputs } from '../../circuit/miter'
import type { Netlist } from '../../circuit/netlist'
import { findReset, startedAtZero, type Reset } from '../../circuit/reset'
import { satisfyEach } from '../../circuit/satisfy'
import { toAig } from '../../circuit/to-aig'
import { InputError } from '../../fault'
import { listedBriefly } from '../../words'
import type { LoadedCircuit } from '../circuit/loaded-circuit'
import type { Standard } from './standard'

export const lacksStart = ({ netlist }: LoadedCircuit): boolean =>
  netlist.latches.some(({ reset }) => reset === undefined)

export const fromZero = (loaded: LoadedCircuit): LoadedCircuit => ({
  ...loaded,
  netlist: startedAtZero(loaded.netlist),
})

/** The reset that the reference turns out to have, if any. */
export function resetOf(standard: Standard, shouldStop: () => boolean, name?: string): Reset | undefined {
  if (!('circuit' in standard)) return undefined
  const { netlist } = standard.circuit
  const port = name === undefined ? undefined : namedLike(netlist.inputs, name)
  if (name !== undefined && !port) {
    const inputs = listedBriefly(netlist.inputs.map((input) => input.name))
    throw new InputError(`the reference has no input "${name}" to reset it${inputs && `; it has ${inputs}`}`)
  }
  const reset = findReset(netlist, shouldStop, port)
  return reset && { ...reset, overridesAssumption: forbids(standard.assumption, netlist, reset, shouldStop) }
}

/** For a user who asked for one. Its lack is the reference's fault, and not laid at each submission's door. */
export function requiredReset(
  standard: Standard,
  shouldStop: () => boolean,
  name?: string,
): Reset | undefined {
  if (!('circuit' in standard)) throw new InputError('a start after a reset needs a circuit as the reference')
  const reset = resetOf(standard, shouldStop, name)
  if (reset || shouldStop()) return reset
  throw new InputError(
    name === undefined
      ? 'no input was found that resets the reference; name the one that does, or choose another start'
      : `"${name}" is no one-bit input that resets a flip-flop of the reference, at 0 or at 1`,
  )
}

function forbids(
  assumption: string | undefined,
  netlist: Netlist,
  { input, level }: Reset,
  shouldStop: () => boolean,
): boolean {
  if (!assumption) return false
  const builder = new NetlistBuilder()
  addInputs(builder, netlist, { assumption })
  const { inputs, constraints } = builder.draft()
  const { aig, edges } = toAig(builder.build())
  const allowed = constraints.map(({ signal }) => edges[signal])
  const withClocksAt = (clock: number): number[] =>
    inputs.flatMap(({ name, bits: [bit], isClock }) =>
      name !== input && !isClock ? [] : (isClock ? clock : level) ? edges[bit] : invert(edges[bit]),
    )
  const roots = [0, 1].map((clock) => aig.all([...allowed, ...withClocksAt(clock)]))
  return satisfyEach(aig, roots, shouldStop, false).includes('none')
}
