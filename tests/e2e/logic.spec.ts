import { expect } from '@playwright/test'
import { choose, command, downloaded, headline, openFile, press, test, upload } from '../support/window'
import { XZ_OPENING } from '../support/xz'

test('CDCL is stepped by hand to the learned clause and the backjump', async ({ page }) => {
  await command(page, 'Example: Learning a clause')
  await press(page, 'Watch')
  await page.getByLabel('Algorithm').selectOption('cdcl')
  await page.getByLabel('Branching rule').selectOption('by-hand')
  const stepTo = async (...sentences: (string | RegExp)[]) => {
    for (const sentence of sentences) {
      await press(page, 'Step')
      await expect(headline(page)).toContainText(sentence)
    }
  }
  const decide = async (literal: string) => {
    await press(page.getByRole('group', { name: 'Decisions' }), literal)
    await expect(headline(page)).toContainText(`Decide ${literal}`)
  }
  await decide('x1')
  await stepTo('set x2', 'set ¬x5')
  await decide('¬x3')
  await stepTo('set x4', 'set x6')
  await decide('x7')
  const node = (text: string) => page.getByRole('group', { name: 'The search so far' }).getByText(text)
  const place = await node('x7 @3').boundingBox()
  await stepTo(
    'set x8',
    'set ¬x9',
    'set ¬x10',
    'Conflict at level 3',
    'Resolve',
    'Resolve',
    'the first UIP is x8',
    'Learn x3 ∨ ¬x8',
  )
  await expect(page.getByRole('group', { name: 'The search so far' })).toContainText('first UIP')
  // Room for the conflict was kept from the start of the level.
  expect(await node('x7 @3').boundingBox()).toEqual(place)
  await stepTo('Jump back to level 2')
  expect(await downloaded(page, () => choose(page, 'Export', 'As LaTeX'))).toContain(
    '\\item Learn x3 $\\lor$ $\\neg$x8.',
  )
})

test('a typed formula is marked, bracketed, answered and transformed', async ({ page }) => {
  await press(page, /Explore a formula/)
  await page.locator('.view-lines').click()
  await page.keyboard.press('Control+End')
  await page.keyboard.type('p | q % r')
  await expect(headline(page)).toContainText('Line 2: "%" is not part of the language')
  await expect(page.locator('.squiggly-error')).toBeVisible()
  for (let i = 0; i < 3; i++) await page.keyboard.press('Backspace')
  await press(page, 'and')
  await page.keyboard.type('r')
  await expect(page.locator('.view-lines')).toContainText('read as p ∨ (q ∧ r)')
  await expect(headline(page)).toContainText('Satisfiable, but not valid')
  await press(page, 'Normal forms')
  await expect(page.getByText('(p ∨ q) ∧ (p ∨ r)')).toBeVisible()
  await press(page, 'Models')
  await press(page, 'Count')
  await expect(headline(page)).toContainText('Exactly 5 models')
})

test('the truth table counts, marks and picks out the rows that refute the goal', async ({ page }) => {
  await openFile(page, 'converse.logic', 'p & r -> q\nq\n|= p')
  await press(page, 'Table and tree')
  await expect(headline(page)).toHaveText('8 rows. 2 refute the goal.')
  await page.getByLabel('Only the rows that refute it').check()
  await expect(page.getByRole('list', { name: 'Rows of the truth table' }).getByRole('listitem')).toHaveText([
    /p & r.*line 1.*line 2.*all lines.*goal/,
    '00101110',
    '01101110',
  ])
  await expect(page.getByRole('img', { name: 'refutes the goal' })).toHaveCount(2)
})

test('a hard search shows its progress and stops as undecided', async ({ page }) => {
  await press(page, /Explore a formula/)
  await press(page, 'Generate')
  await page.getByLabel('Holes').last().fill('5')
  await press(page, 'Plot effort against size')
  await expect(page.getByRole('img', { name: 'Propagations against size' }).locator('circle')).toHaveCount(5)
  await page.getByLabel('Holes').last().fill('14')
  await press(page, 'Open the clauses')
  await press(page, 'Stop')
  await expect(headline(page)).toContainText('Undecided')
})

test('an xz file is unpacked, and its wrong header can be ignored', async ({ page }) => {
  await upload(page, () => press(page, 'Open'), { 'short.cnf.xz': XZ_OPENING })
  await expect(page.getByText('the header declares 2 clauses').first()).toBeVisible()
  await page.getByLabel('Ignore the header').check()
  await press(page, 'Count')
  await expect(headline(page)).toContainText('6 models')
})
