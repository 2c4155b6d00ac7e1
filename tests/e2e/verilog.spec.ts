import { expect, type Page } from '@playwright/test'
import { command, downloaded, headline, openFile, press, test } from '../support/window'

async function retype(page: Page, text: string) {
  await page.locator('.monaco-editor:visible').click()
  await page.keyboard.press('Control+a')
  await page.keyboard.insertText(text)
}

test('Verilog is written beside a drawing, mended and saved', async ({ page }) => {
  await command(page, 'Example: A full adder')
  await page.getByRole('button', { name: 'Circuit menu' }).first().click()
  await page.getByRole('menuitem', { name: 'Write Verilog to compare with it' }).click()
  await expect(headline(page)).toContainText('nothing drives sum')

  const adder = (body: string) =>
    `module adder(input a, b, cin, output reg sum, cout);\nalways @* {cout, sum} = ${body}\nendmodule`
  await retype(page, adder('a + b'))
  await expect(headline(page)).toContainText('Line 3: syntax error')
  await retype(page, adder('a & b & cin ? 1 : a + b + cin;'))
  await expect(headline(page)).toContainText('These differ')
  const counterexample = page.getByRole('group', { name: 'Counterexample' })
  await expect(counterexample.locator('.chip')).toHaveText(['a = 1', 'b = 1', 'cin = 1'])
  await expect(counterexample.locator('.is-marked td')).toHaveText(['cout', '1', '0 ≠'])
  await retype(page, adder('a + b + cin;'))
  await expect(headline(page)).toContainText('These are equivalent')

  const saved = await downloaded(page, () => page.keyboard.press('Control+s'))
  await openFile(page, 'again.sv', saved)
  await expect(headline(page)).toContainText('It has 3 inputs and 2 outputs')
  await press(page, 'Draw as gates')
  await expect(page.getByRole('button', { name: 'Close again.cwc' })).toBeVisible()
})

test('clocked Verilog is compared with a drawing step by step', async ({ page }) => {
  await command(page, 'Example: A counter')
  await page.getByRole('button', { name: 'Circuit menu' }).first().click()
  await page.getByRole('menuitem', { name: 'Write Verilog to compare with it' }).click()

  const counter = (wraps: string) =>
    `module m(input clk, count, output reg [3:0] digit = 0, output too_high); assign too_high = digit > 9;
     always @(posedge clk) digit <= ${wraps} ? 0 : digit + count; endmodule`
  await retype(page, counter('count && digit == 9'))
  await expect(headline(page)).toContainText('These differ at step 10')
  const run = page.getByRole('group', { name: 'Counterexample' })
  await expect(run.locator('.is-marked').first().locator('td')).toHaveText(['digit', '10', '0 ≠'])
  await press(page, 'Previous step')
  await expect(run.getByRole('row', { name: 'digit' }).locator('td')).toHaveText(['digit', '9', '9'])
  await retype(page, counter('too_high'))
  await expect(headline(page)).toContainText('These are equivalent for ever')
})
