import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { describeFault, toFault } from '@engine/fault'
import { evaluate } from '@engine/formula/evaluate'
import { fold, name, type Formula } from '@engine/formula/formula'
import { MAX_NESTING, parseFormula, parseLogic } from '@engine/formula/parse'
import { notationOf, notations } from '@engine/formula/notation'
import { printFormula } from '@engine/formula/print'
import { anyFormula, someNames, subsets, truthColumn } from './arbitrary'

const read = (text: string) => printFormula(parseFormula(text), 'symbols', { brackets: 'all' })

function faultOf(text: string) {
  try {
    return parseLogic(text)
  } catch (error) {
    return describeFault(toFault(error))
  }
}

describe('the parser', () => {
  test.each([
    ['⊤', '1 true TRUE ⊤ \\top'],
    ['⊥', '0 false False ⊥ \\bot'],
  ])('reads each spelling of %s', (symbol, spellings) => {
    for (const spelling of spellings.split(' ')) expect(read(spelling)).toBe(symbol)
  })

  test.each([
    ['∧ ¬', '&! &~ &- &¬ &not &NOT &\\neg &\\lnot'],
    ['∧ ', '& && /\\ ∧ and AND \\land \\wedge'],
    ['⊕ ', '^ ⊕ xor Xor \\oplus'],
    ['∨ ', '| || \\/ ∨ or OR \\lor \\vee'],
    ['→ ', '-> => → ⇒ implies \\to \\rightarrow \\Rightarrow'],
    ['↔ ', '<-> <=> ↔ ⇔ iff IFF \\leftrightarrow \\Leftrightarrow'],
  ])('reads each spelling of a %s b', (symbol, spellings) => {
    for (const spelling of spellings.split(' ')) expect(read(`a ${spelling} b`)).toBe(`a ${symbol}b`)
  })

  test.each([
    ['!a & b ^ c | d -> e <-> f', '((((¬a ∧ b) ⊕ c) ∨ d) → e) ↔ f'],
    ['a <-> b -> c | d ^ e & !f', 'a ↔ (b → (c ∨ (d ⊕ (e ∧ ¬f))))'],
    ['a -> b -> c', 'a → (b → c)'],
    ['a <-> b <-> c', '(a ↔ b) ↔ c'],
    ['a/\\b\\/-c->--d', '((a ∧ b) ∨ ¬c) → ¬¬d'],
    ['a & # why\n\n b\n(c\n| d)', '(a ∧ b) ∧ (c ∨ d)'],
    ['{{A, !B},\n {C}}', '(A ∨ ¬B) ∧ C'],
    ["A'B + AB’", '(¬A ∧ B) ∨ (A ∧ ¬B)'],
    ["x1x2'(y + z)' + a·b * c", '(x1 ∧ ¬x2 ∧ ¬(y ∨ z)) ∨ (a ∧ b ∧ c)'],
    ['AB +\n CD\nEF', '((A ∧ B) ∨ (C ∧ D)) ∧ EF'],
    ['A\u0305B | rain', '(¬A ∧ B) ∨ rain'],
    ['Ā + "rain" + carry_in', '¬A ∨ rain ∨ carry_in'],
    ['C\\overline{AB} = x_{1}', '(C ∧ ¬(A ∧ B)) ↔ x1'],
    ['v v v --> nand nand nor', '(v ∨ v) → ¬(nand ∧ nor)'],
    ["u v w + v'", '(u ∧ v ∧ w) ∨ ¬v'],
    ['(a nor −b) ⊃ (a XNOR b) ⟹ c \\implies d \\iff e', '(¬(a ∨ ¬b) → (¬(a ⊕ b) → (c → d))) ↔ e'],
    ['{}', '⊤'],
    ['{{}}', '⊥'],
    ['T & F & android & 10 & _x & δ & हिंदी & __proto__', 'T ∧ F ∧ android ∧ 10 ∧ _x ∧ δ ∧ हिंदी ∧ __proto__'],
  ])('reads %j', (text, expected) => expect(read(text)).toBe(expected))

  test('tells goals from lines, and takes two spellings of an accent for one name', () => {
    const { statements, names } = parseLogic('# note\ne\u0301 -> b\n\n⊨ c | \u00e9')
    expect(statements.map(({ line, isGoal }) => [line, isGoal])).toEqual([
      [2, false],
      [4, true],
    ])
    expect(names).toEqual(['\u00e9', 'b', 'c'])
  })

  test.each([
    ['a &\n', '1:3: expected a formula after "&"'],
    ['a\nb c', '2:3: expected a connective'],
    ['a & (b | c\nd', '1:5: this bracket is still open on line 2'],
    ['(a', '1:1: this bracket is never closed'],
    ['a)', '1:2: this bracket closes nothing'],
    ['a\n& b', '2:1: a line cannot start with "&"'],
    ['a . b', '1:3: "." is not part of the language; for "and" write & or *'],
    ['a \\lando b', '1:3: "\\lando" is not part'],
    ['a |= b, c', '1:7: a line has one goal'],
    ['\\overline{a)', '1:12: expected "}"'],
    ['a | ""', '1:5: there is no name'],
    ['a, b', '1:2: commas part the premises'],
    ['a nand b nand c', '1:10: books group a chain with "nand"'],
    ["AB + 'C", '1:6: expected a formula'],
    ['a & "b', '1:5: a name in quotes is never closed'],
    ['{A, B}', '1:2: expected a clause in braces'],
    ['{{A B}}', '1:5: expected "," or "}"'],
    ['{{A},', '1:1: this brace is never closed'],
  ])('locates the fault in %j', (text, fault) => expect(faultOf(text)).toContain(fault))

  test.each(['(', '!', 'a -> ', 'a <-> '])('takes %j up to the limit of nesting, and no further', (level) => {
    const nested = (depth: number) => `${level.repeat(depth)}a${level === '(' ? ')'.repeat(depth) : ''}`
    const deepest = parseFormula(nested(MAX_NESTING))
    expect(evaluate(parseFormula(printFormula(deepest)), () => true)).toBe(true)
    expect(faultOf(nested(MAX_NESTING + 1))).toContain('nested more than the limit')
  })

  test('does not count a long conjunction as nesting', () => {
    expect(evaluate(parseFormula(`${'a & '.repeat(5 * MAX_NESTING)}b`), (name) => name === 'a')).toBe(false)
  })
})

