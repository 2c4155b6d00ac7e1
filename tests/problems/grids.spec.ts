import { expect } from '@playwright/test'
import { choose, command, downloaded, headline, press, test } from '../support/window'

test('a killer sudoku is drawn on the grid, solved and exported', async ({ page }) => {
  const cell = ([row, column]: string) => page.getByLabel(`Row ${row}, column ${column}`, { exact: true })
  await command(page, 'New puzzle: Sudoku')
  await page.getByLabel('Size', { exact: true }).fill('4')
  const cages = { '11 21': 7, '31 32': 6, '41 42 43': 6, '12 13': 5, '22 23': 5, '33 34 44': 8, '14 24': 3 }
  for (const [cells, total] of Object.entries(cages)) {
    const [first, ...others] = cells.split(' ')
    await cell(first).hover()
    await page.mouse.down()
    for (const other of others) await cell(other).hover()
    await page.mouse.up()
    await page.keyboard.type(`c${total}\n`)
  }
  await press(page, 'Count')
  await expect(headline(page)).toContainText('Exactly 2 solutions')

  await cell('11').click()
  await page.keyboard.press('Shift+ArrowRight')
  await page.keyboard.press('>')
  const sign = page.getByRole('listitem', { name: 'r1c1 must be greater than r1c2' })
  await expect(sign).toBeVisible()
  await page.keyboard.press('ControlOrMeta+z')
  await expect(sign).toHaveCount(0)
  await press(page, 'Find one')
  await expect(headline(page)).toContainText('Here is a solution')
  const svg = await downloaded(page, () => choose(page, 'Export', 'Picture as SVG'))
  expect(svg).toContain('stroke-dasharray="3 2"')
  expect(svg).toMatch(/>\s*8\s*<\/text>/)
})

test('a logic grid with either-or clues has its one solution', async ({ page }) => {
  await command(page, 'New puzzle: Logic grid')
  await page.getByLabel('The places stand in a row').uncheck()
  const categories = {
    Rower: 'Ines, Jon, Kim, Lev',
    Boat: 'teal, grey, lime, gold',
    Club: 'Weir, Lock, Quay, Ford',
    Time: '41, 42, 43, 44',
  }
  for (const [row, [name, items]] of Object.entries(categories).entries()) {
    await press(page, 'Add category')
    await page.getByLabel(`Category of category ${row + 1}`, { exact: true }).fill(name)
    await page.getByLabel(`Items of category ${row + 1}`, { exact: true }).fill(items)
    await page.keyboard.press('Tab')
  }
  const clues: [string, Record<string, string>][] = [
    ['much more', { first: 'Jon', second: 'Ines' }],
    ['either', { item: 'grey', first: 'Ines', second: '42' }],
    ['higher', { first: 'Lock', second: 'Quay' }],
    ['much more', { first: 'Lev', second: 'teal' }],
    ['much more', { first: 'Kim', direction: 'less', second: 'grey' }],
    ['either', { item: '42', first: 'Lock', second: 'lime' }],
    ['go neither', { item: 'Weir', first: 'lime', second: '43' }],
  ]
  for (const [index, [search, blanks]] of clues.entries()) {
    await press(page, 'Add rule')
    await page.getByRole('combobox', { name: 'Add a rule' }).fill(search)
    await page.keyboard.press('Enter')
    const rule = page.getByRole('region', { name: 'Rules' }).getByRole('listitem').nth(index)
    for (const [name, label] of Object.entries(blanks))
      await rule.getByLabel(name, { exact: true }).selectOption({ label })
  }
  await press(page, 'Count')
  await expect(headline(page)).toContainText(/Exactly (1|one) solution/)
  await press(page, 'Find one')
  await expect(headline(page)).toContainText('Here is a solution')
  const csv = await downloaded(page, () => choose(page, 'Export', 'Table as CSV'))
  expect(csv.trim().split(/\r?\n/).slice(1)).toEqual([
    'Rower,Ines,Jon,Kim,Lev',
    'Boat,lime,gold,teal,grey',
    'Club,Ford,Weir,Quay,Lock',
    'Time,43,44,41,42',
  ])
})
