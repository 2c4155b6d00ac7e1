// Where a circuit may not do here what it does in Digital.
import type { Part, Sheet } from '../../circuit/drawing/drawing'
import { findNets } from '../../circuit/drawing/nets'
import { highest } from '../../circuit/drawing/parts/kinds/counters'
import { widthOf } from '../../circuit/drawing/parts/part-type'
import { describePart, holdsState, isShown } from '../../circuit/drawing/parts/parts'
import { isDisplay } from '../../circuit/drawing/ports'
import { listedBriefly } from '../../words'

export const remarksOn = (sheet: Sheet, circuits: Sheet[]): string[] =>
  [openInputs, overloadedCounters, clocksStartingHigh].flatMap((find) => find(sheet, circuits))

/** Digital does not run a circuit with an open input. Here a carry, an enable or a clear has a value of its own. */
function openInputs(sheet: Sheet, circuits: Sheet[]): string[] {
  // The pins of a part that cannot be modelled are unknown, and may be what drives the wire.
  if (sheet.parts.some(({ kind }) => kind === 'unsupported')) return []
  const { pins, driven, pulled } = findNets(sheet, { circuits })
  return [...pins.values()].flatMap(({ owner, name, fallback, nets }) => {
    const isOpen = nets.some((net) => !driven.has(net) && !pulled.has(net))
    return isOpen && fallback !== undefined && name !== 'clock' && isShown(owner, name) && !isDisplay(owner)
      ? `nothing drives the pin "${name}" of ${describePart(owner, { circuits })}; here it reads as ${fallback}`
      : []
  })
}

/** Digital's counter has 64 bits inside, so once it is above its maximum it does not meet that again. */
function overloadedCounters(sheet: Sheet, circuits: Sheet[]): string[] {
  const limited = sheet.parts.filter(
    (part) => highest.of(part) && BigInt(highest.of(part)) + 1n < 1n << BigInt(widthOf(part)),
  )
  if (limited.length === 0) return []
  const pins = [...findNets(sheet, { circuits }).pins.values()]
  function constantAt(part: Part, pin: string): bigint | undefined {
    const nets = String(pins.find(({ owner, name }) => owner === part && name === pin)?.nets)
    const value = pins.find(({ owner, nets: own }) => owner.kind === 'constant' && String(own) === nets)
      ?.owner.value
    return value === undefined || part.negated?.includes(pin) ? undefined : BigInt(value)
  }
  return limited.flatMap((part) => {
    const [top, loaded] = [BigInt(highest.of(part)), constantAt(part, 'd')]
    return constantAt(part, 'load') === 0n || (loaded !== undefined && loaded <= top)
      ? []
      : `if ${describePart(part, { circuits })} is loaded with more than ${top} and counts on to 0, Digital no longer stops it at ${top}; here it does`
  })
}

/** Only a clock pin with an inverter on it or just before it is looked at. */
function clocksStartingHigh(sheet: Sheet, circuits: Sheet[]): string[] {
  if (!sheet.parts.some(holdsState)) return []
  const pins = [...findNets(sheet, { circuits }).pins.values()]
  const inverted = new Set(
    pins.flatMap(({ owner, name, flow, nets }) =>
      flow === 'out' && (name === '¬q' || ['not', 'nand', 'nor', 'xnor'].includes(owner.kind)) ? nets : [],
    ),
  )
  const early = pins.flatMap(({ owner, name, nets }) =>
    name === 'clock' && holdsState(owner) && inverted.has(nets[0]) !== Boolean(owner.negated?.includes(name))
      ? describePart(owner, { circuits })
      : [],
  )
  if (early.length === 0) return []
  return [
    `Digital takes a clock that starts at 1 for an edge, so ${listedBriefly(early)} may start with another value there`,
  ]
}
