// Formulas for the outputs of a circuit, as a `.logic` text: `sum = a ^ b`, or `sum <-> a ^ b`.
import type { OutputFormula } from '../../circuit/settings'
import { InputError } from '../../fault'
import { fold, type Formula } from '../../formula/formula'
import { parseLogic } from '../../formula/parse'
import { printFormula } from '../../formula/print'
import type { SourceFile } from '../file'
import { readText } from '../text'

const MAX_FORMULA_LENGTH = 100_000

/** A line may use the outputs above it. A text of one plain formula gives the output `value`. */
export function readFormulaFile(file: SourceFile): OutputFormula[] {
  const { statements } = parseLogic(
    readText(file).replace(/^([ \t]*[\p{L}\p{M}\p{N}_]+[ \t]*)=(?![>=])/gmu, '$1↔'),
  )
  if (statements.length === 0) throw new InputError('there is no formula here')
  const defined = new Map<string, Formula>()
  const inputs = new Set<string>()
  return statements.map(({ formula: whole, isGoal, line }) => {
    const [left, right] = whole.kind === 'iff' ? whole.operands : []
    const [output, body] = left?.kind === 'name' ? [left.name, right] : ['value', whole]
    if (isGoal || (body === whole && statements.length > 1))
      throw new InputError('expected an output and its formula, as in "sum = a ^ b"', { line })
    const formula = fold<Formula>(body, (part, operands) => {
      if (part.kind !== 'name') return part.kind === 'constant' ? part : { ...part, operands }
      if (!defined.has(part.name)) inputs.add(part.name)
      return defined.get(part.name) ?? part
    })
    if (defined.has(output)) throw new InputError(`"${output}" has a formula already`, { line })
    if (inputs.has(output)) throw new InputError(`"${output}" is used before it has a formula`, { line })
    defined.set(output, formula)
    const text = printFormula(formula)
    if (text.length > MAX_FORMULA_LENGTH)
      throw new InputError('this formula is too long once the earlier ones are put into it', { line })
    return { output, formula: text }
  })
}
