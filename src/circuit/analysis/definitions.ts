// A function as it is set in an exercise: a formula or a list of rows for each output.
import { InputError } from '../../fault'
import { evaluator } from '../../formula/evaluate'
import { fold, name, namesIn, not, type Formula } from '../../formula/formula'
import { parseFormula } from '../../formula/parse'
import { listed } from '../../words'
import { spellingsOf } from '../formula-names'
import { checkInputCount, DONT_CARE, inputAt, type BooleanFunction, type Entry } from './boolean-function'
import { inputsNeeded, isRowList, readRowList, valuesOf } from './row-lists'

/** `f(a, b) = `, `f = `, `f' = `, `¬f = `, or nothing; and the rest. */
const LINE =
  /^(?:\s*([!~¬])?([\p{L}\p{M}\p{N}_]+?(?:\[\d+\])?)(['’′]|\u0304|\u0305)?\s*(?:\(([^()]*)\))?\s*=(?![>=]))?(.*)$/u
/** An equals sign that is no part of another sign, and stands in no brackets. */
const BETWEEN_STEPS = /(?<![<>=!])=(?![>=])(?![^(]*\))/

interface Definition {
  output?: string
  /** It gives the output's complement. */
  isNegated: boolean
  declared?: string[]
  /** The expressions of a working such as `ab + ab' = a`. There is at least one. */
  steps: string[]
  line: number
}

function definitionIn(text: string, line: number = 1): Definition {
  const [, before, output, after, names, body = text] = LINE.exec(text) ?? []
  const declared = names?.split(/[\s,;]+/).filter(Boolean)
  return { output, isNegated: !before !== !after, declared, steps: body.split(BETWEEN_STEPS), line }
}

const definitionsIn = (text: string): Definition[] =>
  text.split(/\r?\n/).flatMap((whole, index) => {
    const line = whole.replace(/#.*/, '')
    return line.trim() === '' ? [] : definitionIn(line, index + 1)
  })

/** Whether the text has what the language of formulas lacks: a list of rows, or the inputs in brackets. */
export const needsDefinitions = (text: string): boolean =>
  definitionsIn(text).some(({ declared, steps }) => declared || isRowList(steps[0]))

/** Alphabetical, but with the higher of two numbered bits first. */
export function byInputOrder(a: string, b: string): number {
  const [[stemA, bitA], [stemB, bitB]] = [a, b].map((whole) => whole.split(/\[?(\d+)\]?$/))
  return stemA === stemB ? Number(bitB ?? -1) - Number(bitA ?? -1) : stemA < stemB ? -1 : 1
}

/** Each step of somebody's working, as a formula for the output. It may begin with the output's name and `=`. */
export function readWorking(text: string, inputs: readonly string[]): Formula[] {
  const { steps, isNegated } = definitionIn(text)
  return steps.map((step) => readExpression(step, inputs, true)).map((step) => (isNegated ? not(step) : step))
}

/** A formula over these inputs. With `inAnyCase`, `b` will do for `B`. */
function readExpression(text: string, inputs: readonly string[], inAnyCase: boolean = false): Formula {
  const exact = [...spellingsOf(inputs.map((input) => ({ name: input })))]
  const recased = exact.flatMap(([spelling, input]) =>
    [spelling.toLowerCase(), spelling.toUpperCase()].map((other) => [other, input] as const),
  )
  const spellings = new Map(inAnyCase ? [...recased, ...exact] : exact)
  if (text.trim() === '') throw new InputError('there is no formula here')
  return fold<Formula>(parseFormula(text, spellings.keys()), (part, operands) => {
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
      const { declared, output = [usual.output ?? 'f', 'f', 'out'].find((free) => !taken.has(free)) } =
        definition
      if (declared && String(declared) !== String(inputs))
        throw new InputError(`the inputs are ${listed(inputs)} on an earlier line`)
      if (output === undefined) throw new InputError('give this output a name, as in "y = …"')
      if (taken.has(output)) throw new InputError(`the name "${output}" is in use already`)
      taken.add(output)
      return { name: output, values: valuesOfDefinition(definition, inputs) }
    }),
  )
  return { inputs, outputs }
}

const valuesOfBody = (body: string, inputs: readonly string[]): Entry[] =>
  isRowList(body)
    ? valuesOf(readRowList(body), inputs.length)
    : valuesOfFormula(readExpression(body, inputs), inputs)

/** The first step says what the function is. The others have to agree with it. */
function valuesOfDefinition({ steps, isNegated }: Definition, inputs: readonly string[]): Entry[] {
  const [values, ...others] = steps.map((step) => valuesOfBody(step, inputs))
  others.forEach((other, place) => {
    const row = values.findIndex((value, i) => value !== DONT_CARE && value !== other[i])
    if (row >= 0)
      throw new InputError(`"${steps[place + 1].trim()}" is not equal to "${steps[0].trim()}" in row ${row}`)
  })
  return values.map((value) => (!isNegated || value === DONT_CARE ? value : value === 1 ? 0 : 1))
}

function willDo(inputs: readonly string[], definitions: readonly Definition[]): boolean {
  try {
    checkInputCount(inputs.length)
    for (const step of definitions.flatMap(({ steps }) => steps)) valuesOfBody(step, inputs)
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
      const [body] = definition.steps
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
