// From a document's check, which holds the ids of ports, to the names that they have today.
import { groupBy } from '../../group-by'
import { namesInText, spellingsOf, withNames } from '../formula-names'
import { isCompound } from '../formula-ports'
import type { CheckSettings, Pair } from '../settings'
import type { Check, Mention, PortPair, Question, WrittenFormula } from './check'
import { areDistinct, sheetOf, type Drawing, type Sheet } from './drawing'
import { holdsState } from './parts/parts'
import { bitsOf, currentName, findByName, portOf, portsOf, type Direction, type DrawnPort } from './ports'

export function questionOf({ check: { question = 'circuit' }, other }: Drawing): Question {
  return question === 'circuit' && other === undefined ? 'signal' : question
}

/** The ids of the circuits that the document's question is about. */
export function sidesOf(drawing: Drawing): string[] {
  const { main, other } = drawing
  return questionOf(drawing) === 'circuit' && other !== undefined ? [main, other] : [main]
}

export function settingsOf(drawing: Drawing): CheckSettings {
  const { formulas, table, match, assumption, signal, property, bound } = updatedCheck(drawing)
  const namesOf = (mentions: Mention[]): string[] => mentions.map(({ name }) => name)
  return {
    formulas: formulas?.map(({ output, text }) => ({ output: output.name, formula: text })),
    table: table && { inputs: namesOf(table.inputs), outputs: namesOf(table.outputs), rows: table.rows },
    match,
    inputPairs: pairsOf(drawing, 'input'),
    outputPairs: pairsOf(drawing, 'output'),
    assumption: assumption?.text,
    signal: signal?.name,
    property: questionOf(drawing) === 'property' ? (property?.text ?? '') : undefined,
    bound,
  }
}

/** The pair with the main circuit's port first, if it is between the two that are compared. */
export function betweenSides({ main, other }: Drawing, pair: PortPair): PortPair | undefined {
  return [pair, { ...pair, a: pair.b, b: pair.a }].find(
    ({ a, b }) => a.circuit === main && b.circuit === other,
  )
}

function pairsOf(drawing: Drawing, direction: Direction): Pair[] {
  const [own, others] = [drawing.main, drawing.other].map((id) => portsOf(sheetOf(drawing, id), direction))
  return (drawing.check.pairs ?? []).flatMap((stored) => {
    const pair = betweenSides(drawing, stored)
    const [a, b] = pair ? [currentName(own, pair.a), currentName(others, pair.b)] : []
    return a === undefined || b === undefined ? [] : { a, b, fromRename: stored.fromRename }
  })
}

/** The check with today's name in each mention that has a port, and a port for each name that can find one. */
export function updatedCheck(drawing: Drawing): Check {
  const { formulas, table, assumption, signal, property } = drawing.check
  if (!formulas && !table && !assumption && !signal && !property) return drawing.check
  const main = sheetOf(drawing, drawing.main)
  const [inputs, outputs] = [portsOf(main, 'input'), portsOf(main, 'output')]
  const formulaOutputs = updated(
    formulas?.map(({ output }) => output) ?? [],
    outputs,
    (_, name) => bitsOf(outputs).find((bit) => bit.name === name) ?? findByName(outputs, name),
  )
  return {
    ...drawing.check,
    formulas: formulas?.map((formula, i) => ({
      ...updatedLeftSide(formulaOutputs[i], formula.outputs, outputs),
      ...updatedFormula(formula, inputs),
    })),
    table: table && {
      ...table,
      inputs: updated(table.inputs, inputs),
      outputs: updated(table.outputs, outputs),
    },
    assumption: assumption && updatedFormula(assumption, inputs),
    signal: signal && updated([signal], outputs)[0],
    property: property && updatedFormula(property, withFlipFlops([...inputs, ...outputs], main)),
  }
}

/** A port goes before a flip-flop of its name, and two flip-flops of one name cannot be mentioned. */
function withFlipFlops(ports: readonly DrawnPort[], sheet: Sheet | undefined): DrawnPort[] {
  const flipFlops = sheet?.parts.filter(holdsState).map(portOf) ?? []
  const byName = groupBy([...ports, ...flipFlops], ({ name }) => name)
  return [...ports, ...flipFlops.filter(({ name }) => byName.get(name)?.length === 1)]
}

/** A name that waits never takes a port that another mention of the list already has. */
function updated(
  mentions: readonly Mention[],
  ports: readonly DrawnPort[],
  find: (ports: readonly DrawnPort[], name: string) => Mention | undefined = findByName,
): Mention[] {
  return mentions.map((mention) => {
    const name = currentName(ports, mention)
    if (name !== undefined) return { ...mention, name }
    const found = find(ports, mention.name)
    const isTaken = mentions.some(({ port, bit }) => port === found?.port && bit === found?.bit)
    return found && !isTaken ? found : { name: mention.name }
  })
}

function updatedLeftSide(
  output: Mention,
  mentions: Mention[] | undefined,
  ports: readonly DrawnPort[],
): { output: Mention; outputs?: Mention[] } {
  if (output.port !== undefined || !isCompound(output.name)) return { output }
  const { text, inputs } = updatedFormula({ text: output.name, inputs: mentions }, ports)
  return { output: { name: text }, outputs: inputs }
}

function updatedFormula({ text, inputs = [] }: WrittenFormula, ports: readonly DrawnPort[]): WrittenFormula {
  const bits = bitsOf(ports)
  // While two inputs share a name, only the old text tells them apart.
  if (!areDistinct(bits.map(({ name }) => name))) return { text, inputs }
  const buses = ports.filter((port) => port.bits.length > 1 || port.indices)
  const spellings = new Map<string, Mention>([
    ...buses.map(({ name, id }) => [name, { name, port: id }] as const),
    ...spellingsOf(bits),
  ])
  const renamed = inputs.map(({ name, port, bit }) => {
    const own = [...spellings.keys()].filter(
      (spelling) => spellings.get(spelling)?.port === port && spellings.get(spelling)?.bit === bit,
    )
    const alike = own.find((spelling) => spelling.endsWith(']') === name.endsWith(']'))
    return [name, own.length === 0 || own.includes(name) ? name : (alike ?? own[0])] as const
  })
  const known = new Set(spellings.keys())
  const fresh = withNames(text, new Map(renamed), known)
  return {
    text: fresh,
    inputs: namesInText(fresh, known).flatMap((name) => {
      const mention = spellings.get(name)
      return mention ? { ...mention, name } : []
    }),
  }
}
