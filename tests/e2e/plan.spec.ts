import { readFileSync } from 'node:fs'
import { expect, type Locator, type Page } from '@playwright/test'
import { fill, rowsShown } from '../support/entering'
import {
  choose,
  command,
  downloaded,
  goTo,
  headline,
  openFile,
  press,
  settled,
  test,
} from '../support/window'

const NAMES = Array.from(
  { length: 30 },
  (_, i) => `${['Ash', 'Bay', 'Elm'][i % 3]} ${'ABCDEFGHIJ'[Math.floor(i / 3)]}`,
)

const grid = (page: Page) => page.getByRole('grid', { name: 'Plan' })
const cell = (page: Page, row: number, column: number) =>
  grid(page).locator(`td[data-spot="${row} ${column}"]`)
const list = (page: Page, name: string) => page.getByRole('list', { name })
const says = (page: Page, words: string | RegExp) =>
  expect(headline(page)).toContainText(words, { timeout: 60_000 })

/** By person and day, the shift as the exported table has it. */
const dutiesOf = async (page: Page) => (await rowsShown(page)).map((row) => row.slice(1, 32))

async function drag(page: Page, from: Locator, to: Locator) {
  await from.hover()
  await page.mouse.down()
  await to.hover()
  await page.mouse.up()
}

async function paste(page: Page, text: string) {
  await page.evaluate((cells) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', cells)
    document.activeElement!.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }, text)
}

async function keepExample(page: Page, example: string) {
  await command(page, `Example: ${example}`)
  await settled(page)
  await press(page, 'Keep this plan')
  await says(page, 'Every rule is kept')
}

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
})

test('a gap finds someone to cover it, and a cell says why it is as it is', async ({ page }) => {
  const ward = {
    format: 'clausework-puzzle',
    version: 2,
    form: 'roster',
    days: 2,
    people: [{ name: 'Amara' }, { name: 'Bo', away: ['2027-01-05'] }, { name: 'Cy' }],
    shifts: [{ name: 'Day' }],
    rules: [{ id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 }],
  }
  await openFile(page, 'ward.cwp', JSON.stringify(ward))
  await press(page, 'Fill it in by hand')
  await says(page, '6 cells are still open')
  await cell(page, 0, 0).click()
  await paste(page, 'Day\tDay\n\t\n\t')
  await says(page, 'Every rule is kept')

  await cell(page, 1, 1).click()
  await press(page, 'Why not Day?')
  await says(page, 'Bo Tue 5 Jan cannot be Day')
  await expect(list(page, 'The clash').getByRole('listitem')).toHaveText([/Bo is away on Tue 5 Jan/])
  await press(page, 'Back')

  await cell(page, 0, 1).click()
  await press(page, 'Why this?')
  await expect(list(page, 'Changes')).toHaveText("Tue 5 Jan: Cy takes Amara's Day")
  await press(page, 'Reject')

  await cell(page, 0, 1).click()
  await page.keyboard.press('Delete')
  await expect(grid(page).locator('tfoot .broken')).toHaveText('0')
  await press(page, 'Who could cover?')
  await expect(list(page, 'Changes that would help').getByRole('listitem').last()).toContainText('Bo is away')
  await press(page, 'Cy Tue 5 Jan: Day')
  await says(page, 'Every rule is kept')

  await cell(page, 0, 0).click()
  await paste(page, 'Name\t2027-01-04\t2027-01-05\nCy\tDay\t\nBo\t\tDay\nAmara\t\t')
  await expect(list(page, 'Broken rules')).toContainText('Bo is away on Tue 5 Jan')
  await press(page, 'Allow it')
  await says(page, 'Every rule is kept')

  await goTo(page, 'Rules')
  await fill(page.getByRole('listitem', { name: /on duty/ }), 'amount', '2')
  await says(page, 'Rules are broken in 2 places')
  expect((await rowsShown(page)).map((row) => row.slice(1, 3).join())).toEqual([',', ',Day', 'Day,'])
})

test('a lesson, a guest and a task are dragged, and the repair keeps what was done by hand', async ({
  page,
}) => {
  await keepExample(page, 'A school week')
  const lesson = grid(page).locator('.piece').first()
  const name = (await lesson.getAttribute('title'))!.split(':')[0]
  const free = grid(page).locator('tbody td:not(:has(.piece))').first()
  const spot = await free.getAttribute('data-spot')
  await drag(page, lesson, free)
  const moved = grid(page).locator(`td[data-spot="${spot}"] .piece`)
  await expect(moved).toHaveAttribute('title', new RegExp(`^${name}`))
  await command(page, 'Close tab')

  await page
    .getByRole('dialog')
    .getByRole('button', { name: /Don.t save|Discard/ })
    .click()
  await keepExample(page, 'kitchen')
  const paint = page.getByRole('button', { name: /^Paint:/ })
  const before = await paint.getAttribute('aria-label')
  await drag(page, paint, page.getByRole('button', { name: /^Floor:/ }))
  await says(page, 'Rules are broken')
  const after = (await paint.getAttribute('aria-label'))!.split('. Broken')[0]
  expect(after).not.toBe(before)
  await press(page, 'Repair')
  await page.getByLabel('Keep the 1 cell that I set by hand').uncheck()
  await says(page, /1 cell changes\s*No fewer/)
  await press(page, 'Accept')
  await says(page, 'Every rule is kept')
})

test('a sudoku is played by hand', async ({ page }) => {
  await command(page, 'Example: Sudoku')
  await settled(page)
  await press(page, 'Fill it in by hand')
  await says(page, 'No rule is broken so far')
  const given = grid(page).locator('tr').first().locator('.locked').first()
  await grid(page).locator('tr').first().locator('.open').first().click()
  await page.keyboard.type((await given.innerText()).trim())
  await expect(list(page, 'Broken rules')).toContainText('row')
  await expect(given).toHaveClass(/broken/)
  await page.keyboard.press('Delete')
  await press(page, 'Fill the rest')
  await press(page, 'Accept')
  await says(page, 'Every rule is kept')
})
