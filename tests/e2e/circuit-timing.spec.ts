import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { canvas } from '../support/canvas'
import { openFile, press, test } from '../support/window'

test('a latch of gates holds its value, and shows the race that makes it oscillate', async ({ page }) => {
  await openFile(page, 'gate-latch.circ', readFileSync('tests/fixtures/timing/gate-latch.circ', 'utf8'))
  const waveform = page.getByRole('group', { name: 'Waveform' })
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('finer model')
  await press(waveform, 'Reset')
  const main = canvas(page, 'main')
  await main.click('input s')
  await main.click('input s')
  await expect(waveform).toContainText('Step 2')
  // Low for one step, and then high for two.
  await expect(waveform.locator('[data-wave="q"] path')).toHaveAttribute('d', 'M0,19H24L24,5H72')

  await press(page, 'Shorts, floating and oscillation')
  await expect(page.locator('.hazard')).toContainText('can oscillate, with r=1 s=1, then r=0 s=0')
  await press(page.locator('.hazard'), 'Show')
  await expect(waveform).toContainText('Step 1')
})
