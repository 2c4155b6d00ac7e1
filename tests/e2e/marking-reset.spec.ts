import { mkdirSync, writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { headline, press, test, upload } from '../support/window'

const toggle = (next: string) =>
  `module m(input clk, rst, t, output reg q); always @(posedge clk) q <= rst ? 0 : ${next}; endmodule`

test('Verilog without start values is marked after its reset, and opens with a waveform', async ({ page }, {
  outputDir,
}) => {
  mkdirSync(outputDir, { recursive: true })
  writeFileSync(`${outputDir}/sticks.v`, toggle('q | t'))
  await press(page, 'Check many circuits')
  await upload(page, () => press(page, 'Choose the reference…'), { 'model.v': toggle('q ^ t') })
  await upload(page, () => press(page, 'Choose a folder…'), outputDir)
  await expect(page.getByRole('row', { name: 'sticks.v' })).toContainText(
    'at step 3, counting the reset as step 0',
  )

  await press(page, 'sticks.v')
  await expect(headline(page)).toContainText('These differ at step 3')
  await expect(page.locator('[data-wave="q (Submission)"] .differs')).toHaveCount(1)
  await expect(page.locator('.is-marked td')).toHaveText(['q', '0', '1 ≠'])
  await expect(page.locator('.uncompared')).toHaveCount(1)
  await press(page, 'Draw as gates')
  await expect(page.getByRole('button', { name: 'Close sticks.cwc' })).toBeVisible()
  await expect(headline(page)).toContainText('These differ at step 2')

  await press(page, 'Close Check many')
  await expect(page.getByRole('dialog')).toContainText('table of verdicts')
})

test('a late fault is found by default, and a limit on the steps passes nothing', async ({ page }, {
  outputDir,
}) => {
  const counter = (wraps: string) =>
    `module m(input clk, rst, output reg [5:0] q); always @(posedge clk) q <= rst | ${wraps} ? 0 : q + 1; endmodule`
  mkdirSync(outputDir, { recursive: true })
  writeFileSync(`${outputDir}/late.v`, counter('q == 60'))
  await press(page, 'Check many circuits')
  await upload(page, () => press(page, 'Choose the reference…'), { 'model.v': counter('q == 59') })
  await upload(page, () => press(page, 'Choose a folder…'), outputDir)
  await expect(page.getByRole('row', { name: 'late.v' })).toContainText(
    /at step 61, .*rst = 1 \(0 for 6. steps\).*q is 60, not 0/,
  )

  await page.getByText('Which circuit, ports, inputs and steps').click()
  await page.getByLabel('Limit the steps to check').check()
  await expect(headline(page)).toHaveText('1 not proved')
  await press(page, 'late.v')
  await press(page, 'Check for ever')
  await expect(headline(page)).toContainText('These differ at step 61')

  await page.getByText('Check many', { exact: true }).click()
  await page.getByRole('row', { name: 'late.v' }).getByRole('button').click()
  await expect(headline(page)).toContainText('These differ at step 61')
  await expect(page.getByRole('button', { name: 'Close late.v' })).toHaveCount(1)
})
