import { mkdirSync, writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { canvas } from '../support/canvas'
import { choose, command, downloaded, headline, openFile, press, test, upload } from '../support/window'

test('XOR is drawn two ways, broken, saved and reopened', async ({ page }) => {
  await press(page, /Compare circuits/)
  const [a, b] = [canvas(page, 'A'), canvas(page, 'B')]
  for (const side of [a, b]) {
    await side.place('Input', 36, 100)
    await side.place('Input', 36, 300)
    await side.place('Output', 425, 200)
  }
  await a.place('XOR', 220, 200)
  await a.wire('input a', 'XOR g1', 'in0')
  await expect(headline(page)).toContainText('floating')
  await a.wire('input b', 'XOR g1', 'in1')
  await a.wire('XOR g1', 'output y', 'in')
  for (const [x, y] of [
    [120, 200],
    [230, 110],
    [230, 290],
    [340, 200],
  ])
    await b.place('NAND', x, y)
  const feeds = {
    g1: ['input a', 'input b'],
    g2: ['input a', 'NAND g1'],
    g3: ['NAND g1', 'input b'],
    g4: ['NAND g2', 'NAND g3'],
  }
  for (const [gate, sources] of Object.entries(feeds))
    for (const [i, source] of sources.entries()) await b.wire(source, `NAND ${gate}`, `in${i}`)
  await b.wire('NAND g4', 'output y', 'in')
  await expect(headline(page)).toContainText('These are equivalent')

  await a.click('input a')
  for (const side of [a, b]) await expect(side.part('output y').locator('.value')).toHaveText('1')

  await b.click('NAND g2')
  await page.getByLabel('Gate type').selectOption('nor')
  await expect(headline(page)).toContainText('These differ on 2 of 4 inputs')
  const seen = new Set()
  for (const turn of [1, 2]) {
    await press(page, 'Next counterexample')
    await expect(page.getByRole('heading', { name: `Counterexample ${turn}` })).toBeVisible()
    const [x, y, left, right] = await Promise.all(
      [a.part('input a'), a.part('input b'), a.part('output y'), b.part('output y')].map(async (part) =>
        Number(await part.locator('.value').textContent()),
      ),
    )
    expect([left, right]).toEqual([x ^ y, 1 - (x ^ y)])
    seen.add(`${x}${y}`)
  }
  expect(seen.size).toBe(2)

  const saved = await downloaded(page, () => page.keyboard.press('Control+s'))
  await press(page, 'Undo')
  await expect(headline(page)).toContainText('These are equivalent')
  await press(page, 'Close Circuits.cwc')
  await press(page, 'Discard changes')
  await openFile(page, 'again.cwc', saved)
  await expect.poll(b.wireCount).toBe(9)
  await expect(headline(page)).toContainText('These differ on 2 of 4 inputs')
  expect(JSON.parse(await downloaded(page, () => press(page, 'Save')))).toEqual(JSON.parse(saved))
})

test('a 4-bit adder is built from a subcircuit, broken and repaired', async ({ page }) => {
  await page.setViewportSize({ width: 1900, height: 1000 })
  await command(page, 'Example: A full adder')
  await page.getByLabel('Circuit on this side').last().waitFor()
  await page.getByRole('button', { name: 'Circuit menu' }).last().click()
  await page.getByRole('menuitem', { name: 'Import a circuit file here…' }).waitFor()
  const reference =
    'module r(input a0, b0, a1, b1, a2, b2, a3, b3, c, output s0, s1, s2, s3, s4); assign {s4,s3,s2,s1,s0} = {a3,a2,a1,a0} + {b3,b2,b1,b0} + c; endmodule'
  await upload(page, () => page.getByRole('menuitem', { name: 'Import a circuit file here…' }).click(), {
    'reference.v': reference,
  })
  await canvas(page, 'reference').side.waitFor()
  await page.getByRole('button', { name: 'Circuit menu' }).first().click()
  await page.getByRole('menuitem', { name: 'New circuit' }).click()

  const adder = canvas(page, 'Circuit')
  async function port(kind: string, name: string, x: number, y: number) {
    await adder.place(kind, x, y)
    await page.getByLabel('Name', { exact: true }).fill(name)
  }
  await port('Input', 'c', 60, 30)
  await port('Output', 's4', 560, 740)
  for (const bit of [0, 1, 2, 3]) {
    const y = 130 + 170 * bit
    await port('Input', `a${bit}`, 60, y - 40)
    await port('Input', `b${bit}`, 60, y + 10)
    await port('Output', `s${bit}`, 560, y)
    await adder.surface.hover({ position: { x: 300, y } })
    await adder.surface.press('h')
    await page.keyboard.type('alf adders\n')
    const cell = `Half adders p${6 + 4 * bit}`
    await adder.wire(`input a${bit}`, cell, 'a')
    await adder.wire(`input b${bit}`, cell, 'b')
    await (bit === 0
      ? adder.wire('input c', cell, 'cin')
      : adder.wire(`Half adders p${2 + 4 * bit}`, cell, 'cin', 'cout'))
    await adder.wire(cell, `output s${bit}`, 'in', 'sum')
  }
  await adder.wire('Half adders p18', 'output s4', 'in', 'cout')
  await expect(headline(page)).toContainText('These are equivalent')

  await adder.click('Half adders p6', { clickCount: 2 })
  await adder.click('AND g3')
  await page.getByLabel('Gate type').selectOption('nor')
  await expect(headline(page)).toContainText('These differ')
  await press(page, 'Find the bug in Circuit')
  await press(page.locator('.card', { hasText: 'Change NOR g3 to AND in Half adders' }), 'Apply')
  await expect(headline(page)).toContainText('These are equivalent')
})

test('parts are copied, deleted and exported, and a proof is certified', async ({ page }) => {
  await command(page, 'Example: De Morgan')
  const { side, part, click } = canvas(page, 'Not both')
  await press(page, 'Certify')
  await expect(page.getByText('An independent checker accepted')).toBeVisible()
  await click('AND g1')
  await page.keyboard.press('Control+c')
  await page.keyboard.press('Control+v')
  await expect(part('AND g3')).toBeVisible()
  await page.keyboard.press('Delete')
  await expect(part('AND g3')).toHaveCount(0)
  await press(side, 'Circuit menu')
  expect(await downloaded(page, () => page.getByRole('menuitem', { name: 'Export as SVG' }).click())).toMatch(
    /^<svg.*<\/svg>$/s,
  )
  await press(side, 'Circuit menu')
  expect(
    await downloaded(page, () => page.getByRole('menuitem', { name: 'Export as PNG' }).click()),
  ).toContain('PNG')

  await page.getByLabel('Question').selectOption('formulas')
  await page.getByLabel('y =').fill('a -> !b')
  await expect(headline(page)).toContainText('These are equivalent')
  await page.getByLabel('Question').selectOption('table')
  await choose(page, 'Table menu', 'Edit as text')
  await page.getByRole('textbox', { name: 'Truth table' }).fill('a b | y\n0 x | 1\n1 1 | 1')
  await press(page, 'Back to the grid')
  await expect(headline(page)).toContainText('These differ on 1 of 4 inputs')
  await choose(page, 'Circuit menu', 'Build from formulas or a table…')
  await press(page, 'Formulas')
  await expect(page.getByRole('dialog')).toContainText('2 gates, proved equal to the formulas')
  await press(page, 'Build')
  await expect(canvas(page, 'Built').part('output carry')).toBeVisible()
})

test('a folder of submissions is checked, and one opens beside the reference', async ({ page }, {
  outputDir,
}) => {
  const bench = (gate: string) => `INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = ${gate}(a, b)\n`
  mkdirSync(outputDir, { recursive: true })
  for (const [name, gate] of Object.entries({ '=right': 'AND', wrong: 'OR', broken: 'WHAT' }))
    writeFileSync(`${outputDir}/${name}.bench`, bench(gate))
  await press(page, 'Check many circuits')
  await upload(page, () => press(page, 'Choose the reference…'), { 'model.bench': bench('AND') })
  await upload(page, () => press(page, 'Choose a folder…'), outputDir)
  await expect(headline(page)).toHaveText('1 equivalent, 1 unreadable and 1 different')
  expect(await downloaded(page, () => press(page, 'Export as CSV'))).toContain("'=right.bench,equivalent")
  await press(page, 'wrong.bench')
  await expect(headline(page)).toContainText('These differ on 2 of 4 inputs')
})

test('a tangled netlist of 400 gates is laid out and answered', async ({ page }) => {
  const numbers = (count: number, first: number) => Array.from({ length: count }, (_, i) => first + i)
  const lines = [
    ...numbers(40, 0).map((i) => `INPUT(n${i})`),
    ...numbers(40, 400).map((i) => `OUTPUT(n${i})`),
    ...numbers(400, 40).map((i) => `n${i} = NAND(n${i - 40}, n${(i * i * 7 + 3) % (i - (i % 40))})`),
  ]
  await openFile(page, 'tangle.bench', lines.join('\n'))
  await expect(headline(page)).toContainText(/n400 (is|can be) 1/)
})
