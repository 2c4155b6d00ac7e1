// Wiring from the keyboard: what a part could be connected to or taken off, as a list to search.
import {
  describePin,
  distance,
  drawWire,
  isGate,
  objectionTo,
  pinKey,
  remove,
  routingOf,
  wiredPins,
  wireKey,
  type Placed,
  type Point,
  type Terminal,
} from '@engine/window/circuits'
import type { MenuItem } from '../../ui/menu-item'
import type { Stage } from './gestures/gesture'

/** The nearest parts are offered, as a list of thousands would be slow and of no use. */
const MAX_PARTS = 100

export function wiringChoices(stage: Stage, own: Placed): MenuItem[] {
  const { drawing, circuit } = stage
  const { parts, nets } = routingOf(drawing, circuit)
  const wires = nets.flatMap((net) => net.wires)
  const wired = wiredPins(drawing, circuit)
  const originOf = ({ part }: Placed): Point => [part.x, part.y]
  const near = parts
    .toSorted((a, b) => distance(originOf(a), originOf(own)) - distance(originOf(b), originOf(own)))
    .slice(0, MAX_PARTS)
  const outputsOf = ({ terminals }: Placed): Terminal[] => terminals.filter(({ pin }) => pin.flow !== 'in')
  // A gate's inputs are alike, so its first free one stands for all.
  const freeInputsOf = ({ part, terminals }: Placed): Terminal[] =>
    terminals
      .filter(({ ref, pin }) => pin.flow !== 'out' && !wired.has(pinKey(ref)))
      .slice(0, isGate(part.kind) ? 1 : undefined)
  const name = (terminal: Terminal): string => describePin(drawing, circuit, terminal)
  const ownPin = ({ pin }: Terminal, among: Terminal[]): string =>
    among.length > 1 ? `${pin.caption}: ` : ''

  function join(label: string, from: Terminal, to: Terminal): MenuItem {
    function run(): void {
      const objection = objectionTo(drawing, circuit, from.ref, to.ref)
      if (objection) stage.object(objection)
      else stage.commit(drawWire(drawing, circuit, from.ref, to.ref))
    }
    return { label, run }
  }
  const others = near.filter((other) => other !== own || !isGate(own.part.kind))
  return [
    ...freeInputsOf(own).flatMap((to, _, all) =>
      others.flatMap(outputsOf).map((from) => join(`${ownPin(to, all)}From ${name(from)}`, from, to)),
    ),
    ...outputsOf(own).flatMap((from, _, all) =>
      others.flatMap(freeInputsOf).map((to) => join(`${ownPin(from, all)}To ${name(to)}`, from, to)),
    ),
    ...wires
      .filter(({ wire }) => wire.from.part === own.part.id || wire.to.part === own.part.id)
      .map(({ wire, from, to }) => ({
        label: `Remove the wire: ${name(from)} → ${name(to)}`,
        run: () => stage.commit(remove(drawing, circuit, [], [wireKey(wire)])),
      })),
  ]
}
