import {
  pinKey,
  unusedName,
  type Drawing,
  type Part,
  type Point,
  type Sheet,
} from '../../circuit/drawing/drawing'
import { findNets } from '../../circuit/drawing/nets'
import { baseName, stemOf, type SourceFile } from '../file'
import { box, digitalDisplays, digitalParts, STEP, type Attributes, type Description } from './digital-parts'
import { namePorts, Sketch, Unsupported, type Segment } from './sketch'
import { bigNumberAt, childOf, childrenOf, errorAt, numberAt, readXml, type XmlElement } from './xml'

const PORTS = ['In', 'Out', 'Clock']

interface Circuit {
  name: string
  root: XmlElement
  sketch: Sketch
  /** The ports, in order, with their attributes. */
  ports: Map<Part, Attributes>
}

/** Reads a file of Digital, with the neighbouring files that it uses as subcircuits. */
export function readDigital(file: SourceFile, neighbours: readonly SourceFile[]): Drawing {
  const circuits = new Map<string, Circuit>()

  function open(source: SourceFile): Circuit {
    const known = circuits.get(baseName(source.name))
    if (known) return known
    const root = readXml(source, 'circuit')
    const segments = childrenOf(childOf(root, 'wires'), 'wire').map((wire): Segment => [
      pointOf(root, wire, 'p1'),
      pointOf(root, wire, 'p2'),
    ])
    const name = unusedName(stemOf(source.name), (taken) =>
      [...circuits.values()].some((other) => other.name === taken),
    )
    const circuit: Circuit = { name, root, sketch: new Sketch(segments, false), ports: new Map() }
    circuits.set(baseName(source.name), circuit)
    for (const element of elementsOf(root).filter(isPort)) addPart(circuit, element)
    namePorts(circuit.sketch.parts)
    return circuit
  }

  function describe(type: string, attributes: Attributes): Description | undefined {
    if (attributes.text('generic')?.trim()) throw new Unsupported('is set up by generic code')
    if (Object.hasOwn(digitalParts, type)) return digitalParts[type](attributes)
    if (digitalDisplays.includes(type)) return undefined
    if (!/\.dig$/i.test(type)) throw new Unsupported('cannot be modelled')
    const source = [file, ...neighbours].find(({ name }) => baseName(name) === type)
    if (!source) throw new Unsupported("is not to be found in this file's folder or below")
    const used = open(source)
    return {
      kind: 'subcircuit',
      circuit: used.name,
      label: attributes.text('Label'),
      pinPlaces: subcircuitPins(used, attributes),
    }
  }

  function addPart({ root, sketch, ports }: Circuit, element: XmlElement): void {
    const type = childOf(element, 'elementName')?.text ?? ''
    const entries = entriesOf(childOf(element, 'elementAttributes'))
    const attributes = attributesOf(element, entries)
    const [x, y] = pointOf(root, element, 'pos')
    const place = { id: `p${sketch.parts.length + 1}`, x, y }
    try {
      const description = describe(type, attributes)
      if (!description) return
      // Digital turns anticlockwise, after mirroring.
      const turns =
        (4 - numberAt(element, entries.get('rotation')?.attributes.rotation ?? '0', 'a rotation', 0, 3)) % 4
      if (attributes.flag('mirror'))
        for (const point of Object.values(description.pinPlaces ?? {})) point[1] = 0 - point[1]
      const part = { ...place, turns, ...description }
      sketch.parts.push(part)
      if (isPort(element)) ports.set(part, attributes)
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error
      sketch.parts.push({
        ...place,
        kind: 'unsupported',
        label: `${type} (line ${element.line}) ${error.message}`,
      })
    }
  }

  const main = open(file).name
  const sheets: Sheet[] = []
  for (const circuit of circuits.values()) {
    for (const element of elementsOf(circuit.root)) if (!isPort(element)) addPart(circuit, element)
    sheets.push(circuit.sketch.toSheet(circuit.name))
  }
  for (const sheet of sheets) inferTunnelWidths(sheet, sheets)
  return { circuits: sheets, main, check: {} }
}

const elementsOf = (root: XmlElement): XmlElement[] =>
  childrenOf(childOf(root, 'visualElements'), 'visualElement')
const isPort = (element: XmlElement): boolean => PORTS.includes(childOf(element, 'elementName')?.text ?? '')

