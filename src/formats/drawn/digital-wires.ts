// Digital's tri-state drivers, and the wires that have several drivers.
import { sheetsUsedBy, type Part, type Sheet } from '../../circuit/drawing/drawing'
import { findNets } from '../../circuit/drawing/nets'
import { canShareWire } from '../../circuit/drawing/parts/parts'
import { bitsOf, STEP, type Reader } from './digital-parts'
import { isControl } from './draft'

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

/** Whether it is, or holds at any depth, a part that can let go of a wire. */
const mayLetGo = (part: Part, circuits: Sheet[]): boolean =>
  [part, ...sheetsUsedBy({ circuits }, [part.circuit]).flatMap(({ parts }) => parts)].some(
    (inner) => !inner.circuit && canShareWire(inner),
  )

/** In Digital the port of a subcircuit is only a wire. Marks those that values may cross both ways. */
export function markTwoWayPorts(sheet: Sheet, circuits: Sheet[]): void {
  const pins = [...findNets(sheet, { circuits }).pins.values()]
  const inner = pins.filter(({ owner }) => owner.kind !== 'input' && owner.kind !== 'output')
  const released = new Set(
    inner.flatMap(({ flow, owner, nets }) => (flow === 'out' && mayLetGo(owner, circuits) ? nets : [])),
  )
  const read = new Set(inner.flatMap(({ flow, isTwoWay, nets }) => (flow === 'in' || isTwoWay ? nets : [])))
  for (const { owner, nets } of pins) {
    const shared = nets.filter((net) => released.has(net))
    const isDrivenBack = owner.kind === 'input' && !isControl(owner) && shared.length > 0
    const isReadBack = owner.kind === 'output' && shared.some((net) => read.has(net))
    if (isDrivenBack || isReadBack) owner.isTwoWay = true
  }
}

/** Digital lets constants share a wire if they agree. Gives all but the first of them. */
export function repeatedConstants(sheet: Sheet, circuits: Sheet[]): Part[] {
  const seen = new Set<string>()
  return [...findNets(sheet, { circuits }).pins.values()].flatMap(({ owner, nets }) => {
    const key = `${owner.value} on ${nets}`
    if (owner.kind !== 'constant') return []
    if (seen.has(key)) return owner
    seen.add(key)
    return []
  })
}
