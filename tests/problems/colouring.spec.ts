import { expect } from '@playwright/test'
import { choose, command, downloaded, headline, press, test } from '../support/window'

const NEIGHBOURS = {
  Portugal: ['Spain'],
  France: ['Spain', 'Belgium', 'Germany', 'Luxembourg', 'Switzerland', 'Italy'],
  Belgium: ['Luxembourg', 'Germany', 'Netherlands'],
  Germany: ['Luxembourg', 'Netherlands', 'Switzerland'],
  Italy: ['Switzerland'],
}

test('western Europe, pasted as a list of borders, takes four colours', async ({ page }) => {
  const borders = Object.entries(NEIGHBOURS).flatMap(([one, others]) => others.map((other) => [one, other]))
  await command(page, 'New puzzle: Graph colouring')
  await press(page, 'Paste or import')
  await page.getByLabel('Pasted table').fill(borders.map((border) => border.join('\t')).join('\n'))
  await press(page.getByRole('dialog'), 'Add 14 rows')
  await expect(headline(page)).toContainText('Proved best: 4 colours')

  const csv = await downloaded(page, () => choose(page, 'Export', 'Table as CSV'))
  const rows = csv.trim().split(/\r?\n/).slice(1)
  const colours = Object.fromEntries(rows.map((row) => row.split(',')))
  expect(rows).toHaveLength(9)
  expect(new Set(Object.values(colours)).size).toBe(4)
  expect(borders.filter(([one, other]) => colours[one] === colours[other])).toEqual([])
})
