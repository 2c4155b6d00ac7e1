// Filling in a form as a person would.
import type { Locator, Page } from '@playwright/test'
import Papa from 'papaparse'
import { choose, downloaded, goTo, press } from './window'

export async function fill(where: Page | Locator, label: string, text: string) {
  const field = where.getByLabel(label, { exact: true })
  await field.fill(text)
  await field.press('Tab')
}

export async function addSeveral(page: Page, table: string, names: string) {
  await goTo(page, table)
  await press(page.getByRole('region', { name: table }), 'Add several')
  await page.keyboard.type(names)
  await page.keyboard.press('Enter')
}

/** Pastes rows under their headings into one of the form's tables. */
export async function pasteRows(page: Page, table: string, rows: (string | number)[][]) {
  await goTo(page, table)
  await press(page.getByRole('region', { name: table }), 'Paste or import')
  await page.getByLabel('Pasted table').fill(rows.map((row) => row.join('\t')).join('\n'))
  await press(page.getByRole('dialog'), `Add ${rows.length - 1} rows`)
}

export const rules = (page: Page) => page.getByRole('region', { name: 'Rules' }).getByRole('listitem')

/** Takes the first kind that the search finds. */
export async function addRule(page: Page, words: string) {
  await goTo(page, 'Rules')
  const place = await rules(page).count()
  await press(page, 'Add rule')
  await page.keyboard.type(words)
  await page.keyboard.press('Enter')
  return rules(page).nth(place)
}

export async function repick(rule: Locator, shown: string, ...toggled: string[]) {
  await press(rule, shown)
  for (const name of toggled) await rule.page().getByRole('checkbox', { name, exact: true }).click()
  await rule.page().keyboard.press('Escape')
}

/** The picture as it is exported, without its headings. */
export async function rowsShown(page: Page) {
  const csv = await downloaded(page, () => choose(page, 'Export', 'Table as CSV'))
  return Papa.parse<string[]>(csv.trim()).data.slice(1)
}
