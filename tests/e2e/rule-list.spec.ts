import { expect } from '@playwright/test'
import { choose, command, goTo, headline, openFile, press, test } from '../support/window'

test('a long list of rules is searched, and a new rule shows at its end', async ({ page }) => {
  const people = ['Alan', 'Val', 'Noor', 'Piet'].map((name) => ({ name }))
  const requests = people.flatMap(({ name }) =>
    Array.from({ length: 20 }, (_, day) => ({
      id: `${name}${day}`,
      kind: 'request',
      person: [name],
      day: [`2027-01-${day + 10}`],
    })),
  )
  const shifts = [{ name: 'Day', start: '08:00', end: '16:00' }]
  const roster = { form: 'roster', start: '2027-01-04', days: 28, people, shifts, rules: requests }
  await openFile(page, 'a.cwp', JSON.stringify({ format: 'clausework-puzzle', version: 1, ...roster }))
  const rules = page.getByRole('region', { name: 'Rules' }).getByRole('listitem')
  await expect(rules).toHaveCount(30)
  await page.getByLabel('Search the rules').fill('al')
  await expect(rules).toHaveCount(20)
  await page.getByLabel('Search the rules').fill('piet 29')
  await press(rules, 'Only a wish')
  await rules.getByLabel('Priority').selectOption('Crucial')
  await press(rules, 'Only a wish')
  await press(rules, 'Only a wish')
  await expect(rules.getByLabel('Cost', { exact: true })).toHaveValue('1000')

  await press(page, 'Show all')
  await page.getByLabel('Rules to show').selectOption('Wishes')
  await expect(rules).toHaveText([/Piet/])
  await press(page, 'Show all')
  await choose(page, 'Add rule', 'Rest between shifts')
  await expect(rules).toHaveCount(31)
  await expect(rules.last()).toBeInViewport()
})

test('the cases of a wish that is given up are priced, and marked in the picture', async ({ page }) => {
  await command(page, 'Example: A roster that cannot work')
  await expect(headline(page)).toContainText('Impossible')
  await press(page.getByRole('listitem', { name: /at most 5 shifts each week/ }).first(), 'Only a wish')
  await expect(headline(page)).toContainText('a cost of 3')
  const cases = page.getByRole('list', { name: 'Wishes given up' }).locator('p.case')
  await expect(cases).toHaveText(Array(3).fill(/should work at most 5 .*out by 1 shift.*costs 1/))
  await expect(page.locator('[data-mark]')).toHaveCount(18)
  await cases.first().hover()
  await expect(page.locator('[data-mark=lit]')).toHaveCount(6)
})

test('a rule is found by a skill, a list opens at its tick, and a lesser roster leads to the best', async ({
  page,
}) => {
  const people = [{ name: 'Ana', skills: ['keyholder'] }, { name: 'Bo' }]
  const rules = [{ id: 'sunday', kind: 'request', person: ['Ana'], verb: 'work', day: ['2027-01-31'] }]
  const roster = {
    form: 'roster',
    days: 28,
    people,
    shifts: [{ name: 'Day' }],
    rules,
    wishes: [{ rule: 'sunday', weight: 1 }],
  }
  await openFile(page, 'a.cwp', JSON.stringify({ format: 'clausework-puzzle', version: 2, ...roster }))
  await choose(page, 'More questions', 'Find next')
  await press(headline(page), 'Show the best')
  await expect(headline(page)).toContainText('Proved best')

  await press(page, 'on Sun 31 Jan')
  await expect(page.getByRole('checkbox', { name: 'Sun 31 Jan' })).toBeInViewport()
  await page.keyboard.press('Escape')

  await press(page, 'Add rule')
  await page.keyboard.type('keyholder')
  await page.getByRole('option', { name: 'Someone on every staffed shift' }).click()
  await expect(page.locator('li.rule').last()).toContainText('of the keyholder staff')

  await goTo(page, 'Days away')
  await press(page, 'Unavailable every week')
  await press(page, 'Bo is away on Mon 4 Jan')
  await expect(page.getByRole('button', { name: 'Bo is away on Mon 25 Jan' })).toHaveAttribute(
    'aria-pressed',
    'true',
  )
})
