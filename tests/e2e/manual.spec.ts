import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { command, headline, press, test } from '../support/window'

test('the manual is read, searched and followed beside a document', async ({ page }) => {
  const manual = page.getByRole('complementary', { name: 'Manual' })
  const heading = (name: string) => manual.getByRole('heading', { name, exact: true })
  await page.keyboard.press('F1')
  await manual.getByRole('link', { name: 'Explore a formula' }).click()
  await expect(manual.locator('article img').first()).not.toHaveJSProperty('naturalWidth', 0)

  await command(page, 'New formula')
  await page.locator('.monaco-editor').click()
  await page.keyboard.type('|= p | !p')
  await expect(headline(page)).toContainText('follows')
  await expect(heading('Explore a formula')).toBeInViewport()

  await page.keyboard.press('F1')
  await page.keyboard.press('F1')
  await page.keyboard.type('puzzles size estimate')
  await page.keyboard.press('Enter')
  await expect(heading('Size')).toBeInViewport()
  await manual.getByRole('link', { name: 'limits' }).click()
  await expect(heading('Limits')).toBeInViewport()
  const { violations } = await new AxeBuilder({ page }).include('aside[aria-label=Manual]').analyze()
  expect(violations).toEqual([])
  await press(manual, 'Back')
  await expect(heading('Size')).toBeInViewport()

  await page.keyboard.press('Escape')
  await expect(manual).toBeHidden()
  await expect(page.locator('main :focus')).toHaveCount(1)
  await command(page, 'help')
  await expect(heading('Size')).toBeInViewport()
})
