// What a picture says, worked out from its lines alone, as Logisim would: lines are joined where one ends on
// another, and a pin is joined to any line that touches it. This shares no code with the router.
import { routeSheet } from '@engine/circuit/drawing/routing/route-sheet'

const nameOf = ({ part, pin }) => `${part}.${pin}`

function joiner() {
  const parents = new Map()
  const rootOf = (key) => {
    while (parents.has(key)) key = parents.get(key)
    return key
  }
  /** False if they were joined already. */
  const join = (a, b) => rootOf(a) !== rootOf(b) && !!parents.set(rootOf(b), rootOf(a))
  return { rootOf, join }
}

const isOn = ([[x1, y1], [x2, y2]], [x, y]) => (x - x1) * (x - x2) <= 0 && (y - y1) * (y - y2) <= 0

const enters = ([[x1, y1], [x2, y2]], { left, top, right, bottom }) =>
  Math.max(x1, x2) > left && Math.min(x1, x2) < right && Math.max(y1, y2) > top && Math.min(y1, y2) < bottom

/** The ways in which a circuit's picture lies, and how many of its wires it admits to have no route for. */
export function inspectPicture(sheet, drawing) {
  const { parts, labels, nets, clashes } = routeSheet(sheet, drawing)
  const lines = nets.flatMap(({ stretches }) => stretches)
  const dots = new Set(nets.flatMap((net) => net.dots).map(String))
  const pins = parts
    .flatMap(({ terminals }) => terminals)
    .filter(({ at }) => !clashes.some((clash) => String(clash) === String(at)))
  const lies: string[] = []

  const seen = joiner()
  const stops = new Map([...lines.flat(), ...pins.map(({ at }) => at)].map((point) => [String(point), point]))
  const ways = new Map([...stops.keys()].map((key) => [key, 0]))
  for (const line of lines) {
    if (line[0][0] !== line[1][0] && line[0][1] !== line[1][1]) lies.push(`${line} is slanted`)
    const along = [...stops.values()]
      .filter((point) => isOn(line, point))
      .sort((a, b) => a[0] - b[0] || a[1] - b[1])
      .map(String)
    along.slice(1).forEach((key, i) => {
      if (!seen.join(along[i], key)) lies.push(`${line} closes a loop, or lies on another line`)
      for (const end of [along[i], key]) ways.set(end, ways.get(end) + 1)
    })
    for (const { part, body } of parts)
      if (part.kind !== 'note' && enters(line, body)) lies.push(`${line} runs through ${part.id}`)
  }
  for (const key of new Set(pins.map(({ at }) => String(at)))) ways.set(key, ways.get(key) + 1)
  for (const [key, count] of ways) {
    if (clashes.some((clash) => String(clash) === key)) continue
    if (count >= 3 !== dots.has(key))
      lies.push(`${key} has ${count} ways, and ${dots.has(key) ? 'a' : 'no'} dot`)
    if (count === 1 && !pins.some(({ at }) => String(at) === key)) lies.push(`${key} is a loose end`)
  }

  const meant = joiner()
  for (const { from, to } of sheet.wires) meant.join(nameOf(from), nameOf(to))
  const netAt = new Map()
  for (const { ref, at } of pins) {
    const [group, net] = [seen.rootOf(String(at)), meant.rootOf(nameOf(ref))]
    if ((netAt.get(group) ?? net) !== net) lies.push(`${nameOf(ref)} seems joined to ${netAt.get(group)}`)
    netAt.set(group, net)
  }
  const wires = nets.flatMap((net) => net.wires)
  if (wires.length !== sheet.wires.length) lies.push('a wire is missing')
  for (const { from, to, path } of wires)
    if (path && seen.rootOf(String(from.at)) !== seen.rootOf(String(to.at)))
      lies.push(`${nameOf(from.ref)} seems apart from ${nameOf(to.ref)}`)
  return {
    lies,
    stranded: wires.filter(({ path }) => !path).length,
    crossedLabels: [...labels.values()]
      .filter(({ box }) => lines.some((line) => enters(line, box)))
      .map(({ text }) => text),
  }
}

/** The lines of a picture, for comparing two. */
export const linesOf = (sheet, drawing) =>
  routeSheet(sheet, drawing).nets.map(({ stretches }) => stretches.join(' '))
