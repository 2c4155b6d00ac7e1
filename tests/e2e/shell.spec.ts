import { readFileSync } from 'node:fs'
import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { command, headline, openFile, press, test } from '../support/window'

const catalogue = JSON.parse(readFileSync('examples/catalogue.json', 'utf8'))
const settled = (page: Page) =>
  expect(headline(page)).toHaveText(
    /equivalent|differ|Safe|can be 1|Here is|Proved|Impossible|follow|Valid|Satisfiable|Contradictory/,
  )

test('every example opens with an answer', async ({ page }) => {
  test.slow()
  for (const { title } of catalogue) {
    await command(page, `Example: ${title}`)
    await settled(page)
    await command(page, 'Close tab')
  }
})

test('a malformed file is reported at its place and touches nothing else', async ({ page }) => {
  await command(page, 'Example: Eight queens')
  await openFile(page, 'bad.bench', 'INPUT(a)\nOUTPUT(y)\ny = NOPE(a)\n')
  await expect(page.getByRole('alert')).toContainText('bad.bench:3:5: "NOPE" is not a gate')
  await expect(page.getByRole('navigation').getByRole('button', { name: /^Close/ })).toHaveCount(1)
  await expect(headline(page)).toContainText('Here is a solution')
})

test('unsaved work comes back after a reload', async ({ page }) => {
  await command(page, 'Example: Eight queens')
  await page.getByLabel('Board size').fill('3')
  await expect(headline(page)).toContainText('Impossible')
  await page.reload()
  await expect(page.getByLabel('Board size')).toHaveValue('3')
  await expect(page.getByRole('img', { name: 'unsaved' })).toBeVisible()
})

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no screen has a serious accessibility finding in the ${colorScheme} theme`, async ({ page }) => {
    test.slow()
    await page.emulateMedia({ colorScheme })
    const findings: string[] = []
    async function audit(screen: string) {
      const { violations } = await new AxeBuilder({ page }).analyze()
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
      findings.push(...serious.map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].html.slice(0, 140)}`))
    }
    await audit('start page')
    const screens = {
      'An ALU': ['Truth table'],
      'A counter': [],
      'A week': ['Still open'],
      'A roster that': [],
      Sudoku: ['Find all'],
      Colouring: [],
      'Learning a': ['Table and tree', 'Normal forms', 'Watch', 'Generate'],
      Packing: [],
    }
    for (const [example, views] of Object.entries(screens)) {
      await command(page, `Example: ${example}`)
      await settled(page)
      for (const view of ['', ...views]) {
        if (view) await press(page, view)
        await audit(`${example} ${view}`)
      }
      await command(page, 'Close tab')
    }
    for (const dialog of ['Keyboard shortcuts', 'Settings']) {
      await command(page, dialog)
      await audit(dialog)
      await page.keyboard.press('Escape')
    }
    expect(findings).toEqual([])
  })
}
