import { expect } from '@playwright/test'
import { command, headline, openFile, test } from '../support/window'

test('a malformed file is reported at its place and touches nothing else', async ({ page }) => {
  await command(page, 'Example: Eight queens')
  await openFile(page, 'bad.bench', 'INPUT(a)\nOUTPUT(y)\ny = NOPE(a)\n')
  await expect(page.getByRole('alert')).toContainText('bad.bench:3:5: "NOPE" is not a gate')
  await expect(page.getByRole('navigation').getByRole('button', { name: /^Close/ })).toHaveCount(1)
  await expect(headline(page)).toContainText('Here is a solution')
})

test('unsaved work comes back after a reload', async ({ page }) => {
  await command(page, 'Example: Eight queens')
  await page.getByLabel('Board size').fill('3')
  await expect(headline(page)).toContainText('Impossible')
  await page.reload()
  await expect(page.getByLabel('Board size')).toHaveValue('3')
  await expect(page.getByRole('img', { name: 'unsaved' })).toBeVisible()
})
