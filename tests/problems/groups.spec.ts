import { expect, type Page } from '@playwright/test'
import { addRule, addSeveral, fill, repick, rowsShown, rules } from '../support/entering'
import { command, goTo, headline, press, test } from '../support/window'

async function groupsShown(page: Page) {
  await press(page, 'By person')
  return (await rowsShown(page)).map(([, group]) => group)
}

const sizesOf = (groups: string[]) =>
  [...new Set(groups)].map((one) => groups.filter((group) => group === one).length)

test('wedding guests sit with their partners, and with those they know', async ({ page }) => {
  await command(page, 'New puzzle: Groups')
  await addSeveral(page, 'People', '1 to 24')
  await addSeveral(page, 'Groups', 'Table 1 to 4')
  await goTo(page, 'Rules')
  await press(rules(page).first(), 'Remove the rule')
  await expect(await addRule(page, 'Size, or a quota')).toHaveAccessibleName(
    'Each group must have at most 6 members',
  )
  await expect(await addRule(page, 'couple')).toHaveAccessibleName('1 and 2 must be together')
  await repick(await addRule(page, 'couple'), '1 and 2', '3', '4')
  await expect(await addRule(page, 'enemies')).toHaveAccessibleName('1 and 3 must be in different groups')

  await goTo(page, 'People')
  await press(page.getByRole('region', { name: 'People' }), /More columns/)
  for (const [guest, friends] of Object.entries({ 5: '6, 7', 8: '9', 10: '11' }))
    await fill(page, `Friends of person ${guest}`, friends)
  const friends = await addRule(page, 'With all friends')
  await repick(friends, '1', '1')
  await press(friends, 'Only a wish')
  await expect(friends).toHaveAccessibleName('Everyone should be with each of their friends')
  await expect(headline(page)).toContainText('every wish is kept')

  const tables = await groupsShown(page)
  const areTogether = (...guests: number[]) => new Set(guests.map((guest) => tables[guest - 1])).size === 1
  expect(sizesOf(tables)).toEqual([6, 6, 6, 6])
  for (const guests of ['1 2', '3 4', '5 6 7', '8 9', '10 11'])
    expect(areTogether(...guests.split(' ').map(Number)), guests).toBe(true)
  expect(areTogether(1, 3)).toBe(false)
})

test('students are given projects from a survey, with ranks that add up to 10', async ({ page }) => {
  const ranks = ['1234', '1324', '2143', '1243', '1423', '3124', '1234', '4312']
  await command(page, 'New puzzle: Groups')
  await press(page.getByRole('region', { name: 'People' }), 'Paste or import')
  await page
    .getByLabel('Pasted table')
    .fill(
      [
        ['Student', 'Project 1', 'Project 2', 'Project 3', 'Project 4'],
        ...ranks.map((own, i) => [`S${i + 1}`, ...own]),
      ]
        .map((row) => row.join('\t'))
        .join('\n'),
    )
  await press(page, 'Add 8 rows')
  await goTo(page, 'Rules')
  await press(rules(page).first(), 'Remove the rule')
  await expect(await addRule(page, 'Nobody, or enough')).toHaveAccessibleName(
    'Each group must have nobody, or 2 to 3 members',
  )
  await expect(headline(page)).toContainText('a sum of ranks of 10')

  const projects = await groupsShown(page)
  expect(sizesOf(projects).sort()).toEqual([2, 3, 3])
  expect(projects.reduce((sum, project, i) => sum + Number(ranks[i][Number(project.at(-1)) - 1]), 0)).toBe(10)
})
