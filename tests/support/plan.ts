// The kept plan in the window.
import { expect, type Locator, type Page } from '@playwright/test'
import { headline } from './window'

export const grid = (page: Page) => page.getByRole('grid', { name: 'Plan' })
export const cell = (page: Page, row: number, column: number) =>
  grid(page).locator(`td[data-spot="${row} ${column}"]`)
export const list = (page: Page, name: string) => page.getByRole('list', { name })
export const says = (page: Page, words: string | RegExp) =>
  expect(headline(page)).toContainText(words, { timeout: 60_000 })

export async function drag(page: Page, from: Locator, to: Locator) {
  await from.hover()
  await page.mouse.down()
  await to.hover()
  await page.mouse.up()
}
