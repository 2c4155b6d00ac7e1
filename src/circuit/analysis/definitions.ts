// A function as it is set in an exercise: a formula or a list of rows for each output.
import { InputError } from '../../fault'
import { evaluator } from '../../formula/evaluate'
import { fold, name, namesIn, type Formula } from '../../formula/formula'
import { parseFormula } from '../../formula/parse'
import { listed } from '../../words'
import { spellingsOf } from '../formula-names'
import { checkInputCount, inputAt, type BooleanFunction, type Entry } from './boolean-function'
import { inputsNeeded, isRowList, readRowList, valuesOf } from './row-lists'

/** `f(a, b) = `, `f = `, or nothing; and the rest. */
const LINE = /^(?:\s*([\p{L}\p{M}\p{N}_]+(?:\[\d+\])?)\s*(?:\(([^()]*)\))?\s*=(?![>=]))?(.*)$/u

interface Definition {
  output?: string
  declared?: string[]
  body: string
  line: number
}

function definitionsIn(text: string): Definition[] {
  return text.split(/\r?\n/).flatMap((whole, index) => {
    const [, output, names, body = ''] = LINE.exec(whole.replace(/#.*/, '')) ?? []
    if (output === undefined && body.trim() === '') return []
    return { output, declared: names?.split(/[\s,;]+/).filter(Boolean), body, line: index + 1 }
  })
}

/** Whether the text has what the language of formulas lacks: a list of rows, or the inputs in brackets. */
export const needsDefinitions = (text: string): boolean =>
  definitionsIn(text).some(({ declared, body }) => declared || isRowList(body))

/** Alphabetical, but with the higher of two numbered bits first. */
export function byInputOrder(a: string, b: string): number {
  const [[stemA, bitA], [stemB, bitB]] = [a, b].map((whole) => whole.split(/\[?(\d+)\]?$/))
  return stemA === stemB ? Number(bitB ?? -1) - Number(bitA ?? -1) : stemA < stemB ? -1 : 1
}

/** A formula over these inputs. It may begin with an output's name and `=`. With `inAnyCase`, `b` will do for `B`. */
export function readExpression(text: string, inputs: readonly string[], inAnyCase: boolean = false): Formula {
  const exact = [...spellingsOf(inputs.map((input) => ({ name: input })))]
  const recased = exact.flatMap(([spelling, input]) =>
    [spelling.toLowerCase(), spelling.toUpperCase()].map((other) => [other, input] as const),
  )
  const spellings = new Map(inAnyCase ? [...recased, ...exact] : exact)
  const body = LINE.exec(text)?.[3] ?? text
  if (body.trim() === '') throw new InputError('there is no formula here')
  return fold<Formula>(parseFormula(body, spellings.keys()), (part, operands) => {
    if (part.kind !== 'name') return part.kind === 'constant' ? part : { ...part, operands }
    const input = spellings.get(part.name)
    if (!input) throw new InputError(`there is no input called "${part.name}"; there are ${listed(inputs)}`)
    return name(input.name)
  })
}

export function valuesOfFormula(formula: Formula, inputs: readonly string[]): Entry[] {
  const holds = evaluator(formula)
  return Array.from({ length: 2 ** inputs.length }, (_, row) =>
    holds((input) => inputAt(row, inputs.indexOf(input), inputs.length) === 1) ? 1 : 0,
  )
}

/** The inputs are those in brackets; or else the `usual` ones, if they will do; or else those that the text needs. */
export function readDefinitions(
  text: string,
  usual: { inputs?: readonly string[]; output?: string } = {},
): BooleanFunction {
  const definitions = definitionsIn(text)
  if (definitions.length === 0) throw new InputError('there is no formula here')
  const inputs =
    definitions.find(({ declared }) => declared)?.declared ??
    (usual.inputs && willDo(usual.inputs, definitions) ? usual.inputs : inputsFor(definitions))
  checkInputCount(inputs.length)
  if (new Set(inputs).size < inputs.length) throw new InputError('two inputs have the same name')
  const taken = new Set(inputs)
  const outputs = definitions.map((definition) =>
    atLine(definition, () => {
      const {
        declared,
        body,
        output = [usual.output ?? 'f', 'f', 'out'].find((free) => !taken.has(free)),
      } = definition
      if (declared && String(declared) !== String(inputs))
        throw new InputError(`the inputs are ${listed(inputs)} on an earlier line`)
      if (output === undefined) throw new InputError('give this output a name, as in "y = …"')
      if (taken.has(output)) throw new InputError(`the name "${output}" is in use already`)
      taken.add(output)
      return { name: output, values: valuesOfBody(body, inputs) }
    }),
  )
  return { inputs, outputs }
}

const valuesOfBody = (body: string, inputs: readonly string[]): Entry[] =>
  isRowList(body)
    ? valuesOf(readRowList(body), inputs.length)
    : valuesOfFormula(readExpression(body, inputs), inputs)

function willDo(inputs: readonly string[], definitions: readonly Definition[]): boolean {
  try {
    checkInputCount(inputs.length)
    for (const { body } of definitions) valuesOfBody(body, inputs)
    return true
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}

function inputsFor(definitions: readonly Definition[]): string[] {
  const names = new Set<string>()
  let needed = 0
  for (const definition of definitions)
    atLine(definition, () => {
      const { body } = definition
      if (isRowList(body)) needed = Math.max(needed, inputsNeeded(readRowList(body)))
      else for (const input of namesIn(parseFormula(body))) names.add(input)
    })
  if (names.size > 0) return [...names].sort(byInputOrder)
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  return letters.filter((letter) => !definitions.some(({ output }) => output === letter)).slice(0, needed)
}

function atLine<T>({ line }: Definition, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { line }) : error
  }
}
