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
  await expect(page.getByRole('row', { name: 'sticks.v' })).toContainText('after a reset, at step 3')

  await press(page, 'sticks.v')
  await expect(headline(page)).toContainText('These differ at step 3')
  await expect(page.locator('[data-wave="q (Submission)"] .differs')).toHaveCount(1)
  await expect(page.locator('.is-marked td')).toHaveText(['q', '0', '1 ≠'])

  await press(page, 'Close Check many')
  await expect(page.getByRole('dialog')).toContainText('table of verdicts')
})
