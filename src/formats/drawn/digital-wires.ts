// Digital's tri-state drivers, and what its wires can do that ours cannot.
import type { Sheet } from '../../circuit/drawing/drawing'
import { findNets } from '../../circuit/drawing/nets'
import { canShareWire, describePart } from '../../circuit/drawing/parts/parts'
import { bitsOf, STEP, type Reader } from './digital-parts'

const driver =
  (isActiveLow: boolean): Reader =>
  (a) => {
    const inverts = a.flag('invertDriverOutput')
    return {
      kind: 'driver',
      width: bitsOf(a),
      ...(inverts && { inverts }),
      negated: isActiveLow ? ['enable'] : undefined,
      pinPlaces: {
        in: [-STEP, 0],
        enable: [0, a.flag('flipSelPos') ? STEP : -STEP],
        out: [inverts ? 2 * STEP : STEP, 0],
      },
    }
  }

export const digitalDrivers: Record<string, Reader> = { Driver: driver(false), DriverInvSel: driver(true) }

/** In Digital the port of a subcircuit is only a wire, and values cross it either way. Gives a remark for each that may be used so. */
export function twoWayPorts(sheet: Sheet, circuits: Sheet[]): string[] {
  const pins = [...findNets(sheet, { circuits }).pins.values()]
  const inner = pins.filter(({ owner }) => owner.kind !== 'input' && owner.kind !== 'output')
  const released = new Set(
    inner.flatMap(({ flow, owner, nets }) =>
      flow === 'out' && !owner.circuit && canShareWire(owner) ? nets : [],
    ),
  )
  const read = new Set(inner.flatMap(({ flow, nets }) => (flow === 'in' ? nets : [])))
  return pins.flatMap(({ owner, nets }) =>
    nets.some(
      (net) => released.has(net) && (owner.kind === 'input' || (owner.kind === 'output' && read.has(net))),
    )
      ? `${describePart(owner, { circuits })} can carry values both ways in Digital; here they only go ${owner.kind === 'input' ? 'in' : 'out'}`
      : [],
  )
}
