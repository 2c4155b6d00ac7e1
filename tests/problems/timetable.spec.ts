import { expect, type Page } from '@playwright/test'
import { addRule, fill, pasteRows, repick, rowsShown } from '../support/entering'
import { command, goTo, headline, press, test } from '../support/window'

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri']

/** Each filled cell of the picture, as it is exported. */
async function cellsShown(page: Page) {
  await expect(headline(page)).toHaveAttribute('aria-busy', 'false')
  return (await rowsShown(page)).flatMap(([heading, ...cells]) => {
    const [owner, period] = heading.split(' · ')
    return cells.flatMap((text, i) => (text ? { owner, period, day: DAYS[i], lines: text.split('\n') } : []))
  })
}

const different = (items: unknown[]) => new Set(items.map(String)).size

test('a small school has a week, until its chemist never takes period 1', async ({ page }) => {
  await command(page, 'New puzzle: Timetable')
  await fill(page, 'Periods a day', '3')
  const subjects = ['Maths', 'Physics', 'Chemistry', 'English']
  await pasteRows(page, 'Lessons', [
    ['Subject', 'Teacher', 'Classes', 'Per week'],
    ...subjects.map((subject, i) => [subject, `T${i + 1}`, 'A, B, C', 3]),
  ])
  await press(page.getByRole('region', { name: 'Lessons' }), /More columns/)
  for (const row of [1, 2, 3, 4])
    await page.getByLabel(`Groups attend of lesson ${row}`).selectOption('separately')
  await addRule(page, 'spread different days')
  const comes = await addRule(page, 'teacher comes only')
  await repick(comes, 'T1', 'T3')
  await comes.getByLabel('verb').selectOption('have lessons only')
  await repick(comes, 'on Mon 1', 'Mon', 'Wed', 'Fri')
  await expect(comes).toHaveAccessibleName('T3 must have lessons only on Mon, Wed and Fri')
  await press(page, 'Find one')
  await expect(headline(page)).toContainText('Here is a solution')

  const cells = await cellsShown(page)
  expect(cells.map(({ lines }) => lines.length)).toEqual(Array(36).fill(2))
  expect(different(cells.map(({ owner, day, lines }) => [owner, day, lines[0]]))).toBe(36)
  expect(different(cells.map(({ day, period, lines }) => [day, period, lines[1]]))).toBe(36)
  for (const subject of subjects)
    expect(cells.flatMap(({ owner, lines }) => (lines[0] === subject ? owner : [])).join('')).toBe(
      'AAABBBCCC',
    )
  expect(cells.filter(({ day, lines }) => lines[1] === 'T3' && ['Tue', 'Thu'].includes(day))).toEqual([])

  const never = await addRule(page, 'teacher never takes')
  await repick(never, 'T1', 'T3')
  await repick(never, 'on Mon 1', 'period 1')
  await expect(headline(page)).toContainText('Impossible')
  await expect(headline(page)).toContainText('They call for 9 lessons, but allow at most 6.')
  await expect(page.getByRole('list', { name: 'The clash' })).toContainText('T3: 9 lessons')
})

test('exams do not fit the rooms, until one is split and others share', async ({ page }) => {
  await command(page, 'New puzzle: Timetable')
  await fill(page, 'Days', 'Mon, Tue, Wed')
  await fill(page, 'Periods a day', '2')
  await pasteRows(page, 'Lessons', [
    ['Exam', 'Year group', 'Students'],
    ['Algebra', 'Year 1', 70],
    ['Biology', 'Year 1', 35],
    ['Chemistry', 'Year 1', 30],
    ['Drama', 'Year 2', 12],
    ['Ethics', 'Year 2', 15],
  ])
  await pasteRows(page, 'Rooms', [
    ['Room', 'Seats'],
    ['North', 37],
    ['South', 40],
  ])
  const daily = await addRule(page, 'exams a day')
  await fill(daily, 'amount', '1')
  await expect(daily).toHaveAccessibleName('Each group must have at most 1 lesson a day')
  await expect(page.getByRole('list', { name: 'The clash' })).toContainText(
    'Algebra: 70 students, and the largest room seats 40',
  )

  await page.getByLabel('fits', { exact: true }).selectOption('its room, or be split between rooms')
  await page.getByLabel('holds', { exact: true }).selectOption({ index: 1 })
  await press(page, 'Find one')
  await expect(headline(page)).toContainText('Here is a solution')
  const cells = await cellsShown(page)
  expect(different(cells.map(({ owner, day }) => [owner, day]))).toBe(5)
  expect(['Algebra,North: 37,South: 33', 'Algebra,South: 40,North: 30']).toContain(
    String(cells.find(({ lines }) => lines[0] === 'Algebra')?.lines),
  )

  // Nothing above calls for sharing, so this asks for it.
  await goTo(page, 'Lessons')
  await fill(page, 'Groups of lesson 5', 'Year 3')
  for (const how of ['at the same time', 'in the same room']) {
    const together = await addRule(page, 'together or apart')
    await repick(together, 'Algebra and Biology', 'Drama', 'Ethics')
    await together.getByLabel('how').selectOption(how)
  }
  await expect(
    page.getByRole('group', { name: 'Picture' }).getByText(/(North|South) \(shared\)/),
  ).toHaveCount(2)
})
