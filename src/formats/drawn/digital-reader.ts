import {
  sheetOf,
  unusedName,
  type Drawing,
  type Part,
  type Point,
  type Sheet,
} from '../../circuit/drawing/drawing'
import { baseName, stemOf, type SourceFile } from '../file'
import { digitalChip } from './chips'
import { dereferenced, Element, entriesOf } from './digital-element'
import { digitalAnnotations, digitalDisplays } from './digital-displays'
import { digitalParts } from './digital-parts'
import { remarksOn } from './digital-remarks'
import { subcircuitPins, type Interior } from './digital-shapes'
import { digitalStorage, NOT_FOUND } from './digital-storage'
import { digitalSwitches, directContacts } from './digital-switches'
import { digitalDrivers, markTwoWayPorts, repeatedConstants } from './digital-wires'
import { Draft, isControl, withoutEmptyRemarks } from './draft'
import { inferWidths } from './infer-widths'
import { Sketch, Unsupported, type Description, type Segment } from './sketch'
import { childOf, childrenOf, numberAt, readXml, type XmlElement } from './xml'

const PORTS = ['In', 'Out', 'Clock', 'Button', 'DipSwitch', ...Object.keys(digitalSwitches)]

/**
 * How a part and its value are shown, and how fast a simulation runs. Parts also carry `Inputs`, `Bits`,
 * `Default` and `isHighZ` from older versions, and Digital ignores them where they do not belong.
 */
const HARMLESS = new RegExp(
  `^(${[
    'Label|Description|pinNumber|small|Color|Size|segSize|text(FontSize|Orientation)|snapToGrid|layoutShapeDelta',
    'intFormat|fixedPoint|addValueToGraph|valueIsProbe|isProgramCounter|ledPersistence|persistTime',
    'runRealTime|Frequency|InDefault',
    'Inputs|Bits|Default|isHighZ',
  ].join('|')})$`,
)

/** A circuit's own settings: its shape, its notes, and those that fill memories, which `fillsMemories` looks at. */
const CIRCUIT_SETTINGS = new RegExp(
  `^(${[
    'Label|Description|Width|Height|shapeType|customShape|isDIL|pinCount|Color|backgroundColor|lockedMode|isGeneric|skipHDL',
    'showData\\w+|settingsMaxStepCount|oscillationDetectionCounter|recoverFromOscillation',
    'romContent|romList|preloadProgram(File)?|bigEndianSetting',
  ].join('|')})$`,
)

interface Circuit {
  root: XmlElement
  draft: Draft
  /** The ports, in order, with their attributes. */
  ports: Map<Part, Element>
}

