import { expect, type Page } from '@playwright/test'
import { canvas, type Spot } from '../support/canvas'
import { command, headline, press, test } from '../support/window'

const between = (a: Spot, b: Spot, share = 0.5): Spot => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
]
const lines = (page: Page) =>
  page.locator('.still .line').evaluateAll((all) => all.map((line) => line.getAttribute('d')))
const hint = (page: Page) => page.locator('.hint')

/** One circuit that fills the window, compared with formulas. */
async function blankSheet(page: Page) {
  await press(page, /Compare circuits/)
  await page.getByRole('combobox', { name: 'Question' }).selectOption('formulas')
  await expect(page.getByRole('application')).toHaveCount(1)
  return canvas(page)
}

async function expectFullAdder(page: Page) {
  await page.getByRole('combobox', { name: 'Question' }).selectOption('formulas')
  await page.getByLabel('y =').fill('a ^ b ^ c')
  await page.getByLabel('z =').fill('a & b | c & (a | b)')
  await expect(headline(page)).toContainText('These are equivalent')
}

test('a full adder is drawn with the mouse in at most 20 gestures', async ({ page }) => {
  const sheet = await blankSheet(page)
  const { x: left, y: top } = (await sheet.surface.boundingBox())!
  /** A wire that is let go on the empty canvas asks for the part at its end. */
  async function growTo(from: Spot, x: number, y: number, title: string) {
    await sheet.drag(from, [left + x, top + y])
    await page
      .getByRole('dialog')
      .getByRole('option', { name: new RegExp(`^${title}\\b`) })
      .first()
      .click()
  }
  await sheet.place('Input', 80, 100)
  await growTo(await sheet.pin('input a', 'out'), 240, 100, 'XOR')
  await growTo(await sheet.pin('XOR g1', 'in1'), 100, 180, 'Input')
  await growTo(await sheet.pin('XOR g1', 'out'), 480, 110, 'XOR')
  await growTo(await sheet.pin('XOR g2', 'in1'), 100, 260, 'Input')
  await growTo(await sheet.pin('XOR g2', 'out'), 780, 120, 'Output')
  await growTo(between(await sheet.pin('XOR g1', 'out'), await sheet.pin('XOR g2', 'in0')), 480, 320, 'AND')
  await sheet.drag(await sheet.pin('input c', 'out'), await sheet.body('AND g3'))
  await growTo(between(await sheet.pin('input a', 'out'), await sheet.pin('XOR g1', 'in0')), 480, 420, 'AND')
  await sheet.drag(await sheet.pin('input b', 'out'), await sheet.body('AND g4'))
  await growTo(await sheet.pin('AND g3', 'out'), 640, 370, 'OR')
  await sheet.wire('AND g4', 'OR g5', 'in1')
  await growTo(await sheet.pin('OR g5', 'out'), 780, 380, 'Output')

  const stretch = between(await sheet.pin('XOR g2', 'out'), await sheet.pin('output y', 'in'))
  await sheet.click(stretch)
  await sheet.drag(stretch, [stretch[0], stretch[1] - 50])
  await expect(page.locator('.still .line[d*=",70L"]')).toHaveCount(1)
  expect(sheet.gestures()).toBeLessThanOrEqual(20)
  await expect(page.locator('.still .dots')).toHaveCount(4)
  await expectFullAdder(page)
})

test('a full adder is drawn, wired and unwired from the keyboard alone', async ({ page }) => {
  await page.getByRole('button', { name: /Compare circuits/ }).press('Enter')
  const { surface, wireCount } = canvas(page, 'A')
  async function pick(opener: string, words: string) {
    await expect(surface).toBeFocused()
    await page.keyboard.press(opener)
    await page.getByRole('dialog').waitFor()
    await page.keyboard.type(`${words}\n`)
  }
  const parts: [string, ...string[]][] = [
    ['input'],
    ['input'],
    ['input'],
    ['xor', 'input a', 'input b'],
    ['xor', 'XOR g1', 'input c'],
    ['and', 'XOR g1', 'input c'],
    ['and', 'input a', 'input b'],
    ['or', 'AND g3', 'AND g4'],
    ['output', 'XOR g2'],
    ['output', 'OR g5'],
  ]
  for (const [title, ...sources] of parts) {
    await pick(title[0], title.slice(1))
    for (const source of sources) await pick('Enter', `From ${source}`)
  }
  await pick('Enter', 'Remove')
  await expect.poll(wireCount).toBe(11)
  await pick('Enter', 'From OR g5')
  await expect(surface).toBeFocused()
  await expectFullAdder(page)
})

