// The language as it was released, written out again here: whatever is added to it, these texts keep their meaning.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fold, name, precedence, type Formula } from '@engine/formula/formula'
import { parseLogic } from '@engine/formula/parse'
import { anyFormula, someNames } from './arbitrary'

const SPELLINGS = {
  true: '1 TRUE ⊤ \\top',
  false: '0 false ⊥ \\bot',
  not: '! ~ - ¬ not \\neg \\lnot',
  and: '& && /\\ ∧ And \\land \\wedge',
  xor: '^ ⊕ xor \\oplus',
  or: '| || \\/ ∨ or \\lor \\vee',
  implies: '-> => → ⇒ implies \\to \\Rightarrow',
  iff: '<-> <=> ↔ ⇔ iff \\leftrightarrow',
}
const NAMES = [
  'v',
  'V',
  'nand',
  'nor',
  'xnor',
  'AB',
  'A',
  'B',
  'x1x2',
  'pvq',
  'māori',
  'Ā',
  '10',
  '0x1',
  'a_',
  'aʼ',
]

function written(whole: Formula, choose: <T>(among: T[]) => T): string {
  const spelt = (kind: string) => {
    const sign = choose(SPELLINGS[kind].split(' '))
    return /\w/.test(sign) ? ` ${sign} ` : sign + choose(['', ' '])
  }
  return fold<string>(whole, (formula, texts) => {
    if (formula.kind === 'name') return formula.name
    if (formula.kind === 'constant') return spelt(String(formula.value))
    const operands = texts.map((text, i) =>
      precedence[formula.operands[i].kind] <= precedence[formula.kind]
        ? `(${text}${choose(['', '\n'])})`
        : text,
    )
    const sign = spelt(formula.kind) + choose(['', '', '\n', " # a' + b\n"])
    return formula.kind === 'not' ? sign + operands[0] : operands.join(sign)
  })
}

test('a text in the released grammar keeps its meaning', () => {
  const withoutSpans = (value: unknown) =>
    JSON.stringify(value, (key, field) => (key === 'span' ? undefined : field))
  const anyLines = fc.array(fc.record({ formula: anyFormula, isGoal: fc.boolean() }), { maxLength: 3 })
  const anyNames = fc.shuffledSubarray(NAMES, { minLength: someNames.length })
  const property = fc.property(anyLines, anyNames, fc.infiniteStream(fc.nat()), (shapes, names, numbers) => {
    const lines = shapes.map(({ formula, isGoal }) => ({
      formula: fold<Formula>(formula, (part, operands) => {
        if (part.kind === 'name') return name(names[someNames.indexOf(part.name)])
        return part.kind === 'constant' ? part : { ...part, operands }
      }),
      isGoal,
    }))
    const choose = <T>(among: T[]): T => among[numbers.next().value % among.length]
    const text = lines
      .map(({ formula, isGoal }) => (isGoal ? '|= ' : '') + written(formula, choose))
      .join('\n')
    const read = parseLogic(text).statements.map(({ formula, isGoal, isAlgebra }) => ({
      formula,
      isGoal,
      isAlgebra,
    }))
    expect(withoutSpans(read), text).toBe(withoutSpans(lines))
  })
  fc.assert(property, { numRuns: 300 })
})
