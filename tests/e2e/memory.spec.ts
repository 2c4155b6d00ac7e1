import { expect } from '@playwright/test'
import { canvas } from '../support/canvas'
import { circ } from '../support/samples'
import { openFile, press, test } from '../support/window'

test('the contents of a ROM are edited, checked as they are typed, and undone', async ({ page }) => {
  const parts = [
    circ.part(4, 'ROM', 300, 100, { addrWidth: 2, dataWidth: 4, contents: '5 6' }),
    circ.part(0, 'Pin', 160, 100, { label: 'a', width: 2 }),
    circ.part(0, 'Pin', 300, 100, { label: 'y', width: 4, output: true, facing: 'west' }),
  ]
  await openFile(page, 'rom.circ', circ.file('2.7.1', circ.circuit('main', ...parts)))
  const shown = canvas(page).part('output y').locator('.value')
  await expect(shown).toHaveText('5')
  await canvas(page).click('ROM p3')
  await press(page, 'Contents…')
  const dialog = page.getByRole('dialog', { name: 'Contents' })
  await expect(dialog.getByRole('textbox')).toHaveValue('0: 5 6')
  await dialog.getByRole('textbox').fill('1c')
  await expect(dialog.getByRole('alert')).toContainText('does not fit in 4 bits')
  await expect(dialog.getByRole('button', { name: 'Apply' })).toBeDisabled()
  await dialog.getByRole('textbox').fill('c')
  await press(dialog, 'Apply')
  await expect(shown).toHaveText('12')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(shown).toHaveText('5')
  await canvas(page).part('ROM p3').dblclick({ force: true })
  await expect(dialog.getByRole('textbox')).toHaveValue('0: 5 6')
})
