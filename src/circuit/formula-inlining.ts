// A document's formulas name only inputs, while a line of a text may use the outputs above it.
import { InputError } from '../fault'
import { nameOf } from '../formula/tokens'
import type { Definition } from './formula-circuit'
import { spellingsOf } from './formula-names'
import { plainTokens } from './formula-terms'
import { namedBits } from './netlist'
import type { OutputFormula } from './settings'

const MAX_FORMULA_LENGTH = 100_000

export function withEarlierOnesPutIn(
  formulas: readonly OutputFormula[],
  definitions: readonly Definition[],
): OutputFormula[] {
  const meanings = new Map<string, string>()
  return definitions.map(({ plain, targets, isArithmetic }, place) => {
    const { output } = formulas[place]
    const formula = plainTokens(plain).reduceRight((text, token) => {
      const meaning = token.kind === 'name' ? meanings.get(nameOf(token)) : undefined
      const longer =
        meaning === undefined ? text : text.slice(0, token.start) + meaning + text.slice(token.end)
      if (longer.length <= MAX_FORMULA_LENGTH) return longer
      throw new InputError(`the formula for ${output} is too long once the earlier ones are put into it`)
    }, plain)
    const own = namedBits(targets).map(({ name }, bit) => ({
      name,
      text: isArithmetic ? `(${formula})[${bit}]` : `(${formula})`,
    }))
    for (const [spelling, { text }] of spellingsOf(own)) meanings.set(spelling, text)
    let low = 0
    for (const { name, bits, indices } of targets) {
      if (bits.length > 1 && !indices) meanings.set(name, `(${formula})[${low + bits.length - 1}:${low}]`)
      low += bits.length
    }
    return { output, formula }
  })
}
