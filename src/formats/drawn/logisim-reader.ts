import { unusedName, type Drawing, type Part, type Point, type Sheet } from '../../circuit/drawing/drawing'
import { onSheet } from '../../circuit/drawing/geometry'
import { isGate } from '../../circuit/drawing/parts/parts'
import type { Fault } from '../../fault'
import { baseName, type SourceFile } from '../file'
import { resolveReference } from '../neighbours'
import { inferWidths } from './infer-widths'
import { appearancesOf, FACINGS, type Appearance } from './logisim-appearance'
import type { Component, Description } from './logisim-component'
import { logisimDisplays, logisimParts } from './logisim-parts'
import { namePorts, Sketch, Unsupported, type Segment } from './sketch'
import { bigNumberAt, childOf, childrenOf, errorAt, numberAt, readXml, type XmlElement } from './xml'

interface Project {
  root: XmlElement
  /** From the document's folder. */
  path: string
  version: number[]
  isEvolution: boolean
}

interface Circuit {
  project: Project
  element: XmlElement
  name: string
  sketch: Sketch
  appearances: Appearance[]
}

/** Reads a file of Logisim or Logisim-evolution, with the circuits that it uses from its neighbours. */
export function readLogisim(
  file: SourceFile,
  neighbours: readonly SourceFile[],
  warn: (fault: Fault) => void,
): Drawing {
  const projects = new Map<string, Project>()
  const circuits = new Map<XmlElement, Circuit>()

  function open(source: SourceFile, path: string): Project {
    const known = projects.get(path)
    if (known) return known
    const root = readXml(source, 'project')
    const version = (root.attributes.source ?? '2.7.1').split('.').map((part) => parseInt(part) || 0)
    const project = { root, path, version, isEvolution: /evolution/i.test(root.text) || version[0] >= 3 }
    projects.set(path, project)
    return project
  }

  /** The ports come first, because other circuits need them to place this one's pins. */
  function circuitOf(project: Project, element: XmlElement): Circuit {
    const known = circuits.get(element)
    if (known) return known
    const segments = childrenOf(element, 'wire').map((wire): Segment => [
      pointOf(wire, 'from'),
      pointOf(wire, 'to'),
    ])
    const name = unusedName(element.attributes.name || 'main', (taken) =>
      [...circuits.values()].some((other) => other.name === taken),
    )
    const circuit: Circuit = { project, element, name, sketch: new Sketch(segments, true), appearances: [] }
    circuits.set(element, circuit)
    for (const comp of childrenOf(element, 'comp').filter(isPort)) addPart(circuit, comp)
    const ports = circuit.sketch.parts.sort((a, b) => a.y - b.y || a.x - b.x)
    circuit.appearances = appearancesOf(
      element,
      ports,
      (setting) => attributeOf(element, setting),
      project.isEvolution,
    )
    namePorts(ports)
    return circuit
  }

  function describe(circuit: Circuit, comp: XmlElement, [x, y]: Point): Description | undefined {
    const { project, sketch } = circuit
    const { name = '', lib } = comp.attributes
    const source = childrenOf(project.root, 'lib').find(({ attributes }) => attributes.name === lib)
      ?.attributes.desc
    const component = componentOf(
      project,
      comp,
      (offset) => sketch.wireEndsAt([x + offset[0], y + offset[1]]),
      (message) =>
        warn({
          file: comp.file,
          line: comp.line,
          message: `${name} at (${x}, ${y}) in ${circuit.name} ${message}`,
        }),
    )
    if (source?.startsWith('#')) {
      if (Object.hasOwn(logisimParts, name)) return logisimParts[name](component)
      if (logisimDisplays.includes(name)) return undefined
      throw new Unsupported('cannot be modelled')
    }
    const path = resolveReference(project.path, source?.replace(/^file#/, '') ?? '')
    const neighbour = neighbours.find((other) => other.name === path)
    const home = lib === undefined ? project : neighbour && open(neighbour, path)
    const element = childrenOf(home?.root, 'circuit').find(({ attributes }) => attributes.name === name)
    if (!home || !element)
      throw new Unsupported(
        `is not to be found${lib ? `; it needs ${path} in this file's folder or below` : ''}`,
      )
    const used = circuitOf(home, element)
    const isTurned = attributeOf(comp, 'facing') !== undefined
    const placings = used.appearances.flatMap(({ pinPlaces, turns }) =>
      (isTurned ? [component.turns] : [turns, 0]).map((quarter) => ({
        kind: 'subcircuit',
        circuit: used.name,
        turns: quarter,
        pinPlaces,
      })),
    )
    const wiredPins = (placing: Description): number =>
      Object.values(placing.pinPlaces ?? {}).filter(
        (pin) => sketch.wireEndsAt(onSheet({ ...placing, id: '', x, y }, pin)) > 0,
      ).length
    return {
      ...placings.reduce((best, other) => (wiredPins(other) > wiredPins(best) ? other : best)),
      label: attributeOf(comp, 'label'),
    }
  }

  function addPart(circuit: Circuit, comp: XmlElement): void {
    const [x, y] = pointOf(comp, 'loc')
    const place = { id: `p${circuit.sketch.parts.length + 1}`, x, y }
    try {
      const description = describe(circuit, comp, [x, y])
      if (description) circuit.sketch.parts.push({ ...place, ...description })
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error
      circuit.sketch.parts.push({
        ...place,
        kind: 'unsupported',
        label: `${comp.attributes.name} (line ${comp.line}) ${error.message}`,
      })
    }
  }

  const project = open(file, baseName(file.name))
  for (const element of childrenOf(project.root, 'circuit')) circuitOf(project, element)
  const sheets: Sheet[] = []
  for (const circuit of circuits.values()) {
    for (const comp of childrenOf(circuit.element, 'comp')) if (!isPort(comp)) addPart(circuit, comp)
    const isTouched = circuit.sketch.touchTest()
    for (const part of circuit.sketch.parts) if (isGate(part.kind)) dropOpenInputs(part, isTouched)
    sheets.push(circuit.sketch.toSheet(circuit.name))
  }
  for (const sheet of sheets) inferWidths(sheet, sheets, ['pull'])
  if (sheets.length === 0) throw errorAt(project.root, 'there is no circuit in this file')
  const main = sheets.find(({ name }) => name === childOf(project.root, 'main')?.attributes.name) ?? sheets[0]
  return { circuits: sheets, main: main.name, check: {} }
}

const isPort = ({ attributes }: XmlElement): boolean =>
  attributes.name === 'Pin' && attributes.lib !== undefined

/** Logisim ignores the inputs of a gate that nothing touches. */
function dropOpenInputs(gate: Part, isTouched: (part: Part, pin: string) => boolean): void {
  const { out, ...inputs } = gate.pinPlaces ?? {}
  const kept = Object.keys(inputs).filter((pin) => isTouched(gate, pin))
  if (kept.length === 0 || gate.inputs === undefined) return
  gate.inputs = kept.length
  gate.negated = kept.flatMap((pin, i) => (gate.negated?.includes(pin) ? `in${i}` : []))
  gate.pinPlaces = { ...Object.fromEntries(kept.map((pin, i) => [`in${i}`, inputs[pin]])), out }
  if (kept.length <= 2) delete gate.exactlyOne
}

function attributeOf(element: XmlElement, name: string): string | undefined {
  const found = element.children.findLast((child) => child.name === 'a' && child.attributes.name === name)
  return found && (found.attributes.val ?? found.text)
}

function pointOf(element: XmlElement, attribute: string): Point {
  const [x, y] = (element.attributes[attribute] ?? '').replace(/[()]/g, '').split(',')
  return [numberAt(element, x, 'a coordinate', -1e6, 1e6), numberAt(element, y, 'a coordinate', -1e6, 1e6)]
}

function componentOf(
  { version, isEvolution }: Project,
  comp: XmlElement,
  wireEndsAt: Component['wireEndsAt'],
  warn: Component['warn'],
): Component {
  const text = (name: string): string | undefined => attributeOf(comp, name)
  const turns = FACINGS.indexOf(text('facing') ?? 'east')
  if (turns < 0) throw errorAt(comp, `"${text('facing')}" is not a direction`)
  return {
    text,
    number: (name, fallback, least, most) =>
      numberAt(comp, text(name) ?? String(fallback), name, least, most),
    bigNumber: (name, fallback, width) => bigNumberAt(comp, text(name) ?? fallback, width),
    turns,
    isEvolution,
    isOlderThan: (...other) => (other.map((part, i) => (version[i] ?? 0) - part).find(Boolean) ?? 0) < 0,
    wireEndsAt,
    warn,
  }
}
