import { functionOf, type Entry } from '@engine/circuit/analysis/boolean-function'
import { covers, forms, rowsOf, type Cube } from '@engine/circuit/analysis/cube'
import { readDefinitions, readWorking, valuesOfFormula } from '@engine/circuit/analysis/definitions'
import { judge } from '@engine/circuit/analysis/judge'
import { axesOf, piecesOf } from '@engine/circuit/analysis/karnaugh'
import { cubesOf } from '@engine/circuit/analysis/minimal-forms'
import { minimise } from '@engine/circuit/analysis/minimise'
import { writeRowList } from '@engine/circuit/analysis/row-lists'
import { gateStyles, twoLevelCircuit, type GateStyleName } from '@engine/circuit/analysis/two-level'
import { printCubes } from '@engine/circuit/analysis/words'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ask } from '../../support/jobs'

const names = (count: number) => [...'abcdefghijkl'].slice(0, count)
const minimised = (values: readonly Entry[], limit = 10_000) =>
  minimise(
    { inputs: names(Math.log2(values.length)), outputs: [{ name: 'y', values }] },
    { limit, shouldStop: () => false },
  ).outputs[0]
const fromText = (text: string) => minimised(readDefinitions(text).outputs[0].values)

const allCubes = (size: number): Cube[] =>
  Array.from({ length: size ** 2 }, (_, i) => ({ fixed: Math.floor(i / size), bits: i % size })).filter(
    ({ fixed, bits }) => (bits & fixed) === bits,
  )
const keyOf = (cubes: readonly Cube[]) => String(cubes.map(({ fixed, bits }) => `${fixed}/${bits}`).sort())

/** Tries every cube, prime or not, on the first row that is open, with ever more terms. */
function bruteForce(values: readonly Entry[], wanted: number) {
  const rows = [...values.keys()]
  const maskOf = (test: (row: number) => boolean) => rows.reduce((mask, row) => mask | (+test(row) << row), 0)
  const [on, off] = [wanted, 1 - wanted].map((value) => maskOf((row) => values[row] === value))
  const implicants = allCubes(values.length)
    .map((cube) => ({ ...cube, mask: maskOf((row) => (row & cube.fixed) === cube.bits) }))
    .filter(({ mask }) => !(mask & off) && mask & on)
  const extend = (open: number, terms: number): Cube[][] => {
    if (open === 0 || terms === 0) return open === 0 ? [[]] : []
    return implicants
      .filter(({ mask }) => mask & open & -open)
      .flatMap((cube) => extend(open & ~cube.mask, terms - 1).map((rest) => [cube, ...rest]))
  }
  let found: Cube[][] = []
  for (let terms = 0; found.length === 0; terms++) found = extend(on, terms)
  const literals = (cubes: Cube[]) => cubes.flatMap(({ fixed }) => fixed.toString(2).match(/1/g) ?? []).length
  const fewest = Math.min(...found.map(literals))
  const primes = implicants.filter((a) => !implicants.some((b) => b !== a && (a.mask & b.mask) === a.mask))
  const isEssential = (prime) =>
    primes.reduce((own, b) => (b === prime ? own : own & ~b.mask), prime.mask & on)
  return {
    covers: [...new Set(found.filter((cubes) => literals(cubes) === fewest).map(keyOf))].sort(),
    primes: keyOf(primes),
    essential: keyOf(primes.filter(isEssential)),
    proved: 'terms and literals',
    isEveryCover: true,
  }
}

const allOfThree = Array.from({ length: 256 }, (_, code) =>
  Array.from({ length: 8 }, (_, row) => ((code >> row) & 1) as Entry),
)
const seeded = (inputs: number, numRuns: number) =>
  fc.sample(
    fc.array(fc.constantFrom<Entry>(0, 1, 0, 1, 2), { minLength: 2 ** inputs, maxLength: 2 ** inputs }),
    {
      seed: 21,
      numRuns,
    },
  )

