import { expect, type Locator, type Page } from '@playwright/test'
import { fill, rowsShown } from '../support/entering'
import { choose, command, goTo, headline, press, test } from '../support/window'

const rule = (page: Page, name: string | RegExp) =>
  page.getByRole('region', { name: 'Rules' }).getByRole('listitem', { name })

async function newRoster(page: Page, start: string, days: number, people: string[]) {
  await command(page, 'New puzzle: Shift roster')
  await goTo(page, 'Dates')
  await fill(page, 'First day', start)
  await fill(page, 'Days', String(days))
  await goTo(page, 'People')
  await press(page.getByRole('region', { name: 'People' }), 'Paste or import')
  await page.getByLabel('Pasted table').fill(people.join('\n'))
  await press(page, `Add ${people.length - 1} rows`)
}

/** Adds a rule, and fills its blanks. One for names is known by the words that it shows, and gets those ticked. */
async function addRule(page: Page, title: string, blanks: Record<string, number | string | string[]> = {}) {
  await goTo(page, 'Rules')
  await choose(page, 'Add rule', title)
  const row = page.getByRole('region', { name: 'Rules' }).locator('li.rule').last()
  for (const [blank, value] of Object.entries(blanks)) {
    if (typeof value === 'number') await fill(row, blank, String(value))
    else if (typeof value === 'string')
      await row.getByLabel(blank, { exact: true }).selectOption({ label: value })
    else {
      await press(row, blank)
      for (const name of value) await page.getByRole('dialog').getByLabel(name, { exact: true }).click()
      await page.keyboard.press('Escape')
    }
  }
}

/** Each person's row of the exported table. */
async function dutiesOf(page: Page): Promise<Record<string, string[]>> {
  await expect(headline(page)).toHaveAttribute('aria-busy', 'false', { timeout: 60_000 })
  await expect(headline(page)).toContainText('Proved best')
  return Object.fromEntries((await rowsShown(page)).map(([name, ...duties]) => [name, duties]))
}

const spreadOf = (rows: string[][]) => {
  const totals = rows.map((row) => row.filter(Boolean).length)
  return Math.max(...totals) - Math.min(...totals)
}

const onDay = (rows: string[][], day: number) => rows.flatMap((row) => row[day] || []).sort()

async function paste(field: Locator, text: string) {
  await field.evaluate((element, cells) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', cells)
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  }, text)
}

test('nurses under labour rules', async ({ page }) => {
  test.slow()
  const nurses = [...'ABCDEFGH'].map((name, i) => `${name}\t${i < 3 ? 'junior' : ''}`)
  await newRoster(page, '2027-01-04', 28, ['Name\tSkills', ...nurses])
  await goTo(page, 'Shifts')
  await press(page, 'Add shift')
  await fill(page, 'Shift of shift 3', 'Night')
  await fill(page, 'Start of shift 3', '22')
  await fill(page, 'End of shift 3', '6')
  await addRule(page, 'Fair shares')
  await addRule(page, 'Days in a row', { Everyone: ['the junior staff'], 'on any shift': ['Night'] })
  await addRule(page, 'Load', { amount: 3, 'of any kind': ['Late', 'Night'] })
  await addRule(page, 'Number of weekends', { amount: 2 })
  await addRule(page, 'Rest after a shift', { hours: 14, Night: ['Late'] })
  await addRule(page, 'A long break each week', { hours: 60 })
  await addRule(page, 'Rest after a run', { amount: 1 })
  await expect(rule(page, 'Everyone must rest at least 14 hours after Late')).toBeVisible()
  await expect(
    rule(page, 'Everyone must rest at least 48 hours after a run of 1 or more shifts of kind Night'),
  ).toBeVisible()

  const rows = Object.values(await dutiesOf(page))
  expect(spreadOf(rows)).toBeLessThanOrEqual(1)
  for (let day = 0; day < 28; day++) expect(onDay(rows, day)).toEqual(['Early', 'Late', 'Night'])
  for (const [nurse, row] of rows.entries()) {
    const turns = row.flatMap((shift, day) =>
      shift ? { shift, day, start: 24 * day + { Early: 6, Late: 14, Night: 22 }[shift]! } : [],
    )
    turns.slice(1).forEach((next, i) => {
      const { shift, day, start } = turns[i]
      const least = shift === 'Late' ? 14 : shift === 'Night' && row[day + 1] !== 'Night' ? 48 : 11
      expect(next.start - start - 8).toBeGreaterThanOrEqual(least)
    })
    if (nurse < 3) expect(row.join()).not.toContain('Night,'.repeat(5) + 'Night')
    expect([0, 7, 14, 21].filter((monday) => row[monday + 5] || row[monday + 6]).length).toBeLessThanOrEqual(
      2,
    )
    for (const monday of [0, 7, 14, 21]) {
      const week = row.slice(monday, monday + 7).filter(Boolean)
      expect(week.length).toBeLessThanOrEqual(5)
      expect(week.filter((shift) => shift !== 'Early').length).toBeLessThanOrEqual(3)
      const hours = Array.from({ length: 168 }, (_, i) => 24 * monday + i)
      const marks = hours.map((hour) =>
        turns.some(({ start }) => start <= hour && hour < start + 8) ? 'x' : '.',
      )
      expect(marks.join('')).toContain('.'.repeat(60))
    }
  }
})

