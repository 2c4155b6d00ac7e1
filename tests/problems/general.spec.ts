import { expect, type Page } from '@playwright/test'
import { choose, command, headline, press, test } from '../support/window'

async function fill(page: Page, label: string, text: string) {
  const field = page.getByLabel(label, { exact: true }).last()
  await field.fill(text)
  await field.press('Tab')
}

async function addRow(page: Page, noun: string, cells: Record<string, string>) {
  await press(page, `Add ${noun}`)
  for (const [label, text] of Object.entries(cells)) await fill(page, label, text)
}

async function addRule(page: Page, title: string, { each, ...blanks }: Record<string, string>) {
  await choose(page, 'Add rule', title)
  for (const [label, text] of Object.entries(blanks))
    if (['relation', 'bound'].includes(label)) await page.getByLabel(label).last().selectOption(text)
    else await fill(page, label, text)
  if (!each) return
  await page.getByRole('button', { name: 'for each' }).last().click()
  await page.keyboard.type(each)
}

async function pasteTable(page: Page, rows: (string | number)[][]) {
  await press(page, 'Paste a table')
  await page
    .getByRole('dialog')
    .getByLabel('Cells')
    .fill(rows.map((row) => row.join('\t')).join('\n'))
  await press(page.getByRole('dialog'), 'Add')
}

async function setGoal(page: Page, goal: string, objective: string) {
  await page.getByLabel('Goal').selectOption(goal)
  await fill(page, 'Objective', objective)
}

const orders = <T>(items: T[]): T[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]))

test.beforeEach(({ page }) => command(page, 'New puzzle: General'))

test('a gift draw among six people takes three rules', async ({ page }) => {
  const people = ['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Mary Lou']
  await addRow(page, 'set', { 'Name of set 1': 'People', 'Members of set 1': people.join(', ') })
  await addRow(page, 'variable', { 'Names of variable 1': 'draws[People]', 'Values of variable 1': 'People' })
  await addRow(page, 'table', { 'Names of table 1': 'partner' })
  await page.getByLabel('Ann, partner').click()
  for (const i of people.keys()) await page.keyboard.type(`${people[i ^ 1]}${i < 5 ? '\n' : '\t'}`)

  await addRule(page, 'All different', { terms: 'draws' })
  const relation = 'different from'
  await addRule(page, 'Compare', { left: 'draws[p]', relation, right: 'p, partnr[p]', each: 'p in People' })
  const rules = page.getByRole('region', { name: 'Rules' })
  await expect(rules).toContainText('perhaps you mean partner')
  await expect(rules.locator('mark')).toHaveText('partnr')
  await expect(page.getByLabel('right')).toHaveAttribute('aria-invalid', 'true')
  await rules.getByRole('button', { name: 'Syntax guide' }).last().click()
  await expect(rules.getByRole('complementary')).toContainText('partner[People]')
  await fill(page, 'right', 'p, partner[p]')
  await addRule(page, 'Compare', { left: 'draws[draws[p]]', relation, right: 'p', each: 'p in People' })

  const draws = orders([0, 1, 2, 3, 4, 5]).filter((to) =>
    to.every((q, p) => q !== p && q !== (p ^ 1) && to[q] !== p),
  )
  await fill(page, 'Members of set 1', 'Ann, Bo, Cy, Di, Ed, Mary-Lou')
  await fill(page, 'Name of set 1', 'The family')
  await expect(page.getByLabel('each', { exact: true }).last()).toHaveValue('p in The family')
  await expect(page.getByLabel('Ed, partner')).toHaveValue('Mary-Lou')
  await expect(page.getByRole('group', { name: 'Solution', exact: true })).toContainText('The family')
  await press(page, 'Count')
  await expect(headline(page)).toContainText(`${draws.length} solutions`)

  await addRule(page, 'Compare', { left: 'draws[Cy]', right: 'Di' })
  await press(page, 'Find one')
  await expect(page.getByText('draws[Cy] must be different from Cy, partner[Cy]').first()).toBeVisible()
  await expect(page.getByText('partner[Cy] is Di')).toBeVisible()
})

test('a knapsack from a table of data', async ({ page }) => {
  const items: [string, number, number][] = [
    ['Tent', 11, 60],
    ['Sleeping bag', 6, 42],
    ['Stove', 5, 28],
    ['Camera', 4, 25],
    ['First-aid kit', 2, 20],
    ['Chair', 8, 21],
    ['Novel', 3, 9],
  ]
  await pasteTable(page, [['Items', 'weight', 'value to me'], ...items])
  await addRow(page, 'variable', {
    'Names of variable 1': 'take[Items]',
    'Values of variable 1': 'true, false',
  })
  await addRule(page, 'A sum', {
    terms: 'weight[i] for i in Items where take[i]',
    bound: 'at most',
    total: '22',
  })
  await setGoal(page, 'maximise', 'sum(value to me * take)')
  const loads = items.reduce(
    (all, [, weight, value]) => [...all, ...all.map(([w, v]) => [w + weight, v + value])],
    [[0, 0]],
  )
  const best = Math.max(...loads.filter(([weight]) => weight <= 22).map(([, value]) => value))
  await expect(headline(page)).toContainText(`Proved best: ${best}`)

  await fill(page, 'Names of variable 1', 'take[Itmes]')
  await expect(page.getByRole('region', { name: 'Variables' })).toContainText('perhaps you mean Items')
  await fill(page, 'Names of variable 1', 'take[Items]')
  await page.getByLabel('Tent, weight').evaluate((cell) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text', '0\t1000\r\n23\t1\r\n')
    cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  })
  await expect(page.getByLabel('Sleeping bag, weight')).toHaveValue('23')
  await expect(headline(page)).toContainText('Proved best: 1,103')
})

test('the shortest round trip from a table of distances', async ({ page }) => {
  const towns = ['Ash', 'Elm', 'Oak Hill', 'Yew', 'Fir', 'Bay']
  const km = [
    [0, 12, 29, 22, 13, 24],
    [12, 0, 19, 3, 25, 6],
    [29, 19, 0, 21, 23, 28],
    [22, 3, 21, 0, 4, 5],
    [13, 25, 23, 4, 0, 16],
    [24, 6, 28, 5, 16, 0],
  ]
  await pasteTable(page, [['distance', ...towns], ...towns.map((town, i) => [town, ...km[i]])])
  await addRow(page, 'set', { 'Name of set 2': 'Stops', 'Members of set 2': '1..6' })
  await addRow(page, 'variable', { 'Names of variable 1': 'visit[Stops]', 'Values of variable 1': 'Places' })
  await addRule(page, 'All different', { terms: 'visit' })
  await addRule(page, 'Compare', { left: 'visit[1]', right: 'Ash' })
  await setGoal(page, 'minimise', 'sum(distance[visit[s], visit[next(s)]] for s in Stops)')
  const lengths = orders([...towns.keys()]).map((trip) =>
    trip.reduce((sum, from, i) => sum + km[from][trip[(i + 1) % 6]], 0),
  )
  await expect(headline(page)).toContainText(`Proved best: ${Math.min(...lengths)}`)
})