function subcircuitPins({ root, ports }: Circuit, own: Attributes): Record<string, Point> {
  const entries = entriesOf(childOf(root, 'attributes'))
  const settings = attributesOf(root, entries)
  const all = [...ports.keys()]
  const [inputs, outputs] = [
    all.filter(({ kind }) => kind !== 'output'),
    all.filter(({ kind }) => kind === 'output'),
  ]
  const width = settings.number('Width', 3, 1, 1000)
  const shape = [own.text('shapeType'), settings.text('shapeType')].find((type) => type && type !== 'DEFAULT')
  if (settings.flag('isGeneric')) throw new Unsupported('is a generic circuit')
  if (shape === 'LAYOUT' || shape === 'MINIMIZED')
    throw new Unsupported(`has the ${shape.toLowerCase()} shape, whose pins cannot be placed`)
  if (shape === 'DIL' || (!shape && settings.flag('isDIL'))) {
    const numbers = new Map(
      [...inputs, ...outputs].map((port) => [port.id, Number(ports.get(port)?.text('pinNumber'))]),
    )
    if ([...numbers.values()].some((number) => !(number > 0)))
      throw new Unsupported('is a chip with a pin that has no number')
    const count = 2 * Math.ceil(Math.max(settings.number('pinCount', 0, 0, 1000), ...numbers.values()) / 2)
    const placeOf = (number: number): Point =>
      number <= count / 2 ? [0, 2 * STEP * (number - 1)] : [STEP * (width + 1), 2 * STEP * (count - number)]
    return Object.fromEntries([...numbers].map(([id, number]) => [id, placeOf(number)]))
  }
  const drawnPins = entriesOf(childOf(entries.get('customShape'), 'pins'))
  if (shape !== 'CUSTOM' || drawnPins.size === 0)
    return box(
      inputs.map(({ id }) => id),
      outputs.map(({ id }) => id),
      width,
    )
  return Object.fromEntries(
    all.flatMap(({ id, label = '' }) => {
      const pin = drawnPins.get(label)
      return pin ? [[id, pointOf(root, pin, 'pos')]] : []
    }),
  )
}

/** A tunnel in Digital has no width of its own: it takes that of whatever it is joined to. */
function inferTunnelWidths(sheet: Sheet, circuits: Sheet[]): void {
  const { pins } = findNets(sheet, { circuits })
  const widths = new Map<string | undefined, number>()
  const ends = sheet.wires
    .flatMap(({ from, to }) => [
      [from, to],
      [to, from],
    ])
    .map((pair) => pair.map((end) => pins.get(pinKey(end))))
  for (let known = -1; known < widths.size;) {
    known = widths.size
    for (const [tunnel, other] of ends) {
      const width = other?.owner.kind === 'tunnel' ? widths.get(other.owner.label) : other?.width
      if (width && tunnel?.owner.kind === 'tunnel') widths.set(tunnel.owner.label, width)
    }
  }
  for (const part of sheet.parts) if (part.kind === 'tunnel') part.width = widths.get(part.label)
}

function entriesOf(map: XmlElement | undefined): Map<string, XmlElement> {
  const pairs = childrenOf(map, 'entry').filter(({ children }) => children.length === 2)
  return new Map(pairs.map(({ children: [key, value] }) => [key.text, dereferenced(value)]))
}

/** A value that occurs twice is written once, and then as a path to that place. */
function dereferenced(element: XmlElement): XmlElement {
  return (element.attributes.reference?.split('/') ?? []).reduce((at, step) => {
    const [, name, place = '1'] = /^(.*?)(?:\[(\d+)\])?$/s.exec(step) ?? []
    const next = step === '..' ? at.parent : childrenOf(at, name)[Number(place) - 1]
    if (!next) throw errorAt(element, 'this reference leads nowhere')
    return next
  }, element)
}

function attributesOf(element: XmlElement, entries: Map<string, XmlElement>): Attributes {
  const text = (key: string): string | undefined => entries.get(key)?.text
  return {
    text,
    flag: (key) => text(key) === 'true',
    number: (key, fallback, least, most) =>
      numberAt(element, text(key) ?? String(fallback), key, least, most),
    bigNumber: (key, fallback, width) => bigNumberAt(element, text(key) ?? fallback, width),
    inverted: entries.get('inverterConfig')?.children.map((child) => child.text) ?? [],
  }
}

function pointOf(root: XmlElement, parent: XmlElement, name: string): Point {
  const element = childOf(parent, name)
  const { x, y } = element ? dereferenced(element).attributes : { x: '', y: '' }
  // The very first version of the format had half the scale.
  const scale = Number(childOf(root, 'version')?.text) >= 1 ? 1 : 2
  return [
    scale * numberAt(parent, x, 'a coordinate', -1e6, 1e6),
    scale * numberAt(parent, y, 'a coordinate', -1e6, 1e6),
  ]
}