it.each([
  ['all functions of three inputs', allOfThree],
  ['seeded ones of four with don’t-cares', seeded(4, 400)],
])('the primes and every minimal form agree with brute force on %s', (_, functions) => {
  for (const values of functions) {
    const output = minimised(values)
    for (const form of forms) {
      const found = output[form]
      expect({
        ...found,
        covers: found.covers.map((_, cover) => keyOf(cubesOf(found, cover))).sort(),
        primes: keyOf(found.primes),
        essential: keyOf(found.primes.filter(({ isEssential }) => isEssential)),
      }).toEqual(bruteForce(values, form === 'sum' ? 1 : 0))
    }
  }
})

it('says when its list of equally small forms is cut short', () => {
  const { values } = readDefinitions('m(0,1,2,5,6,7)').outputs[0]
  expect([1, 2].map((limit) => minimised(values, limit).sum.isEveryCover)).toEqual([false, true])
})

describe.each(Object.keys(gateStyles) as GateStyleName[])('a circuit of %s', (style) => {
  const build = (values: readonly Entry[]) => {
    const cubes = cubesOf(minimised(values, 1)[gateStyles[style].form])
    return twoLevelCircuit(names(Math.log2(values.length)), [{ name: 'y', cubes }], style)
  }
  const parity = Array.from({ length: 256 }, (_, row) => (row.toString(2).split('1').length % 2) as Entry)

  it('computes its function, with only its own gates, none too wide to draw', () => {
    for (const values of [...allOfThree, parity]) {
      const netlist = build(values)
      expect(functionOf({ netlist }).outputs[0].values).toEqual(values)
      const allowed = ['input', 'zero', 'one', ...(style.includes('-') ? ['and', 'or', 'not'] : [style])]
      expect(
        netlist.gates.filter(({ kind, inputs }) => !allowed.includes(kind) || inputs.length > 64),
      ).toEqual([])
    }
  })

  it('is as small as in a textbook for ab + c', () => {
    const { gates } = build(readDefinitions('ab + c').outputs[0].values)
    expect(gates.length - 3).toBe({ 'and-or': 2, 'or-and': 3, nand: 3, nor: 3 }[style])
  })
})

it.each([1, 2, 3, 4, 5, 6])('on a map of %i inputs, a group is drawn over just its own rows', (count) => {
  const axes = axesOf(names(count))
  for (const cube of allCubes(2 ** count)) {
    const drawn = piecesOf(cube, axes).flatMap(({ map, down, across }) =>
      axes.down.steps
        .slice(down.first, down.last + 1)
        .flatMap((y) =>
          axes.across.steps
            .slice(across.first, across.last + 1)
            .map((x) => axes.maps.steps[map].bits | y.bits | x.bits),
        ),
    )
    expect(drawn.sort((a, b) => a - b)).toEqual(rowsOf(cube, count))
    expect(drawn.every((row) => covers(cube, row))).toBe(true)
  }
})

describe('an expression of one’s own', () => {
  const inputs = names(3)
  const marked = (text: string, of = 'ab + c') =>
    judge(readWorking(text, inputs)[0], inputs, fromText(of), 'sum')

  it.each([
    ['c + ba', { kind: 'minimal', form: 'sum' }],
    ['y = (a + c)(b + c)', { kind: 'minimal', form: 'product' }],
    ['a + c', { kind: 'wrong', rows: [4] }],
    ["abc' + c", { kind: 'not minimal', slack: { input: 'c' } }],
    ["ab + c + aa'", { kind: 'not minimal', size: { terms: 3, literals: 5 } }],
    ["((ab)'c')'", { kind: 'not two-level' }],
  ])('%s', (text, expected) => expect(marked(text)).toMatchObject(expected))

  it('may be larger than needed though no term is spare', () => {
    expect(marked("a'b' + a'c' + ac + ab", 'm(0,1,2,5,6,7)')).toMatchObject({
      kind: 'not minimal',
      slack: undefined,
    })
  })

  it('is minimal if it is one that was printed', () => {
    for (const values of [...allOfThree, ...seeded(3, 50)])
      for (const form of forms) {
        const output = minimised(values)
        const text = printCubes(cubesOf(output[form]), form, inputs, 'algebra')
        expect(judge(readWorking(text, inputs)[0], inputs, output, form).kind, text).toBe('minimal')
      }
  })
})