test('letters side by side are a product, unless they spell a known name', () => {
  const read = (text: string) => printFormula(parseFormula(text, ['a', 'b', 'c', 'ab', 'cin']))
  expect(read("ab + ba + acin' + cinn")).toBe('ab ∨ (b ∧ a) ∨ (a ∧ ¬cin) ∨ cinn')
})

test('an argument may stand on one line', () => {
  const { statements } = parseLogic('p, p -> q |= q')
  expect(statements.map(({ formula, isGoal }) => [printFormula(formula), isGoal])).toEqual([
    ['p', false],
    ['p → q', false],
    ['q', true],
  ])
})

test.each(notations)('printing as %s and then parsing is the identity', (notation) => {
  const withoutSpans = (value: unknown) =>
    JSON.stringify(value, (key, field) => (key === 'span' ? undefined : field))
  const letter = fc.constantFrom(...'orvVandb', 'x1', 'é')
  const word = fc.constantFrom(
    'rain',
    'or',
    'nor',
    'x_1',
    'a[3]',
    '10',
    '1',
    'Ā',
    'A\u0305',
    'a "b·\\^{',
    'ab',
  )
  const five = (one: fc.Arbitrary<string>) => fc.array(one, { minLength: 5, maxLength: 5 })
  const anyNames = fc.oneof(five(letter), five(fc.oneof(letter, word)))
  const anyBrackets = fc.constantFrom('fewest', 'clear', 'all')
  const property = fc.property(
    anyFormula,
    anyNames,
    anyBrackets,
    fc.boolean(),
    (shape, names, brackets, knows) => {
      const formula = fold<Formula>(shape, (part, operands) => {
        if (part.kind === 'name') return name(names[someNames.indexOf(part.name)])
        return part.kind === 'constant' ? part : { ...part, operands }
      })
      const known = knows ? names : undefined
      const text = printFormula(formula, notation, { brackets, known })
      expect(withoutSpans(parseFormula(text, known)), text).toBe(withoutSpans(formula))
    },
  )
  fc.assert(property, { numRuns: 500 })
  expect(notationOf(printFormula(parseFormula('!a & b | c'), notation))).toBe(notation)
})

test('the evaluator follows the definition of truth', () => {
  fc.assert(
    fc.property(anyFormula, (formula) => {
      const column = subsets(someNames).map((world) => evaluate(formula, (name) => world.has(name)))
      expect(column).toEqual(truthColumn(formula))
    }),
  )
})
