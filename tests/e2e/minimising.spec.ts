import { expect } from '@playwright/test'
import { headline, press, test } from '../support/window'

const SEGMENTS = 'abcdefg'
const LIT = ['abcdef', 'bc', 'abdeg', 'abcdg', 'bcfg', 'acdfg', 'acdefg', 'abc', 'abcdefg', 'abcdfg']

const cell = (page, name: string, row: number) => page.getByRole('button', { name: `${name} in row ${row}:` })

test('a seven-segment decoder is clicked in, read off its map, and built from NANDs', async ({ page }) => {
  await press(page, /Minimise a truth table/)
  await press(page, 'Add an input')
  for (const [place, name] of [...'ABCD'].entries())
    await page.getByLabel(`Name of input ${place + 1}`).fill(name)
  await page.getByLabel('Name of output 1').fill('a')
  for (let more = 0; more < 6; more++) await press(page, 'Add an output')

  // Segment e is clicked: once for a 1, twice for a don't-care. The others are typed round it.
  for (const row of [0, 2, 6, 8]) await cell(page, 'e', row).click()
  for (let row = 10; row < 16; row++) await cell(page, 'e', row).dblclick()
  await cell(page, 'a', 0).focus()
  for (let row = 0; row < 16; row++) {
    const values = [...SEGMENTS]
      .map((segment) => (row > 9 ? 'x' : Number(LIT[row].includes(segment))))
      .join('')
    await page.keyboard.type(values.slice(0, 4))
    await page.keyboard.press('ArrowRight')
    await page.keyboard.type(values.slice(5))
  }

  await press(page.getByRole('group', { name: 'Output' }), 'e')
  await expect(headline(page)).toContainText('2 terms and 4 literals: proved minimal')
  await expect(page.getByRole('group', { name: 'Minimal form' })).toHaveText("e = B'D' + CD'")
  const map = page.getByRole('group', { name: 'Karnaugh map' })
  await expect(map.locator('.value')).toHaveText([...('1001' + '0001' + 'xxxx' + '10xx')])
  await page.getByText("B'D'", { exact: true }).hover()
  await expect(map.locator('.groups .lit')).toHaveCount(4)
  await expect(map.locator('.cell:not(.faint) .number')).toHaveText(['0', '2', '8', '10'])

  await press(page, 'Check my answer')
  await page.getByLabel('Your expression').fill("D'")
  await expect(headline(page)).toContainText('In row 4')
  await expect(map.locator('[data-row="4"] .value')).toHaveText('1')
  await expect(map.locator('.groups rect')).toHaveCount(2)
  await map.locator('[data-row="4"]').click()
  await expect(cell(page, 'e', 4)).toHaveText('0')
  await page.getByLabel('Your expression').fill("b'd' + cd'")
  await expect(headline(page)).toContainText('Right, and minimal')
  await page.getByLabel('Your expression').fill("B'C'D' + CD'")
  await expect(headline(page)).toContainText("The term B'C'D' can do without C")

  await press(page, 'Build a circuit')
  await press(page, 'NAND only')
  await expect(headline(page)).toContainText(/^\d+ NAND gates, proved equal to the table/)
  await press(page, 'Open in the editor')
  await expect(headline(page)).toContainText('These are equivalent')
  await expect(page.getByLabel('Question')).toHaveValue('table')
  await cell(page, 'e', 1).click()
  await expect(headline(page)).toContainText('These differ on 1 of 16 inputs')
})

test('a formula opens as a table, which takes a paste, an undo and a restart', async ({ page }) => {
  await press(page, /Explore a formula/)
  await page.locator('.monaco-editor').click()
  await page.keyboard.insertText('c | b & a | a & c')
  await press(page, 'Minimise')
  const form = page.getByRole('group', { name: 'Minimal form' })
  await expect(form).toHaveText('value = ab + c')

  await cell(page, 'value', 0).focus()
  await page.evaluate(() => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', 'p\tq\tout\r\n1\t1\t0\r\n0\t0\t1\r\n1\t0\t1\r\n')
    document.activeElement?.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  })
  await expect(form).toHaveText("out = q'")
  await page.keyboard.press('Control+z')
  await expect(form).toHaveText('value = ab + c')
  await page.getByLabel('Formula or minterm list').fill('Σm(1,3,7) + d(5)')
  await page.keyboard.press('Enter')
  await expect(form).toHaveText('value = c')
  await cell(page, 'value', 0).click()
  await expect(page.getByLabel('Formula or minterm list')).toHaveValue('')
  await page.reload()
  await expect(cell(page, 'value', 5)).toHaveText('x')
})