test('Sunday volunteers', async ({ page }) => {
  const skills = {
    Al: 'Sound',
    Bea: 'Sound, Camera',
    Cy: 'Camera',
    Di: 'Camera',
    Ed: 'Kids',
    Fay: 'Kids',
    Gil: 'Kids, Sound',
    Hal: 'Kids',
  }
  await newRoster(page, '2027-01-10', 8, [
    'Name\tSkills',
    ...Object.entries(skills).map((row) => row.join('\t')),
  ])
  await goTo(page, 'Dates')
  await press(page, 'Sundays')
  await expect(page.getByRole('group', { name: 'Only on' })).toContainText('until Sun 28 Feb')
  await goTo(page, 'Shifts')
  await press(page, 'Remove shift 2')
  await fill(page, 'Shift of shift 1', 'Service')
  await press(page.getByRole('region', { name: 'Shifts' }), /More columns/)
  await fill(page, 'Roles of shift 1', 'Sound, Camera, Kids')
  await goTo(page, 'Rules')
  await press(rule(page, /^Each shift/), 'Remove the rule')
  await addRule(page, 'Cover of a role')
  await addRule(page, 'Only trained people')
  await addRule(page, 'Together or apart', { second: 'Ed', how: 'work on the same days' })
  await addRule(page, 'Fair shares', { spread: 2 })
  await addRule(page, 'Gaps between turns')

  const duties = await dutiesOf(page)
  const rows = Object.values(duties)
  expect(rows[0]).toHaveLength(8)
  for (let day = 0; day < 8; day++)
    expect(onDay(rows, day)).toEqual(['Service: Camera', 'Service: Kids', 'Service: Sound'])
  for (const [name, row] of Object.entries(duties)) {
    for (const duty of row.filter(Boolean)) expect(skills[name]).toContain(duty.replace('Service: ', ''))
    expect(row.some((duty, day) => duty && row[day + 1])).toBe(false)
  }
  expect(duties.Al.map(Boolean)).toEqual(duties.Ed.map(Boolean))
  expect(spreadOf(rows)).toBeLessThanOrEqual(2)
})

test('a helpline, one day each a month', async ({ page }) => {
  await newRoster(page, '2027-01-01', 30, ['Name', ...Array.from({ length: 30 }, (_, i) => `V${i + 1}`)])
  await goTo(page, 'Shifts')
  await press(page, 'Remove shift 2')
  await fill(page, 'Shift of shift 1', 'Duty')
  await fill(page, 'Start of shift 1', '9')
  await fill(page, 'End of shift 1', '9')
  await addRule(page, 'Load', { amount: 1, period: 'in all', bound: 'exactly' })
  const rows = Object.values(await dutiesOf(page))
  expect(rows.map((row) => row.filter(Boolean))).toEqual(Array(30).fill(['Duty']))
  for (let day = 0; day < 30; day++) expect(onDay(rows, day)).toEqual(['Duty'])

  await goTo(page, 'Dates')
  await fill(page, 'Days', '31')
  await expect(headline(page)).toContainText(/Impossible.*31 shifts.*30/s)
})

test('cover, requests and the previous roster are typed and pasted', async ({ page }) => {
  await newRoster(page, '2027-01-04', 3, ['Name', 'Ana', 'Bo', 'Cy', 'Di'])
  const grid = (name: string) => page.getByRole('group', { name, exact: true })
  await goTo(page, 'Shifts')
  await paste(grid('Cover by day').getByLabel('Early on Monday'), '\tMon\tTue\nlate\t0\t2\nEarly\t3\t1\n')
  await press(page, 'By date')
  await fill(grid('Cover by day'), 'Late on Wed 6 Jan', 'two')
  await expect(page.getByRole('alert')).toContainText('Late on Wed 6 Jan: "two" is not a whole number')
  await fill(grid('Cover by day'), 'Late on Wed 6 Jan', '2')
  await goTo(page, 'Requests')
  await fill(grid('Requests'), 'Bo on Tue 5 Jan', 'off (2)')
  await goTo(page, 'Dates')
  await press(page, 'The previous roster')
  await fill(grid('The previous roster'), 'Ana on Sun 3 Jan', 'l')
  await expect(grid('The previous roster').getByLabel('Ana on Sun 3 Jan')).toHaveValue('Late')

  const duties = await dutiesOf(page)
  expect([0, 1, 2].map((day) => onDay(Object.values(duties), day).join())).toEqual([
    'Early,Early,Early',
    'Early,Late,Late',
    'Early,Late,Late',
  ])
  expect([duties.Ana[0], duties.Bo[1]]).toEqual(['', ''])
})
