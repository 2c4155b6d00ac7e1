import { readFileSync } from 'node:fs'
import { evaluate } from '@engine/formula/evaluate'
import { namesIn } from '@engine/formula/formula'
import { parseFormula } from '@engine/formula/parse'
import { algorithms, clauseSetOf } from '@engine/textbook/algorithms'
import { implicationChain, parityChains, pigeonhole } from '@engine/textbook/generators'
import { isHorn } from '@engine/textbook/horn'
import { smallRefutation } from '@engine/textbook/refutation'
import { branchingRules, dpllRules } from '@engine/textbook/step'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyClauses, bruteForce, cnfOf } from '../../support/clauses'
import { ask } from '../../support/jobs'

const N = 6
const sourceOf = (content: string) => ({ file: { name: 'a.logic', content } })
const exercise = (name: string) => sourceOf(readFileSync(`examples/logic/${name}.logic`, 'utf8'))
const formsOf = async (source) =>
  Object.fromEntries((await ask('transform', { source })).result.map((form) => [form.title, form]))

it.each(Object.keys(algorithms))('%s agrees with brute force', (name) => {
  const settings = fc.record({
    branching: fc.constantFrom(...branchingRules),
    without: fc.subarray([...dpllRules]),
  })
  const property = fc.property(anyClauses(N, 24, name === 'two-sat' ? 2 : 4), settings, (all, chosen) => {
    const clauses = name === 'horn' ? all.filter(isHorn) : all
    const models = bruteForce(N, clauses)
    const { kind, model } = [...algorithms[name](clauseSetOf(cnfOf(N, clauses)), chosen)].at(-1)
    expect(kind).toBe(models.length > 0 ? 'sat' : 'unsat')
    const row = model?.reduce((bits, literal) => bits | (literal > 0 ? 1 << (literal - 1) : 0), 0)
    if (model) expect(name === 'horn' ? [models.reduce((a, b) => a & b)] : models).toContain(row)
  })
  fc.assert(property, { numRuns: 400 })
})

it('every transformation keeps what it claims', () => {
  const { text } = fc.letrec((tie) => ({
    text: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('p', 'q', 'n1', '0', '1'),
      tie('text').map((inner) => `!${inner}`),
      fc
        .tuple(
          fc.constantFrom('&', '|', '^', '->', '<->'),
          fc.array(tie('text'), { minLength: 2, maxLength: 3 }),
        )
        .map(([sign, parts]) => `(${parts.join(sign)})`),
    ),
  }))
  const property = fc.asyncProperty(text, async (written) => {
    const original = parseFormula(written)
    for (const { keeps, text: result, refusal } of Object.values(await formsOf(sourceOf(written)))) {
      if (refusal) continue
      const names = namesIn(original)
      for (let row = 0; row < 2 ** names.length; row++) {
        const valueOf = (name) => ((row >> names.indexOf(name)) & 1) === 1
        const fixed = names.map((name) => (valueOf(name) ? name : `!${name}`))
        const canHold = async () =>
          (await ask('solve', { source: sourceOf([result, ...fixed].join('\n')) })).result.status === 'sat'
        expect(keeps === 'equivalence' ? evaluate(parseFormula(result), valueOf) : await canHold()).toBe(
          evaluate(original, valueOf),
        )
      }
    }
  })
  return fc.assert(property, { numRuns: 150 })
})

it('generates families that have no model', () => {
  for (const cnf of [pigeonhole(3), implicationChain(9), parityChains(5, 1)])
    expect(bruteForce(cnf.variableCount, clauseSetOf(cnf).clauses)).toEqual([])
  expect(smallRefutation(implicationChain(3))?.at(-1)?.clause).toBe('⊥')
})

describe('the exercise', () => {
  const trace = async (name, algorithm, more = {}) =>
    (await ask('trace', { source: exercise(name), algorithm, ...more })).events

  it('refutable has one counter-model', async () => {
    const { events } = await ask('enumerate', { source: { ...exercise('refutable'), question: 'refute' } })
    expect(events.map(({ values }) => values)).toEqual([[true, true, true]])
  })

  it('negated-syllogism has 4 clauses by rewriting, and 7 names and 21 clauses by definition', async () => {
    const forms = await formsOf(exercise('negated-syllogism'))
    expect(forms['CNF by rewriting'].text).toBe('(¬p ∨ q) ∧ (¬p ∨ ¬q ∨ r) ∧ p ∧ ¬r')
    expect(forms['Definitional CNF (Tseitin)']).toMatchObject({ rows: 21, steps: { length: 7 } })
  })

  it.each(['parity-chain', 'pairs-blowup'])('%s has 32 clauses by rewriting', async (name) => {
    expect((await formsOf(exercise(name)))['CNF by rewriting'].rows).toBe(32)
  })

  it.each([3, 10, 40])(
    'chains of %i: the definitional form is linear, and there are n + 1 models',
    async (n) => {
      const names = Array.from({ length: n }, (_, i) => `p${i}`)
      expect((await formsOf(sourceOf(names.join(' <-> '))))['Definitional CNF (Tseitin)'].rows).toBe(
        4 * (n - 1) + 1,
      )
      expect(
        (
          await ask('count', {
            source: sourceOf(
              names
                .slice(1)
                .map((name, i) => `p${i} -> ${name}`)
                .join('\n'),
            ),
          })
        ).result.count,
      ).toBe(String(n + 1))
    },
  )

  it('units-only needs unit propagation alone', async () => {
    expect(
      (await trace('units-only', 'dpll')).map(({ kind, text }) =>
        kind === 'unit' ? text.slice(-3, -1) : kind,
      ),
    ).toEqual(['¬D', '¬C', '¬B', '¬A', 'sat'])
  })

  it('pure-literals needs no split', async () => {
    expect(new Set((await trace('pure-literals', 'dpll')).map(({ kind }) => kind))).toEqual(
      new Set(['unit', 'pure', 'sat']),
    )
  })

  it('two-boxes takes two blocking clauses', async () => {
    const { events, result } = await ask('enumerate', { source: exercise('two-boxes'), textbook: true })
    expect([events.map(({ blockingClause }) => blockingClause).sort(), result.complete]).toEqual([
      ['A ∨ ¬B', '¬A ∨ B'],
      true,
    ])
  })

  it('resolution yields the empty clause in any order of elimination', async () => {
    const { names } = (await ask('solve', { source: exercise('resolution') })).result
    const property = fc.asyncProperty(
      fc.shuffledSubarray([...names], { minLength: names.length }),
      async (decisions) => {
        expect((await trace('resolution', 'dp', { decisions })).at(-2)?.add).toEqual([])
      },
    )
    await fc.assert(property, { numRuns: 50 })
  })

  it('first-uip learns x3 ∨ ¬x8 and jumps to level 2', async () => {
    const sentences = (await trace('first-uip', 'cdcl', { decisions: ['x1', '-x3', 'x7'] }))
      .map(({ text }) => text)
      .join(' ')
    expect(sentences).toMatch(
      /Conflict at level 3.*first UIP is x8\. Learn x3 ∨ ¬x8\. Jump back to level 2\./,
    )
  })
})
