// Formulas for the outputs of a circuit, as a `.logic` text: `sum = a ^ b`, `sum <-> a ^ b` or `{c, s} = a + b`.
import { formulasAsCircuit, type FormulaCircuit } from '../../circuit/formula-circuit'
import { withEarlierOnesPutIn } from '../../circuit/formula-inlining'
import { isCompound } from '../../circuit/formula-ports'
import type { OutputFormula } from '../../circuit/settings'
import { InputError, type Warn } from '../../fault'
import { linesOf } from '../../formula/algebra'
import type { Formula } from '../../formula/formula'
import { parseFormula } from '../../formula/parse'
import { nameOf, type Token } from '../../formula/tokens'
import type { SourceFile } from '../file'
import { readText } from '../text'

interface WrittenLine extends OutputFormula {
  /** The first token of each side. */
  starts: { output: Token; formula: Token }
}

/** Each formula on its own, over the inputs alone. `warn` hears how algebra and arithmetic were read. */
export function readFormulaFile(file: SourceFile, warn?: Warn): OutputFormula[] {
  const text = readText(file)
  const { definitions } = readFormulaText(text, (remark) => warn?.({ ...remark, file: file.name }))
  return withEarlierOnesPutIn(linesIn(text, 'value'), definitions)
}

/** A line may use the outputs above it. A text of one plain formula gives the output `unnamed`. */
export function readFormulaText(text: string, warn?: Warn, unnamed = 'value'): FormulaCircuit {
  const lines = linesIn(text, unnamed)
  try {
    const circuit = formulasAsCircuit(lines)
    for (const [place, { reading }] of circuit.definitions.entries())
      if (reading) warn?.({ line: lines[place].starts.output.line, message: reading })
    return circuit
  } catch (error) {
    throw error instanceof InputError ? placed(error, lines) : error
  }
}

function linesIn(text: string, unnamed: string): WrittenLine[] {
  // With no names known, no word is taken apart yet.
  const lines = [...linesOf(text, new Set())]
    .map(({ tokens }) => tokens.filter(({ kind }) => kind !== 'newline' && kind !== 'end'))
    .filter(({ length }) => length > 0)
  if (lines.length === 0) throw new InputError('there is no formula here')
  const textOf = (tokens: Token[]): string => text.slice(tokens[0].start, tokens[tokens.length - 1].end)
  return lines.map((tokens) => {
    const [first] = tokens
    const sign = tokens.findIndex(({ kind }) => kind === 'iff')
    const [left, right] = [tokens.slice(0, Math.max(sign, 0)), tokens.slice(sign + 1)]
    const isName = left.length === 1 && first.kind === 'name'
    const isEquation = left.length > 0 && tokens[sign].text === '='
    const whole = isEquation ? undefined : parsed(textOf(tokens))
    const [name, body] = whole?.kind === 'iff' ? whole.operands : []
    if (name?.kind === 'name' && body.span) {
      const [start, end] = [first.start + body.span.start, first.start + body.span.end]
      const formula = tokens.find((token) => token.start >= start) ?? first
      return { output: name.name, formula: text.slice(start, end), starts: { output: first, formula } }
    }
    if (isName ? !whole : isEquation && isCompound(textOf(left))) {
      if (right.length === 0)
        throw new InputError(`expected a formula after "${tokens[sign].text}"`, placeOf(tokens[sign]))
      return {
        output: isName ? nameOf(first) : textOf(left),
        formula: textOf(right),
        starts: { output: first, formula: right[0] },
      }
    }
    if (lines.length > 1 || tokens.some(({ kind }) => kind === 'goal'))
      throw new InputError('expected an output and its formula, as in "sum = a ^ b"', { line: first.line })
    return { output: unnamed, formula: textOf(tokens), starts: { output: first, formula: first } }
  })
}

/** Undefined if the line is not plain logic. What is wrong with it is told once its ports are known. */
function parsed(line: string): Formula | undefined {
  try {
    return parseFormula(line, [])
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

const placeOf = ({ line, column }: Token): { line: number; column: number } => ({ line, column })

/** The error at its line and column of the text, and not at its character of a field. */
function placed(error: InputError, lines: readonly WrittenLine[]): InputError {
  const { element, span } = error.place
  const field = span?.field === 'output' ? 'output' : 'formula'
  const written = lines.findLast((line) => `formula:${line.output}` === element && line[field] === span?.text)
  if (!written || !span) return error
  const { line, column } = written.starts[field]
  const before = span.text.slice(0, span.from).split('\n')
  const { length } = before[before.length - 1]
  return new InputError(error.message, {
    line: line + before.length - 1,
    column: length + (before.length > 1 ? 1 : column),
  })
}