describe('a working as it stands on the blackboard', () => {
  const outputOf = (text: string) =>
    readDefinitions(text).outputs.map(({ name, values }) => `${name} ${values.join('')}`)

  it.each([
    ["Y = A'BC + AB'C + ABC' + ABC = AB + BC + AC", 'Y 00010111'],
    ["Y(A,B) = m(1,2) = A'B + AB'", 'Y 0110'],
    ["F' = AB + A'B'", 'F 0110'],
    ['F̄ = A + B', 'F 1000'],
    ['¬F = A + B', 'F 1000'],
    ['F = A <=> B', 'F 1001'],
    ['F = (A = B)', 'F 1001'],
  ])('%s is %s', (text, expected) => expect(outputOf(text)).toEqual([expected]))

  it('refuses a step that changes the function', () =>
    expect(() => readDefinitions('Y = AB + A = B')).toThrow('"B" is not equal to "AB + A" in row 1'))

  it('gives every step of an answer, and complements them where the output is', () => {
    const steps = readWorking("F' = ab + ab' = a", ['a', 'b'])
    expect(steps.map((step) => valuesOfFormula(step, ['a', 'b']).join(''))).toEqual(['1100', '1100'])
  })
})

describe('a list of rows', () => {
  it.each([
    'Σm(1,3,7) + d(5)',
    '∑ m (1, 3, 7) + ∑ d (5)',
    'Σ(1 3 7), x(5)',
    'f = m(1,3,7)+d(5)',
    'F(a,b,c) = sum m(1,3,7) + dc(5)',
    '\\sum m(1,3,7) + d(5)',
    'minterms(1,3,7) + d(5)',
    'ΠM(0,2,4,6) · D(5)',
    'prod(0,2,4,6) * d(5-5)',
    'M(0,2,4,6) d(5)',
    'PM(0,2,4,6).d(5)',
  ])('%s', (text) =>
    expect(readDefinitions(text)).toMatchObject({
      inputs: names(3),
      outputs: [{ values: [0, 1, 0, 1, 0, 2, 0, 1] }],
    }),
  )

  it('is read as it is written', () => {
    for (const values of [...seeded(3, 30), allOfThree[0], allOfThree[255]])
      for (const form of forms)
        expect(readDefinitions(`f(a,b,c) = ${writeRowList(values, form)}`).outputs[0].values).toEqual(values)
  })

  it.each([
    ['f(a,b) = m(4)', 'there is no row 4'],
    ['m(1) + d(1)', 'row 1 is listed both'],
    ['m(1) + M(2)', 'give one list'],
    ['m(1) + a', 'expected a list'],
    ['Σm(1,b)', '"b" is neither'],
    ['m(0-99999999999)', 'more than 12 inputs'],
    ['f(a,a) = m(1)', 'the same name'],
  ])('%s is refused', (text, message) => expect(() => readDefinitions(text)).toThrow(message))
})

it.each([
  ['f.logic', 'c | b & a', 'ab + c'],
  ['f.logic', 'y = ba + c', 'ab + c'],
  ['f.txt', 'y = Σm(1,3,5,6,7)', 'ab + c'],
  ['f.truth', 'a b c | y\n1 1 x | 1\nx x 1 | 1\n0 x 0 | 0\n1 0 0 | 0', 'ab + c'],
  ['f.csv', 'in:n,out:y\n0,0\n1,0\n2,1', 'n[1]'],
  ['f.bench', 'INPUT(a)\nINPUT(b)\nOUTPUT(y)\nn = NAND(a, b)\ny = AND(a, n)', "ab'"],
])('%s is minimised: %s', async (name, content, expected) => {
  const { result } = await ask('minimise', { source: { file: { name, content } } })
  expect(printCubes(cubesOf(result.outputs[0].sum), 'sum', result.inputs, 'algebra')).toBe(expected)
})
