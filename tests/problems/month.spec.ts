import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import { fill, rowsShown } from '../support/entering'
import { cell, drag, grid, list, says } from '../support/plan'
import { choose, command, downloaded, goTo, headline, openFile, press, test } from '../support/window'

const NAMES = Array.from(
  { length: 30 },
  (_, i) => `${['Ash', 'Bay', 'Elm'][i % 3]} ${'ABCDEFGHIJ'[Math.floor(i / 3)]}`,
)

/** By person and day, the shift as the exported table has it. */
const dutiesOf = async (page: Page) => (await rowsShown(page)).map((row) => row.slice(1, 32))

test('a month is kept, lived with, repaired and handed out', async ({ page }) => {
  test.slow()
  await command(page, 'New puzzle: Shift roster')
  await goTo(page, 'Dates')
  await fill(page, 'First day', '2027-03-01')
  await fill(page, 'Days', '31')
  const people = NAMES.map((name, i) => `${name}\t${i % 5 === 0 ? `${i + 1}-${i + 3} Mar` : ''}`)
  await goTo(page, 'People')
  await press(page.getByRole('region', { name: 'People' }), 'Paste or import')
  await page.getByLabel('Pasted table').fill(['Name\tLeave', ...people].join('\n'))
  await press(page, 'Add 30 rows')
  await goTo(page, 'Rules')
  await fill(page.getByRole('listitem', { name: /on duty/ }), 'amount', '7')
  await expect(headline(page)).toHaveAttribute('aria-busy', 'false', { timeout: 90_000 })
  const solved = await dutiesOf(page)
  expect(solved[0].slice(0, 3)).toEqual(['away', 'away', 'away'])

  await press(page, 'Keep this plan')
  const saved = await downloaded(page, () => press(page, 'Save'))
  await command(page, 'Close tab')
  await openFile(page, 'March.cwp', saved)
  await says(page, 'Every rule is kept')
  expect(await dutiesOf(page)).toEqual(solved)

  await press(page, 'Give the plan the whole window')
  await expect(cell(page, 29, 30)).toBeInViewport({ ratio: 1 })
  await expect(grid(page).getByRole('columnheader', { name: 'Weekends' })).toBeInViewport({ ratio: 1 })
  expect(
    await grid(page).evaluate(
      (table) => table.closest('.scroll')!.scrollHeight - table.closest('.scroll')!.clientHeight,
    ),
  ).toBe(0)

  const day = solved[1].findIndex((duty, i) => i >= 15 && duty !== '')
  await cell(page, 1, day).click()
  await press(page, 'Ill or on leave')
  await expect(list(page, 'Broken rules')).toContainText(new RegExp(`Bay A is away on \\w+ ${day + 1} Mar`))
  expect(await dutiesOf(page)).toEqual(solved)

  await press(page, 'Lock the past')
  await page.getByLabel('Lock everything before').fill('2027-03-16')
  await page.keyboard.press('Escape')
  await cell(page, 2, 3).click()
  await page.keyboard.type(solved[2][3] === 'Late' ? 'e' : 'l')
  await expect(page.getByText('Elm A Thu 4 Mar is locked')).toBeVisible()

  await press(page, 'Repair')
  await says(page, /2 cells change\s*No fewer will do/)
  await expect(list(page, 'Changes')).toHaveText(
    new RegExp(`${day + 1} Mar: .* takes Bay A's ${solved[1][day]}$`),
  )
  await expect(grid(page).locator('.changed')).toHaveCount(2)
  await press(page, 'Accept')
  await says(page, 'Every rule is kept')
  const repaired = await dutiesOf(page)
  const changedDays = repaired.flatMap((row, i) => row.flatMap((duty, j) => (duty === solved[i][j] ? [] : j)))
  expect(changedDays).toEqual([day, day])

  // Someone who is on Late is given the next morning's Early.
  const tired = repaired.findIndex((row) => row[20] === 'Late' && row[21] !== 'away')
  const early = repaired.findIndex((row) => row[21] === 'Early')
  await drag(page, cell(page, early, 21), cell(page, tired, 21))
  await expect(list(page, 'Broken rules')).toContainText(`${NAMES[tired]} must rest at least 11 hours`)
  await expect(cell(page, tired, 21).locator('.broken')).toHaveAttribute('title', /Broken: .* must rest/)
  await page.keyboard.press('ControlOrMeta+z')
  await says(page, 'Every rule is kept')

  const calendar = await downloaded(page, () => choose(page, 'Export', 'One calendar for all'))
  expect(calendar.match(/BEGIN:VEVENT/g)).toHaveLength(31 * 14)
  const [workbook] = await Promise.all([
    page.waitForEvent('download'),
    choose(page, 'Export', 'Workbook for Excel'),
  ])
  expect(
    readFileSync(await workbook.path())
      .subarray(0, 2)
      .toString(),
  ).toBe('PK')

  await choose(page, 'More for the plan', 'Next month')
  await goTo(page, 'Dates')
  await expect(page.getByLabel('First day').last()).toHaveValue('2027-04-01')
})
