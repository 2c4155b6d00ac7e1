import { expect } from '@playwright/test'
import { ruler } from '../support/ruler'
import { headline, openFile, press, test } from '../support/window'

test('a long search shows how far it has come, also after Stop, and a quick one does not', async ({
  page,
}) => {
  const plot = page.getByRole('figure', { name: 'The search over time' })
  await openFile(page, 'long.fzn', ruler(12))
  await expect(plot).toBeVisible()
  await press(page, 'Stop')
  await expect(page.getByRole('button', { name: 'Run again' })).toBeVisible()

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
