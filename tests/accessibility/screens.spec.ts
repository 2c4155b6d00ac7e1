import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { grid, says } from '../support/plan'
import { choose, command, goTo, press, settled, test } from '../support/window'

test('no screen has a serious accessibility finding, in either theme', async ({ page }) => {
  test.slow()
  const findings: string[] = []
  async function audit(screen: string) {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme })
      await expect(page.locator('html.dark')).toHaveCount(colorScheme === 'dark' ? 1 : 0)
      // The themes differ only in their colours.
      const axe = new AxeBuilder({ page })
      const { violations } = await (
        colorScheme === 'dark' ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe
      ).analyze()
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
      findings.push(
        ...serious.map(
          ({ id, nodes }) => `${screen}, ${colorScheme}: ${id} at ${nodes[0].html.slice(0, 140)}`,
        ),
      )
    }
  }
  await audit('start page')
  const screens = {
    'An ALU': ['Truth table'],
    'A counter': [],
    'A seven-segment': ['Prime implicants', 'Check my answer', 'Build a circuit'],
    'A week': [],
    'A roster that': ['Under the hood'],
    Sudoku: ['Find all', 'Shares'],
    Colouring: [],
    'A new kitchen': [],
    'Three classes': [],
    'Students to': ['By person'],
    'A pub league': [],
    'What to pack': [],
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
  await command(page, 'Example: A week')
  for (const section of ['People', 'Shifts', 'Dates', 'Days away', 'Requests']) {
    await goTo(page, section)
    await audit(section)
  }
  await choose(page, 'More questions', 'Still open')
  await audit('Still open')
  await press(page, 'Keep this plan')
  await grid(page).locator('.piece', { hasText: 'Early' }).first().click()
  await page.keyboard.press('Delete')
  await says(page, 'Rules are broken')
  await page.getByRole('list', { name: 'Other values' }).waitFor()
  await audit('A kept plan')
  await press(page, 'Repair')
  await says(page, /change|No plan/)
  await audit('A repair')
  for (const dialog of ['Keyboard shortcuts', 'Settings']) {
    await command(page, dialog)
    await audit(dialog)
    await page.keyboard.press('Escape')
  }
  expect(findings).toEqual([])
})