test('wires are picked up, spliced, drawn by clicks and refused with a reason', async ({ page }) => {
  const sheet = await blankSheet(page)
  for (const [title, x, y] of [
    ['Input', 80, 100],
    ['Input', 80, 300],
    ['Output', 700, 100],
    ['Output', 700, 300],
  ] as const)
    await sheet.place(title, x, y)
  const [a, b, y, z] = await Promise.all([
    sheet.pin('input a', 'out'),
    sheet.pin('input b', 'out'),
    sheet.pin('output y', 'in'),
    sheet.pin('output z', 'in'),
  ])
  await sheet.drag(a, y)
  await page.mouse.move(...between(a, y))
  await expect(hint(page)).toContainText('input a = 0')
  await sheet.drag(b, between(a, y))
  await expect(hint(page)).toContainText('Input b and input a would drive the same wire')

  await sheet.drag(y, z)
  expect(await sheet.wireCount()).toBe(1)
  await sheet.click(b)
  await page.keyboard.press('Escape')
  await sheet.click(y)
  await sheet.click([y[0] - 100, y[1] - 60])
  await sheet.click([b[0] - 60, b[1] + 60])
  await sheet.click('input b')
  expect(await sheet.wireCount()).toBe(2)
  await page.keyboard.press('Control+z')
  await sheet.drag(b, y)
  await page.keyboard.press('Control+z')
  await sheet.drag(z, y)
  await sheet.drag(b, z)

  await sheet.place('NOT', 400, 300)
  await page.getByLabel('y =').fill('a')
  await page.getByLabel('z =').fill('!b')
  await expect(headline(page)).toContainText('These are equivalent')
  await sheet.drag(y, b)
  await page.getByLabel('y =').fill('b')
  await expect(headline(page)).toContainText('These are equivalent')
})

test('parts are boxed, moved and back, renamed and made a subcircuit, with the verdict unchanged', async ({
  page,
}) => {
  await command(page, 'Example: A full adder')
  const sheet = canvas(page, 'Majority')
  await expect(headline(page)).toContainText('These are equivalent')
  const before = await lines(page)
  const gate = await sheet.body('OR g5')
  await sheet.drag(gate, [gate[0] + 10, gate[1] + 45])
  expect(await lines(page)).not.toEqual(before)
  await sheet.drag([gate[0] + 10, gate[1] + 45], gate)
  expect(await lines(page)).toEqual(before)

  await sheet.click('input a', { clickCount: 2 })
  await page.keyboard.type('first\n')
  await expect(sheet.part('input first').locator('.value')).toHaveText('0')

  const { x, y, width, height } = (await sheet.surface.boundingBox())!
  await sheet.drag([x + 4, y + 50], [x + width - 4, y + height - 70])
  await sheet.click('OR g5', { button: 'right' })
  await page.getByRole('menuitem', { name: 'Make a subcircuit of this' }).click()
  await expect(sheet.surface.locator('.still .part')).toHaveCount(6)
  await expect(headline(page)).toContainText('These are equivalent')
})

test('a state machine is wired round its flip-flops, and an input that is its clock ticks it', async ({
  page,
}) => {
  const sheet = await blankSheet(page)
  await page.getByRole('combobox', { name: 'Question' }).selectOption('signal')
  await sheet.place('Input', 110, 420)
  for (const [x, y] of [
    [300, 230],
    [590, 200],
  ]) {
    await sheet.surface.hover({ position: { x, y } })
    await sheet.surface.press('d')
    await page.keyboard.type('ff\n')
  }
  await sheet.place('Output', 820, 130)
  const [first, second] = ['D flip-flop p2', 'D flip-flop p3']
  for (const flipFlop of [first, second]) await sheet.wire('input a', flipFlop, 'clock')
  await sheet.wire(first, second, 'd', 'q')
  await sheet.wire(second, first, 'd', '¬q')
  await sheet.wire(second, 'output y', 'in', 'q')
  await expect(headline(page)).toContainText('can be 1 at step 2')
  await sheet.click('input a')
  await expect(page.getByRole('group', { name: 'Waveform' }).getByRole('heading')).toHaveText('Step 3')
  await expect(page.locator('.stranded')).toHaveCount(0)
})
