import { unusedName, type Drawing, type Part, type Point, type Sheet } from '../../circuit/drawing/drawing'
import { onSheet } from '../../circuit/drawing/geometry'
import { passesFloating } from '../../circuit/drawing/parts/common-options'
import { setting } from '../../circuit/drawing/parts/option'
import { isGate } from '../../circuit/drawing/parts/parts'
import { baseName, resolveReference, type SourceFile } from '../file'
import { Draft, isControl, withoutEmptyRemarks } from './draft'
import { inferWidths } from './infer-widths'
import { appearancesOf, type Appearance } from './logisim-appearance'
import { Component, LOOKS, valuesOf } from './logisim-component'
import { logisimControls } from './logisim-controls'
import { logisimDisplays } from './logisim-displays'
import { logisimParts } from './logisim-parts'
import { readProject, type Project } from './logisim-project'
import { Sketch, Unsupported, type Description, type Segment } from './sketch'
import { childOf, childrenOf, errorAt, numberAt, type XmlElement } from './xml'

/** What a circuit says of its own box and label, and of running it on an FPGA board. */
const CIRCUIT_SETTINGS =
  /^(circuit(namedbox(fixedsize)?|vhdl(path)?)?|c?label\w*|appearance|(simulation|download)Frequency|downloadBoard)$/

interface Circuit {
  project: Project
  element: XmlElement
  draft: Draft
  appearances: Appearance[]
}

/**
 * Reads a file of Logisim or Logisim-evolution, with the circuits that it uses from its neighbours.
 * `wanted` is the circuit that the user has asked for.
 */
