import { expect, type Page } from '@playwright/test'
import { addSeveral, fill } from '../support/entering'
import { command, goTo, headline, openFile, press, sectionTab, test } from '../support/window'

const inFront = (page: Page) =>
  page.getByRole('tablist', { name: 'Sections' }).getByRole('tab', { selected: true })
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true })
const numbered = (count: number, stem: string) =>
  Array.from({ length: count }, (_, i) => ({ name: `${stem} ${i + 1}` }))
const openPuzzle = (page: Page, puzzle: object) =>
  openFile(page, 'a.cwp', JSON.stringify({ format: 'clausework-puzzle', version: 2, ...puzzle }))

test('an empty roster leads through its sections, and an undo shows the one that it changes', async ({
  page,
}) => {
  await command(page, 'New puzzle: Shift roster')
  await expect(inFront(page)).toHaveText('People')
  await addSeveral(page, 'People', 'A to D')
  for (const title of ['Shifts', 'Dates', 'Days away']) await press(page, `Next: ${title}`)
  await press(page, 'B is away on Tue 5 Jan')
  for (const title of ['Requests', 'Rules']) await press(page, `Next: ${title}`)
  await expect(inFront(page)).toBeFocused()
  await page.keyboard.press('ArrowRight')
  await expect(inFront(page)).toHaveText('People 4')
  await expect(page.getByRole('button', { name: /^Next/ })).toBeHidden()

  await page.keyboard.press('Control+z')
  await expect(inFront(page)).toHaveText('Days away')
  await page.keyboard.press('Control+z')
  await expect(inFront(page)).toHaveText('People')
  await page.keyboard.press('Control+Shift+z')
  await page.keyboard.press('Control+Shift+z')
  await expect(inFront(page)).toHaveText('Days away 1')
})

test('a month of days away is in view at once, and a section stays as it was left', async ({ page }) => {
  const people = numbered(30, 'Person with a long name')
  await openPuzzle(page, { form: 'roster', start: '2027-01-01', days: 31, people, shifts: [{ name: 'Day' }] })
  await fill(page, 'Name of person 30', people[0].name)
  await goTo(page, 'Days away')
  for (const corner of ['1 is away on Fri 1 Jan', '30 is away on Sun 31 Jan'])
    await expect(field(page, `Person with a long name ${corner}`)).toBeInViewport({ ratio: 0.9 })

  await goTo(page, 'People')
  await expect(field(page, 'Name of person 30')).toBeInViewport()
  await expect(field(page, 'Name of person 30')).toHaveValue(people[0].name)
  await expect(page.getByRole('button', { name: 'Add person' })).toBeInViewport()

  await page.setViewportSize({ width: 900, height: 500 })
  await goTo(page, 'Days away')
  await press(page, 'Person with a long name 30 is away on Sun 31 Jan')
  for (const heading of ['Sun 31 Jan', people[29].name])
    await expect(page.getByTitle(heading, { exact: true })).toBeInViewport()
})

test('an error marks its section, and leads to its row', async ({ page }) => {
  const people = [...numbered(50, 'Guest'), { name: 'Zoe', friends: ['Nobody'] }]
  await openPuzzle(page, { form: 'groups', people, groups: numbered(2, 'Table') })
  await goTo(page, 'Rules')
  await expect(sectionTab(page, 'People')).toHaveAccessibleName(/Holds an error/)
  await press(headline(page), 'Show where')
  await expect(field(page, 'Name of person 51')).toBeFocused()
  await expect(field(page, 'Name of person 51')).toBeInViewport()
})

test('a clash marks the rules and leads to each, and is certified under the hood', async ({ page }) => {
  await command(page, 'Example: A roster that cannot work')
  await expect(inFront(page)).toHaveAccessibleName(/^Rules.*Holds a clash/)
  await goTo(page, 'People')
  await press(page.getByRole('list', { name: 'The clash' }).getByRole('listitem').first(), 'Show')
  await expect(page.getByRole('listitem', { name: /exactly 2/ }).getByLabel('In force')).toBeFocused()

  await expect(page.getByText(/Certify|Encoding|\d clauses/)).toHaveCount(0)
  await press(page, 'Under the hood')
  await expect(page.getByRole('button', { name: 'Certify' })).toBeVisible()
})

test('a chosen encoding stays in view, and can be changed where it does not fit', async ({ page }) => {
  await openPuzzle(page, {
    form: 'general',
    encoding: 'direct',
    variables: [{ name: 'x, y', values: '0..9000' }],
    rules: [{ id: 'less', kind: 'compare', left: 'x', relation: 'at most', right: 'y' }],
  })
  await expect(page.getByTitle('Under the hood')).toHaveText('direct')
  await expect(headline(page)).toContainText(/auto.* would fit/)
  await press(headline(page), 'Change the encoding')
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('auto')
  await expect(headline(page)).toContainText('Here is a solution')
  await expect(page.getByTitle('Under the hood')).toHaveText('Under the hood')
})
