// Digital's switches, which lie in a wire. Each becomes an input, and a contact that passes values one way.
import type { Part, Sheet } from '../../circuit/drawing/drawing'
import { findNets } from '../../circuit/drawing/nets'
import { gathers } from '../../circuit/drawing/parts/kinds/contact'
import { rest } from '../../circuit/drawing/parts/kinds/wiring'
import { look } from '../../circuit/drawing/parts/looks'
import { setting } from '../../circuit/drawing/parts/option'
import { canShareWire } from '../../circuit/drawing/parts/parts'
import { bitsOf, STEP, type Reader } from './digital-parts'
import { Unsupported } from './sketch'

const switchWith =
  (isDoubleThrow: boolean): Reader =>
  (a) => {
    if (a.number('poles', 1, 1, 100) > 1) throw new Unsupported('has several poles, and cannot be modelled')
    a.passOver(/^switchActsAsInput$/)
    // The lever is off the grid, where no wire can touch it.
    const lever = (): [number, number] => [STEP, -1.5 * STEP]
    return {
      kind: 'input',
      label: a.label,
      pinPlaces: { out: lever() },
      ...setting(look, 'switch'),
      ...setting(rest, a.flag('Closed') && !isDoubleThrow ? '1' : '0'),
      companion: {
        kind: 'contact',
        width: bitsOf(a),
        pinPlaces: {
          common: [0, 0],
          on: [2 * STEP, 0],
          ...(isDoubleThrow && { off: [2 * STEP, STEP] }),
          lever: lever(),
        },
      },
    }
  }

export const digitalSwitches: Record<string, Reader> = {
  Switch: switchWith(false),
  SwitchDT: switchWith(true),
}

/** Turns each contact the way in which values cross it. One that they may cross both ways blocks the circuit. */
export function directContacts(sheet: Sheet, circuits: Sheet[]): void {
  const contacts = new Set(sheet.parts.filter(({ kind }) => kind === 'contact'))
  if (contacts.size === 0) return
  const { pins, pinsOfPart } = findNets(sheet, { circuits })
  const all = [...pins.values()].filter(({ owner, name }) => !contacts.has(owner) || name !== 'lever')
  const isWired = (owner: Part, name: string): boolean =>
    sheet.wires.some(({ from, to }) => [from, to].some(({ part, pin }) => part === owner.id && pin === name))

  /** Who else may give this pin a value: a part that always does, one that sometimes does, or nobody. */
  function supplyAt(contact: Part, pin: string): 'firm' | 'some' | 'none' {
    const { nets = [] } = pinsOfPart.get(contact)?.find(({ name }) => name === pin) ?? {}
    const sources = all.filter(
      ({ owner, flow, name, nets: own }) =>
        owner !== contact &&
        own.some((net) => nets.includes(net)) &&
        (owner.kind === 'contact'
          ? contacts.has(owner) || (name === 'common') === gathers.of(owner)
          : flow === 'out' || owner.kind === 'pull'),
    )
    const firm = sources.flatMap(({ owner, flow, nets: own }) =>
      flow === 'out' && !canShareWire(owner) ? own : [],
    )
    return nets.every((net) => firm.includes(net)) ? 'firm' : sources.length > 0 ? 'some' : 'none'
  }

  function direct(contact: Part): boolean {
    const throws = ['on', 'off'].filter((pin) => isWired(contact, pin))
    const [common, others] = [supplyAt(contact, 'common'), throws.map((pin) => supplyAt(contact, pin))]
    const isForward = others.every((other) => (common === 'firm' ? other !== 'firm' : other === 'none'))
    const isBackward = others.every((other) => (other === 'firm' ? common !== 'firm' : common === 'none'))
    if (!isForward && !isBackward) return false
    if (!isForward) Object.assign(contact, setting(gathers, true))
    for (const pin of ['on', 'off']) if (!throws.includes(pin)) delete contact.pinPlaces?.[pin]
    return true
  }

  for (let left = Infinity; contacts.size < left;) {
    left = contacts.size
    for (const contact of contacts) if (direct(contact)) contacts.delete(contact)
  }
  for (const { id, x, y } of contacts) {
    const label = 'a switch may carry values both ways, and cannot be modelled'
    sheet.parts[sheet.parts.findIndex((part) => part.id === id)] = { id, x, y, kind: 'unsupported', label }
  }
}
