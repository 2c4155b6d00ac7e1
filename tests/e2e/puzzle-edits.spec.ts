import { expect } from '@playwright/test'
import { addRule, repick } from '../support/entering'
import { choose, command, downloaded, goTo, headline, press, test } from '../support/window'

test('days away hold after one is dropped, and after a renaming', async ({ page }) => {
  async function dutiesOf(name: string) {
    await expect(headline(page)).toContainText('every wish is kept')
    const csv = await downloaded(page, () => choose(page, 'Export', 'Table as CSV'))
    const row = csv.split(/\r?\n/).find((line) => line.startsWith(`${name},`))
    return row?.split(',').slice(1, 8)
  }
  const isOff = expect.stringMatching(/^(off)?$/)
  const freeOnWednesdayAndWeekend = { 2: 'away', 5: isOff, 6: isOff }
  const exceptions = page.getByRole('list', { name: 'Exceptions' }).getByRole('listitem')

  await command(page, 'Example: A week on the ward')
  await goTo(page, 'Days away')
  await press(page, 'Amara is away on Tue 5 Jan')
  await press(page, 'Carmen is away on Tue 5 Jan')
  await expect(headline(page)).toContainText('Impossible')
  await goTo(page, 'Rules')
  await press(page, 'Try without it')
  await expect(exceptions).toHaveText([/Tue 5 Jan/])
  // Several cases would each do, so the one that was offered need not be a day away.
  await press(page, 'Undo')
  const clash = page.getByRole('list', { name: 'The clash' }).locator('> li')
  await press(clash.filter({ hasText: 'Carmen' }), 'Drop')
  await expect(exceptions).toHaveText([/Tue 5 Jan/])
  await goTo(page, 'Days away')
  await press(page, 'Carmen is away on Wed 6 Jan')
  await expect.poll(async () => ({ ...(await dutiesOf('Carmen')) })).toMatchObject(freeOnWednesdayAndWeekend)

  await goTo(page, 'People')
  await page.getByLabel('Name of person 3', { exact: true }).fill('Carla')
  await page.keyboard.press('Tab')
  await expect(page.getByRole('group', { name: 'Picture' })).toContainText('Carla')
  await goTo(page, 'Rules')
  await expect(page.getByRole('listitem', { name: /Carla should not work/ })).toBeVisible()
  await expect(exceptions).toHaveText([/Tue 5 Jan/])
  expect({ ...(await dutiesOf('Carla')) }).toMatchObject(freeOnWednesdayAndWeekend)
})

test('an empty form says what to add, and gives no verdict', async ({ page }) => {
  await command(page, 'New puzzle: Shift roster')
  await expect(headline(page)).toContainText('Add the people who take the shifts')
  await expect(page.getByText(/Impossible|Proved best/)).toHaveCount(0)
})

test('a starred rule spreads its shortage, and says by how much it is out', async ({ page }) => {
  const cover = page.getByRole('listitem', { name: /Each shift every day/ }).first()
  const givenUp = page.getByRole('list', { name: 'Wishes given up' })
  await command(page, 'New puzzle: Shift roster')
  await goTo(page, 'Dates')
  await page.getByLabel('Days', { exact: true }).fill('1')
  await page.keyboard.press('Tab')
  await goTo(page, 'People')
  await press(page, 'Add person')
  await press(page, 'Add person')
  await goTo(page, 'Rules')
  await cover.getByLabel('amount').fill('2')
  await press(cover, 'Only a wish')
  await expect(givenUp).toContainText('2 times, out by 2 people in all')
  await cover.getByLabel('Priority').selectOption('Important')
  await expect(cover).toContainText('it costs 10, 40 or 90')
  await cover.getByLabel('How a miss counts').selectOption('each time it is broken')
  await expect(givenUp).toContainText('Given up: Each shift')
})

test('a new rule’s suggestion gives way to the first tick, and only to that', async ({ page }) => {
  await command(page, 'New puzzle: Timetable')
  await press(page, 'Add lesson')
  const rule = await addRule(page, 'When a lesson is')
  await repick(rule, 'on Mon 1', 'Tue 2', 'Wed 3')
  await expect(rule).toHaveAccessibleName('Lesson 1 must not be on Tue 2 or Wed 3')
})

test('a refused paste is not shown over another document', async ({ page }) => {
  await command(page, 'New puzzle: General')
  await press(page, 'Add table')
  await page
    .getByLabel('Data', { exact: true })
    .last()
    .evaluate((cell) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text', '1\t2')
      cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    })
  await expect(page.getByText('do not fit from here')).toBeVisible()
  await command(page, 'New puzzle: Groups')
  await expect(page.getByText('do not fit from here')).toBeHidden()
})

test('a stray key leaves a sudoku’s given alone', async ({ page }) => {
  await command(page, 'Example: Sudoku')
  const cell = page.getByLabel('Row 1, column 1', { exact: true })
  await cell.fill('7')
  await cell.press('q')
  await expect(cell).toHaveValue('7')
  await expect(page.getByRole('alert')).toHaveText('A cell takes a number from 1 to 9, not q.')
  await cell.fill('')
  await expect(cell).toHaveValue('')
})
