import { expect } from '@playwright/test'
import { choose, command, downloaded, headline, openFile, press, test } from '../support/window'

test('the 92 queens are filtered down to those with a queen in a corner', async ({ page }) => {
  await command(page, 'Example: Eight queens')
  await press(page, 'Find all')
  await expect(headline(page)).toContainText('92 solutions, all found')
  const squares = page.getByRole('group', { name: 'Picture' }).locator('.pickable')
  await squares.nth(0).click()
  await expect(headline(page)).toContainText(/4 solutions, all found.*The whole problem has 92/)
  await squares.nth(7).click()
  await expect(headline(page)).toContainText('No solution passes all of these filters')
  await press(page, 'Any of them will do')
  await expect(headline(page)).toContainText('8 solutions, all found')
  await press(page, 'Filter')
  await press(page.getByRole('dialog'), 'row8')
  await press(page.getByRole('dialog'), '1')
  await press(page, 'Shares')
  await press(page, 'row8 is 8: 0%')
  await expect(headline(page)).toContainText('Shares of all 16 solutions')
  await expect(page.getByRole('button', { name: 'row8 is 8: 25%' })).toBeVisible()

  await press(page, 'Gallery')
  await expect(page.getByLabel('Solution 1', { exact: true }).locator('[data-mark=differs]')).toHaveCount(0)
  await expect(page.getByLabel('Solution 2', { exact: true }).locator('[data-mark=differs]')).not.toHaveCount(
    0,
  )
  await press(page, 'Count')
  await expect(headline(page)).toContainText('Exactly 16 solutions')
  const lines = (await downloaded(page, () => choose(page, 'Export', 'All that pass as CSV')))
    .trim()
    .split('\n')
  expect(new Set(lines.slice(1)).size).toBe(16)
  for (const line of lines.slice(1)) expect(line).toMatch(/^[18],|,[18]$/)
})

test('models are told apart by some variables, and shown as patterns', async ({ page }) => {
  await openFile(page, 'a.logic', 'a | b & c')
  await press(page, 'Models')
  await press(page, 'Find all')
  await press(page, 'Patterns')
  await expect(headline(page)).toContainText('5 models in 2 patterns, all found')
  await press(page, 'Tell apart by')
  for (const name of ['a', 'b']) await page.getByRole('checkbox', { name, exact: true }).check()
  await press(page, 'Done')
  await expect(headline(page)).toContainText('3 models in 2 patterns, all found')
})