/** Reads a file of Digital, with the neighbouring files that it uses as subcircuits. */
export function readDigital(file: SourceFile, neighbours: readonly SourceFile[]): Drawing {
  const circuits = new Map<string, Circuit>()

  function open(source: SourceFile): Circuit {
    const known = circuits.get(baseName(source.name))
    if (known) return known
    const root = readXml(source, 'circuit')
    const [wires, parts] = ['wires', 'visualElements'].map((name) => childOf(root, name))
    const segments = childrenOf(wires, 'wire').map((wire): Segment => [
      pointOf(root, wire, 'p1'),
      pointOf(root, wire, 'p2'),
    ])
    const name = unusedName(stemOf(source.name), (taken) =>
      [...circuits.values()].some(({ draft }) => draft.name === taken),
    )
    const items = [
      ...root.children.filter(
        (child) =>
          child !== wires &&
          child !== parts &&
          !['version', 'attributes', 'measurementOrdering'].includes(child.name),
      ),
      ...(wires?.children.filter((child) => child.name !== 'wire') ?? []),
      ...(parts?.children ?? []),
    ]
    const path = source === file ? baseName(file.name) : source.name
    const draft = new Draft(
      name,
      new Sketch(segments, false),
      path,
      items,
      (item) => typeOf(item) || `<${item.name}>`,
    )
    const circuit: Circuit = { root, draft, ports: new Map() }
    circuits.set(baseName(source.name), circuit)
    for (const [setting, { line }] of entriesOf(childOf(root, 'attributes')))
      if (!CIRCUIT_SETTINGS.test(setting))
        draft.remark(`the setting "${setting}" is left out: it is not understood`, line)
    for (const element of elementsOf(root).filter(isPort)) addPart(circuit, element)
    // Each clock of a circuit is a signal of its own.
    const clocks = draft.sketch.parts.filter(({ kind }) => kind === 'clock')
    for (const clock of clocks.length > 1 ? clocks : []) clock.source = clock.id
    draft.namePorts()
    return circuit
  }

  function describe(type: string, a: Element): Description {
    if (a.text('generic')?.trim()) throw new Unsupported('is set up by generic code')
    if (Object.hasOwn(digitalParts, type)) return digitalParts[type](a)
    if (Object.hasOwn(digitalDrivers, type)) return digitalDrivers[type](a)
    if (Object.hasOwn(digitalSwitches, type)) return digitalSwitches[type](a)
    if (Object.hasOwn(digitalDisplays, type)) return { ...digitalDisplays[type](a), label: a.label }
    if (Object.hasOwn(digitalStorage, type)) {
      if (type !== 'LookUpTable' && fillsMemories(open(file).root))
        throw new Unsupported("may be filled by the circuit's settings, and cannot be modelled")
      return digitalStorage[type](a, neighbours)
    }
    if (/^External(File)?$/.test(type))
      throw new Unsupported('holds VHDL or Verilog, and cannot be modelled in a drawing')
    if (!/\.dig$/i.test(type)) throw new Unsupported('cannot be modelled')
    const source = [file, ...neighbours].find(({ name }) => baseName(name) === type)
    const chip = source ? undefined : digitalChip(type, a)
    if (chip) return chip
    if (!source) throw new Unsupported(NOT_FOUND)
    const used = open(source)
    return {
      kind: 'subcircuit',
      circuit: used.draft.name,
      label: a.text('Label'),
      pinPlaces: subcircuitPins(interiorOf(used), a),
      remark: used.draft.remarkOnUse,
    }
  }

  function addPart({ root, draft, ports }: Circuit, element: XmlElement): void {
    const a = new Element(element, childOf(element, 'elementAttributes'))
    const isTop = circuits.get(baseName(file.name))?.draft === draft
    const part = draft.add(element, pointOf(root, element, 'pos'), () => {
      if (digitalAnnotations.includes(typeOf(element))) return undefined
      const { remark, ...description } = describe(typeOf(element), a)
      // Digital turns anticlockwise, after mirroring.
      const isMirrored = a.flag('mirror')
      for (const piece of [description, description.companion ?? []].flat()) {
        if (isMirrored) for (const point of Object.values(piece.pinPlaces ?? {})) point[1] = 0 - point[1]
        piece.turns = (4 - a.rotation) % 4
      }
      a.close(HARMLESS)
      // In a subcircuit an input is only a wire.
      return { ...description, remark: isTop || !isPort(element) ? remark : undefined }
    })
    if (part && isPort(element) && !isControl(part)) ports.set(part, a)
  }

  const main = open(file).draft.name
  // The circuits of neighbouring files join the list as they are met.
  const drafts = new Map<Sheet, Draft>()
  for (const circuit of circuits.values()) {
    const isShowing = (element: XmlElement): number => Number(Object.hasOwn(digitalDisplays, typeOf(element)))
    const others = elementsOf(circuit.root).filter((element) => !isPort(element))
    for (const element of others.sort((a, b) => isShowing(a) - isShowing(b))) addPart(circuit, element)
    drafts.set({ ...circuit.draft.finish(), gatesDelayClocks: true }, circuit.draft)
  }
  const all = [...drafts.keys()]
  for (const sheet of innerFirst(all)) {
    const draft = drafts.get(sheet)
    if (draft) settleWires(draft, sheet, all, sheet.id === main)
  }
  return { circuits: all.map(withoutEmptyRemarks), main, check: {} }
}

/** The pins of a subcircuit depend on what is inside it. */
function innerFirst(circuits: Sheet[]): Sheet[] {
  const seen = new Set<Sheet>()
  function visit(sheet: Sheet | undefined): Sheet[] {
    if (!sheet || seen.has(sheet)) return []
    seen.add(sheet)
    return [...sheet.parts.flatMap(({ circuit }) => visit(sheetOf({ circuits }, circuit))), sheet]
  }
  return circuits.flatMap(visit)
}

/** What can be told only from the nets. In a subcircuit an output is only a wire, as wide as what drives it. */
function settleWires(draft: Draft, sheet: Sheet, circuits: Sheet[], isMain: boolean): void {
  inferWidths(sheet, circuits, ['tunnel', 'probe', ...(isMain ? [] : ['output'])])
  const repeated = repeatedConstants(sheet, circuits)
  for (const constant of repeated) {
    sheet.parts.splice(sheet.parts.indexOf(constant), 1)
    draft.remark(`the constant at (${constant.x}, ${constant.y}) is left out: an equal one drives its wire`)
  }
  if (repeated.length > 0) sheet.wires = draft.sketch.toSheet(sheet.name).wires
  directContacts(sheet, circuits)
  if (!isMain) markTwoWayPorts(sheet, circuits)
  for (const message of remarksOn(sheet, circuits)) draft.remark(message)
}

const elementsOf = (root: XmlElement): XmlElement[] =>
  childrenOf(childOf(root, 'visualElements'), 'visualElement')
const typeOf = (element: XmlElement): string => childOf(element, 'elementName')?.text ?? ''
const isPort = (element: XmlElement): boolean => PORTS.includes(typeOf(element))

/** Whether the settings load a program, or give the contents of a ROM by its label. */
function fillsMemories(root: XmlElement): boolean {
  const settings = entriesOf(childOf(root, 'attributes'))
  const hasEntry = (element: XmlElement): boolean =>
    element.name === 'entry' || element.children.some(hasEntry)
  return (
    settings.get('preloadProgram')?.text === 'true' ||
    ['romContent', 'romList'].some((name) => settings.get(name)?.children.some(hasEntry))
  )
}

function interiorOf({ root, ports }: Circuit): Interior {
  const settings = childOf(root, 'attributes')
  const drawnPins = [...entriesOf(childOf(entriesOf(settings).get('customShape'), 'pins'))]
  return {
    ports,
    settings: new Element(root, settings),
    drawnPins: new Map(drawnPins.map(([label, pin]) => [label, pointOf(root, pin, 'pos')])),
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