export function readLogisim(file: SourceFile, neighbours: readonly SourceFile[], wanted?: string): Drawing {
  const projects = new Map<string, Project>()
  const circuits = new Map<XmlElement, Circuit>()

  function open(source: SourceFile, path: string): Project {
    const project = projects.get(path) ?? readProject(source, path)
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
    const comps = childrenOf(element, 'comp')
    const anchors = comps
      .filter(({ attributes }) => attributes.name !== 'Text')
      .map((comp) => pointOf(comp, 'loc'))
    const name = unusedName(element.attributes.name || 'main', (taken) =>
      [...circuits.values()].some(({ draft }) => draft.name === taken),
    )
    const items = element.children.filter(
      (child) => !['wire', 'a', 'appear', 'boardmap'].includes(child.name),
    )
    const draft = new Draft(name, new Sketch(segments, true, anchors), project.path, items, titleOf)
    const circuit: Circuit = { project, element, draft, appearances: [] }
    circuits.set(element, circuit)
    draft.remarks.push(...project.remarks)
    const settings = valuesOf(element)
    for (const key of settings.keys())
      if (!CIRCUIT_SETTINGS.test(key))
        draft.remark(`the setting "${key}" is left out: it is not understood`, element.line)
    for (const comp of comps.filter(isPort)) addPart(circuit, comp)
    const ports = draft.sketch.parts
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .filter((part) => !isControl(part) && part.kind !== 'splitter')
    circuit.appearances = appearancesOf(
      element,
      ports,
      (key) => settings.get(key),
      project.dialect.isEvolution,
    )
    draft.namePorts()
    return circuit
  }

  function describe(
    { project, draft: { sketch } }: Circuit,
    comp: XmlElement,
    c: Component,
  ): Description | undefined {
    const { name = '', lib } = comp.attributes
    const source = childrenOf(project.root, 'lib').find(({ attributes }) => attributes.name === lib)
      ?.attributes.desc
    if (source?.startsWith('#')) {
      const table = [logisimParts, logisimDisplays].find((readers) => Object.hasOwn(readers, name))
      if (table) return table[name](c)
      if (name !== 'NoConnect') throw new Unsupported('cannot be modelled')
      c.passOver(/^width$/)
      return void sketch.occupy(pointOf(comp, 'loc'))
    }
    if (source?.startsWith('jar#')) throw new Unsupported('is from a Java library, and cannot be modelled')
    const path = resolveReference(project.path, source?.replace(/^file#/, '') ?? '')
    const neighbour = neighbours.find((other) => other.name === path)
    const home = lib === undefined ? project : neighbour && open(neighbour, path)
    const named = (kind: string): XmlElement[] =>
      childrenOf(home?.root, kind).filter(({ attributes }) => attributes.name === name)
    const [element, twin] = named('circuit')
    if (named('vhdl').length > 0) throw new Unsupported('is written in VHDL, and cannot be modelled')
    if (twin) throw new Unsupported('may be either of two circuits of that name')
    if (!home || !element)
      throw new Unsupported(`is not to be found${lib ? `; it needs ${path}${whereOf(path)}` : ''}`)
    return subcircuit(circuitOf(home, element), c)
  }

  function addPart(circuit: Circuit, comp: XmlElement): void {
    const [x, y] = pointOf(comp, 'loc')
    const { project, draft } = circuit
    const c = new Component(comp, project.dialect, ([dx, dy]) => draft.sketch.endsAt([x + dx, y + dy]))
    draft.add(comp, [x, y], () => {
      const description = describe(circuit, comp, c)
      c.close(LOOKS)
      return description
    })
  }

  function finish(circuit: Circuit): Sheet {
    const comps = childrenOf(circuit.element, 'comp').filter((comp) => !isPort(comp))
    // Displays are outputs, and count from the top as pins do.
    const displays = comps
      .filter(isDisplay)
      .map((comp) => ({ comp, at: pointOf(comp, 'loc') }))
      .sort((a, b) => a.at[1] - b.at[1] || a.at[0] - b.at[0])
    for (const comp of [
      ...comps.filter((other) => !isDisplay(other)),
      ...displays.map((display) => display.comp),
    ])
      addPart(circuit, comp)
    const sheet = circuit.draft.finish((part, isTouched) => {
      if (isGate(part.kind) && circuit.project.ignoresOpenInputs) dropOpenInputs(part, isTouched)
    })
    return { ...sheet, openInputsFloat: circuit.project.ignoresOpenInputs, mindsUnknowns: true }
  }

  const project = open(file, baseName(file.name))
  const own = childrenOf(project.root, 'circuit').map((element) => circuitOf(project, element))
  if (own.length === 0) throw errorAt(project.root, 'there is no circuit in this file')
  // The circuits of neighbouring files join the list as they are met.
  const sheets: Sheet[] = []
  for (const circuit of circuits.values()) sheets.push(finish(circuit))
  for (const sheet of sheets) inferWidths(sheet, sheets, ['pull', 'probe'])
  const main = mainOf(sheets.slice(0, own.length), childOf(project.root, 'main')?.attributes.name)
  if (main.remark && !sheets.some(({ name }) => name === wanted))
    main.sheet.remarks?.unshift({ message: main.remark, file: project.path })
  return { circuits: sheets.map(withoutEmptyRemarks), main: main.sheet.id, check: {} }
}

/** Logisim starts each file with a circuit `main`. Left empty, it gives way to the one that no other uses. */
function mainOf(sheets: Sheet[], name: string | undefined): { sheet: Sheet; remark?: string } {
  const isEmpty = ({ parts }: Sheet): boolean => parts.every(({ kind }) => kind === 'note')
  const isUsed = ({ id }: Sheet): boolean =>
    sheets.some(({ parts }) => parts.some(({ circuit }) => circuit === id))
  const named = sheets.find((sheet) => sheet.name === name) ?? sheets[0]
  const tops = isEmpty(named) ? sheets.filter((sheet) => !isEmpty(sheet) && !isUsed(sheet)) : []
  if (tops.length !== 1) return { sheet: named }
  return {
    sheet: tops[0],
    remark: `the circuit "${named.name}" is empty, so "${tops[0].name}" is taken instead`,
  }
}

/** Where a file does not record the appearance, it is the one that the most wires and parts meet. */
function subcircuit({ draft, appearances }: Circuit, c: Component): Description {
  // Some versions repeat the circuit's own settings at each use.
  c.passOver(CIRCUIT_SETTINGS)
  const isTurned = c.text('facing') !== undefined
  const placings = appearances.flatMap(({ pinPlaces, turns }) =>
    (isTurned ? [c.turns] : [turns, 0]).map((quarter) => ({
      kind: 'subcircuit',
      circuit: draft.name,
      turns: quarter,
      pinPlaces,
    })),
  )
  const wiredPins = (placing: Description): number =>
    Object.values(placing.pinPlaces ?? {}).filter(
      (pin) => c.endsAt(onSheet({ ...placing, id: '', x: 0, y: 0 }, pin)) > 0,
    ).length
  return {
    ...placings.reduce((best, other) => (wiredPins(other) > wiredPins(best) ? other : best)),
    label: c.text('label'),
    remark: draft.remarkOnUse,
  }
}

const whereOf = (path: string): string =>
  path.startsWith('../')
    ? ", which is outside this file's folder: open both files, or allow a folder above with --root"
    : " in this file's folder or below"

const titleOf = ({ name, attributes }: XmlElement): string =>
  name === 'comp' ? (attributes.name ?? 'a part') : `<${name}>`
const isPort = ({ attributes: { name = '', lib } }: XmlElement): boolean =>
  (name === 'Pin' || Object.hasOwn(logisimControls, name)) && lib !== undefined
const isDisplay = ({ attributes: { name = '', lib } }: XmlElement): boolean =>
  Object.hasOwn(logisimDisplays, name) && lib !== undefined

/** Logisim ignores the inputs of a gate that nothing touches. */
function dropOpenInputs(gate: Part, isTouched: (pin: string) => boolean): void {
  const { out, ...inputs } = gate.pinPlaces ?? {}
  const kept = Object.keys(inputs).filter(isTouched)
  if (kept.length === 0 || gate.inputs === undefined) return
  gate.inputs = kept.length
  gate.negated = kept.flatMap((pin, i) => (gate.negated?.includes(pin) ? `in${i}` : []))
  gate.pinPlaces = { ...Object.fromEntries(kept.map((pin, i) => [`in${i}`, inputs[pin]])), out }
  // With nothing to combine it with, a gate that does not invert hands its one input on as it is.
  const inverts = !['and', 'or', 'xor'].includes(gate.kind) || gate.negated.length > 0
  if (kept.length === 1 && !inverts && !gate.exactlyOne) Object.assign(gate, setting(passesFloating, true))
  if (kept.length <= 2) delete gate.exactlyOne
}

function pointOf(element: XmlElement, attribute: string): Point {
  const [x, y] = (element.attributes[attribute] ?? '').replace(/[()]/g, '').split(',')
  return [numberAt(element, x, 'a coordinate', -1e6, 1e6), numberAt(element, y, 'a coordinate', -1e6, 1e6)]
}
