import { expect } from '@playwright/test'
import { addSeveral, fill, rowsShown } from '../support/entering'
import { command, headline, test } from '../support/window'

test('six pub teams meet once each, and those that share a table take turns at it', async ({ page }) => {
  await command(page, 'New puzzle: Fixtures')
  await addSeveral(page, 'Teams', 'A to F')
  for (const [i, venue] of ['Crown', 'Crown', 'Swan', 'Swan'].entries())
    await fill(page, `Venue of team ${i + 1}`, venue)
  await fill(page, 'First date', '2027-01-05')
  await expect(page.getByRole('group', { name: 'Picture' })).toContainText('Tue 2 Feb')
  await expect(headline(page)).toContainText('Here is')

  const matches = (await rowsShown(page)).map(([week, home, away]) => ({ week, home, away }))
  expect(matches).toHaveLength(15)
  expect(new Set(matches.map(({ home, away }) => [home, away].sort().join())).size).toBe(15)
  for (const team of 'ABCDEF') expect([2, 3]).toContain(matches.filter(({ home }) => home === team).length)
  for (const week of ['Tue 5 Jan', 'Tue 12 Jan', 'Tue 19 Jan', 'Tue 26 Jan', 'Tue 2 Feb']) {
    const own = matches.filter((match) => match.week === week)
    expect(own.flatMap(({ home, away }) => [home, away]).sort()).toEqual([...'ABCDEF'])
    for (const sharers of ['AB', 'CD'])
      expect(own.filter(({ home }) => sharers.includes(home)).length).toBeLessThan(2)
  }
})
