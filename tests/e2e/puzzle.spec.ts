import { expect, type Page } from '@playwright/test'
import { choose, command, downloaded, goTo, headline, press, test } from '../support/window'

async function fill(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text)
  await page.keyboard.press('Tab')
}

test('a roster is pasted in, made impossible, explained, mended and exported', async ({ page }) => {
  await press(page, /Model a puzzle/)
  await press(page, /Shift roster/)
  await press(page.getByRole('region', { name: 'People' }), 'Paste or import')
  await page
    .getByLabel('Pasted table')
    .fill('Ward 3 staff\n\nNAME\tRole\nAda\tnurse\n=1+1\t\n<img src=x onerror=alert(1)>\tnurse\n')
  await press(page, 'Add 3 rows')
  await expect(headline(page)).toContainText('every wish is kept')
  await expect(page.getByRole('group', { name: 'Picture' })).toContainText('<img src=x onerror=alert(1)>')

  await goTo(page, 'Rules')
  await page
    .getByRole('listitem', { name: /at most 5 shifts/ })
    .getByLabel('amount')
    .fill('4')
  await expect(headline(page)).toContainText('Impossible: these 2 rules clash')
  await expect(headline(page)).toContainText('They call for 14 shifts, but allow at most 12.')
  await expect(page.getByRole('listitem', { name: /at most 4 shifts/ })).toContainText('clashes')
  await press(
    page.getByRole('list', { name: 'The clash' }).getByRole('listitem').filter({ hasText: 'at most 4' }),
    'Drop',
  )
  await expect(headline(page)).toContainText('every wish is kept')

  const csv = await downloaded(page, () => choose(page, 'Export', 'Table as CSV'))
  expect(csv.match(/Early|Late/g)).toHaveLength(14)
  expect(csv).toContain("\n'=1+1,")
  expect(await downloaded(page, () => choose(page, 'Export', 'Picture as SVG'))).toContain('&lt;img src=x')
})

test('A ≤ B in the general form has the textbook sizes and six solutions', async ({ page }) => {
  await command(page, 'New puzzle: General')
  await press(page, 'Add variable')
  await fill(page, 'Names of variable 1', 'A, B')
  await fill(page, 'Values of variable 1', '0..2')
  await choose(page, 'Add rule', 'Compare')
  await fill(page, 'left', 'A')
  await fill(page, 'right', 'C')
  await expect(page.getByRole('region', { name: 'Rules' })).toContainText(
    'There is no variable or value called "C"',
  )
  await fill(page, 'right', 'B')
  await page.getByLabel('relation').selectOption('at most')
  await press(page, 'Under the hood')
  for (const [encoding, size] of Object.entries({
    support: '6 variables, 12 clauses',
    log: '4 variables, 5 clauses',
    direct: '6 variables, 11 clauses',
  })) {
    await page.getByRole('combobox', { name: 'Encoding' }).selectOption(encoding)
    await expect(page.getByText(size)).toBeVisible()
  }
  await press(page, 'Find all')
  await expect(headline(page)).toContainText('6 solutions, all found')
  await page.getByLabel('Order', { exact: true }).selectOption('textbook')
  await expect(page.getByLabel('Solution 1', { exact: true })).toContainText(/¬\(A=\d\) ∨ ¬\(B=\d\)/)
  await press(page, 'Find next')
  await press(page, 'Next')
  await expect(headline(page)).toContainText('Solution 2 of 6')
  await press(page, 'Clauses')
  await page.getByRole('listitem', { name: 'A must be at most B' }).hover()
  await expect(page.locator('.lit-line')).toHaveCount(4)
})

test('a triangle is drawn and coloured', async ({ page }) => {
  await command(page, 'New puzzle: Graph')
  for (const [x, y] of [
    [100, 80],
    [300, 80],
    [200, 220],
  ])
    await page.getByLabel('Drawing of the graph').click({ position: { x, y } })
  for (const vertex of [1, 2, 2, 3, 3, 1]) await press(page, `Vertex ${vertex}`)
  await expect(headline(page)).toContainText('Proved best: 3 colours')
  await press(page, 'Count')
  await expect(headline(page)).toContainText('Exactly 6 solutions')
  await press(page, 'Draw at random')
  await expect(headline(page)).toContainText('Each of 6 solutions had the same chance')
  await press(page, 'Count')
  await page.getByLabel('Count colourings that only rename').check()
  await expect(headline(page)).toContainText('Exactly 1 solution')
})

test('a long count says how many there are at least, and keeps that when it is stopped', async ({ page }) => {
  await command(page, 'Example: A week on the ward')
  await choose(page, 'More questions', 'Count')
  await expect(headline(page)).toContainText(/At least [\d,]+ solutions.*Still counting/)
  await press(page, 'Stop')
  await expect(headline(page)).toContainText(/At least [\d,]+ solutions.*was stopped/)
})

test('pinning shows what is forced, and the encodings are compared', async ({ page }) => {
  await command(page, 'Example: A magic square')
  await press(page, 'Still open')
  await expect(headline(page)).toContainText('1 forced, 8 still open')
  await press(page, 'Pin x[1,1] to 2')
  await expect(headline(page)).toContainText('3 forced, 6 still open')
  await press(page, 'Under the hood')
  await press(page, 'Compare encodings')
  await expect(headline(page)).toContainText('was fastest')
  await expect(page.getByRole('row')).toHaveCount(7)
})

test('a form opens as MiniZinc, whose errors and parameters are shown', async ({ page }) => {
  await command(page, 'Example: Three rooks')
  await press(page, 'Open as MiniZinc')
  await page.getByRole('button', { name: 'Choose a data file…' }).waitFor()
  await press(page, 'Count')
  await expect(headline(page)).toContainText('Exactly 6 solutions')
  await page.locator('.view-lines').click()
  await page.keyboard.press('Control+End')
  await page.keyboard.insertText('int: n; constraint a = n;')
  await page.getByLabel('n =').fill('7')
  await page.keyboard.press('Tab')
  await expect(headline(page)).toContainText('Impossible')
})
