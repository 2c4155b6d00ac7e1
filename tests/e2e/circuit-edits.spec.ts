import { mkdirSync, writeFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import { canvas } from '../support/canvas'
import { circ } from '../support/samples'
import { choose, command, downloaded, headline, openFile, press, test, upload } from '../support/window'

async function rename(page: Page, label: string, name: string) {
  await canvas(page).click(label)
  await page.getByLabel('Name', { exact: true }).selectText()
  await page.keyboard.type(name)
}

const lampFile = (gate: string, ...more: string[]) =>
  circ.file(
    '2.7.1',
    circ.circuit(
      'main',
      circ.input('a', 50, 80),
      circ.input('b', 50, 120),
      circ.part(1, `${gate} Gate`, 100, 100),
      circ.part(5, 'LED', 100, 100, { label: 'y' }),
      ...more,
    ),
  )

test('formulas and tables say what they cover, and follow renamed ports', async ({ page }) => {
  await command(page, 'Example: An ALU with a bug')
  await expect(headline(page)).toContainText('These differ')
  await page.getByLabel('Question').selectOption('table')
  await expect(headline(page)).toContainText('Fill in the table')
  await expect(page.getByRole('button', { name: /Find the bug/ })).toHaveCount(0)
  await choose(page, 'Table menu', 'Fill with 1')
  await choose(page, 'Table menu', 'Fill with x')
  await expect(headline(page)).toContainText('nothing to compare')

  await command(page, 'Example: A full adder')
  await page.getByRole('region', { name: 'Circuit Half adders' }).waitFor()
  await page.getByRole('combobox', { name: 'Question' }).selectOption('formulas')
  await page.getByLabel('sum =').fill('a ^ b ^ cin')
  await expect(headline(page)).toContainText('Equivalent, but cout is not checked')
  await rename(page, 'output sum', 'cout of nothing')
  await rename(page, 'input cin', 'a carry')
  await expect(page.getByLabel('cout of nothing =')).toHaveValue('a ^ b ^ "a carry"')
  await page.getByLabel('cout =').fill('a & b | "a carry" & (a | b)')
  await expect(headline(page)).toContainText('These are equivalent')

  await page.getByRole('combobox', { name: 'Question' }).selectOption('table')
  await choose(page, 'Table menu', 'Edit as text')
  const table = page.getByRole('textbox', { name: 'Truth table' })
  await table.fill((await table.inputValue()).replace('0 0 0 | x x', '0 0 0 | 0 0'))
  await expect(headline(page)).toContainText('where the table gives')
  await table.fill((await table.inputValue()).replace('1 1 1 | x x', '1 1 1  |  0 0'))
  await expect(headline(page)).toContainText('These differ')
  await expect(table).toHaveValue(/1 1 1 {2}\|/)
  await table.fill('a b\n0 0')
  await expect(headline(page)).toContainText('Not ready to check')
})

test('a run ticked by hand outlasts new names', async ({ page }) => {
  await command(page, 'Example: A counter')
  const waveform = page.getByRole('group', { name: 'Waveform' })
  await expect(headline(page)).toContainText('can be 1 at step 10')
  await press(waveform, 'Reset')
  await canvas(page).click('input count')
  for (let tick = 0; tick < 3; tick++) await press(waveform, 'Tick')
  await page.locator('.still .part[aria-label^="Counter"]').click({ force: true })
  await page.getByLabel('Name', { exact: true }).fill('units')
  await rename(page, 'output too high', 'over')
  await expect(headline(page)).toContainText('“over” can be 1 at step 10')
  await expect(waveform.getByRole('heading')).toHaveText('Step 3')
  await expect(canvas(page).part('output digit').locator('.value')).toHaveText('3')
  await press(waveform, 'Show the run that was found')
  await expect(waveform.getByRole('heading')).toHaveText('Step 10')
})

test('parts take their subcircuits to another document, and typing a number costs no wires', async ({
  page,
}) => {
  await command(page, 'Example: Two 32-bit adders')
  await page.getByRole('application').first().press('Control+a')
  await page.keyboard.press('Control+c')
  await command(page, 'Example: A full adder')
  await page.getByRole('region', { name: 'Circuit Half adders' }).waitFor()
  await page.getByRole('button', { name: 'Circuit menu' }).first().click()
  await page.getByRole('menuitem', { name: 'New circuit' }).click()
  await page.getByRole('application').first().press('Control+v')
  await page.getByRole('combobox', { name: 'Question' }).selectOption('signal')
  await expect(headline(page)).toContainText(/sum\[0\] (is|can be) 1/)

  await page.getByRole('combobox', { name: 'Circuit on this side' }).selectOption('Majority')
  await canvas(page).click('OR g5')
  const before = await canvas(page).wireCount()
  await page.getByRole('spinbutton', { name: 'Inputs' }).selectText()
  await page.keyboard.type('20')
  await expect(canvas(page).part('OR g5').locator('[data-pin]')).toHaveCount(21)
  expect(await canvas(page).wireCount()).toBe(before)
})

test('the remarks of an import stay beside the verdict until they are dismissed', async ({ page }) => {
  const remarks = page.getByRole('list', { name: 'Remarks' })
  await openFile(page, 'lamp.circ', lampFile('AND', circ.part(5, 'TTY', 300, 300)))
  await expect(headline(page)).toContainText('y is 1 on 1 of 4 inputs')
  const saved = await downloaded(page, () => page.keyboard.press('Control+s'))
  await openFile(page, 'again.cwc', saved)
  await expect(remarks).toContainText('TTY is left out')
  await press(page, 'Dismiss the remark from the import')
  await expect(remarks).toHaveCount(0)
  await press(page, 'Undo')
  await expect(remarks).toContainText('TTY is left out')
})

test('each row of a batch has its own remarks, and says what it leaves unchecked', async ({ page }, {
  outputDir,
}) => {
  const files = {
    plain: lampFile('OR'),
    printing: lampFile('AND', circ.part(5, 'TTY', 300, 300)),
    watched: lampFile('AND', circ.output('y', 100, 100), circ.part(5, 'LED', 50, 80, { label: 'spy' })),
  }
  mkdirSync(outputDir, { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(`${outputDir}/${name}.circ`, text)
  await press(page, 'Check many circuits')
  await upload(page, () => press(page, 'Choose the reference…'), { 'model.circ': lampFile('AND') })
  await upload(page, () => press(page, 'Choose a folder…'), outputDir)
  await expect(headline(page)).toHaveText(
    '1 different, 1 equivalent and 1 equivalent in part; 1 with remarks',
  )
  await expect(page.getByRole('row', { name: 'printing' })).toContainText('TTY is left out')
  await expect(page.getByRole('row', { name: 'watched' })).toContainText('spy is not checked')
})

test('parts are copied by the context menu, and by the events of the Edit menu', async ({ page }) => {
  await command(page, 'Example: A full adder')
  const parts = page.getByRole('application').first().locator('.still .part')
  await parts.first().waitFor()
  const before = await parts.count()
  for (const item of ['Copy', 'Paste']) {
    await canvas(page).click('OR g5', { button: 'right' })
    await page.getByRole('menuitem', { name: item }).click()
  }
  await expect(parts).toHaveCount(before + 1)
  await expect(page.getByRole('application').first()).toBeFocused()
  await page.evaluate(() => document.execCommand('cut'))
  await expect(parts).toHaveCount(before)
})
