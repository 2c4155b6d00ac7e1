import { expect, type Page } from '@playwright/test'
import { ruler } from '../support/ruler'
import { headline, openFile, press, test } from '../support/window'

test('a long search shows how far it has come, also after Stop, and a quick one does not', async ({
  page,
}) => {
  const plot = page.getByRole('figure', { name: 'The search over time' })
  await openFile(page, 'long.fzn', ruler(12))
  await expect(plot).toBeVisible()
  await press(page, 'Stop')
  await expect(page.getByRole('button', { name: 'Keep searching' })).toBeVisible()

  const [best, limit] = (await plot.locator('b').allTextContents()).map(Number)
  // The shortest ruler with twelve marks is 85 long.
  expect(best).toBeGreaterThanOrEqual(85)
  expect(limit).toBeLessThanOrEqual(85)
  await expect(headline(page)).toContainText(`Best so far: ${best}`)
  await expect(headline(page)).toContainText(`at most ${best - limit} lower`)

  await openFile(page, 'quick.fzn', ruler(4))
  await expect(page.getByText('Proved best: 6')).toBeVisible()
  await expect(plot).toBeHidden()
})

test('Keep searching never shows a worse solution than the one it had', async ({ page }) => {
  const best = page.getByRole('figure', { name: 'The search over time' }).locator('b').first()
  await openFile(page, 'long.fzn', ruler(12))
  await expect(best).toBeVisible()
  await press(page, 'Stop')
  await expect(page.getByRole('button', { name: 'Keep searching' })).toBeVisible()
  const before = Number(await best.textContent())
  await press(page, 'Keep searching')
  await press(page, 'Stop')
  await expect(page.getByRole('button', { name: 'Keep searching' })).toBeVisible()
  expect(Number(await best.textContent())).toBeLessThanOrEqual(before)
})

/** Fifteen pigeons do not fit into fourteen holes, and clauses are slow to see that. */
function openPigeons(page: Page, wishes: object[] = []) {
  const rules = [
    { id: 'apart', kind: 'condition', condition: 'x[i] != x[j]', each: 'i, j in 1..15 where i < j' },
  ]
  const puzzle = { form: 'general', variables: [{ name: 'x[15]', values: '1..15' }], rules, wishes }
  return openFile(page, 'a.cwp', JSON.stringify({ format: 'clausework-puzzle', version: 2, ...puzzle }))
}

async function takeAHoleAway(page: Page) {
  const values = page.getByLabel('Values of variable 1')
  await values.fill('1..14')
  await values.press('Enter')
}

test('the best of an earlier version does not count as a better solution', async ({ page }) => {
  await openPigeons(page, [{ rule: 'apart', weight: 1 }])
  await expect(headline(page)).toContainText('Proved best')
  await takeAHoleAway(page)
  await expect(headline(page)).toContainText('Best so far')
  await expect(headline(page)).not.toContainText('There is a better')
})

test('an old answer is not green while a hard version is searched, and the closest plan shows a way out', async ({
  page,
}) => {
  await openPigeons(page)
  await expect(headline(page)).toContainText('Here is a solution')
  await takeAHoleAway(page)
  await expect(headline(page)).toContainText('No solution found yet for this version')
  await expect(page.locator('.chosen')).toHaveCSS('opacity', '0.4')

  await press(page, 'Stop')
  await press(page, 'Find the closest plan')
  await expect(page.getByRole('region', { name: 'The closest plan' })).toContainText('breaks 1 rule')
  await press(page, 'Make it a wish')
  await expect(headline(page)).toContainText('a cost of 1')
})
