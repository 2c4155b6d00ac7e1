import { unusedName, type Drawing, type Part, type Point, type Sheet } from '../../circuit/drawing/drawing'
import { baseName, stemOf, type SourceFile } from '../file'
import { digitalDisplays, digitalParts, type Attributes, type Description } from './digital-parts'
import { subcircuitPins, type Interior } from './digital-shapes'
import { inferWidths } from './infer-widths'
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
      pinPlaces: subcircuitPins(interiorOf(used), attributes),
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
  for (const sheet of sheets) inferWidths(sheet, sheets, ['tunnel'])
  return { circuits: sheets, main, check: {} }
}

const elementsOf = (root: XmlElement): XmlElement[] =>
  childrenOf(childOf(root, 'visualElements'), 'visualElement')
const isPort = (element: XmlElement): boolean => PORTS.includes(childOf(element, 'elementName')?.text ?? '')

function interiorOf({ root, ports }: Circuit): Interior {
  const entries = entriesOf(childOf(root, 'attributes'))
  const drawnPins = [...entriesOf(childOf(entries.get('customShape'), 'pins'))]
  return {
    ports,
    settings: attributesOf(root, entries),
    drawnPins: new Map(drawnPins.map(([label, pin]) => [label, pointOf(root, pin, 'pos')])),
  }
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
