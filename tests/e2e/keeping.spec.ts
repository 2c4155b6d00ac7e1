// Nothing that the user has typed or opened is lost, and no answer is about an old copy.
import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import { command, downloaded, goTo, headline, openFile, press, test, upload } from '../support/window'

const tabNames = (page: Page) => page.getByRole('navigation').locator('.name')
const storedTab = (name: string, content: string, more = {}) => ({
  name,
  content,
  isUnsaved: true,
  neighbours: [],
  ...more,
})
const sessionOf = (...tabs: object[]) =>
  JSON.stringify({ format: 'clausework-session', version: 1, tabs, active: 0 })

/** Starts again as if an earlier run had left this session. */
async function restartWith(page: Page, session: string) {
  await page.evaluate((text) => localStorage.setItem('clausework-session', text), session)
  await page.reload()
}

test('the frozen session of version 1 comes back', async ({ page }) => {
  await restartWith(page, readFileSync('tests/fixtures/version-1/session.json', 'utf8'))
  await expect(headline(page)).toContainText('Valid')
})

test('a damaged session gives back its whole tabs, and recovery goes on', async ({ page }) => {
  const cutShort = sessionOf(storedTab('a.logic', 'p'), storedTab('b.logic', 'q & lost')).replace(
    / lost.*/,
    '',
  )
  await restartWith(page, cutShort)
  await expect(page.getByRole('alert')).toContainText('damaged, but 1 tab came back')
  expect(await downloaded(page, () => press(page, 'Save a copy'))).toBe(cutShort)
  await command(page, 'New formula')
  await page.reload()
  await expect(tabNames(page)).toHaveText(['a.logic', 'Formula.logic'])
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('one bad tab is set aside, and the others come back', async ({ page }) => {
  await restartWith(page, sessionOf(storedTab('bad.cwp', '{"form": 3}'), storedTab('good.logic', 'p')))
  await expect(tabNames(page)).toHaveText(['good.logic'])
  await expect(page.getByRole('alert')).toContainText('bad.cwp could not be reopened')
  expect(await downloaded(page, () => press(page, 'Save a copy'))).toBe('{"form": 3}')
})

test('a tab too large to keep is named, and the others come back', async ({ page }) => {
  await openFile(page, 'small.logic', 'p')
  await openFile(page, 'large.dzn', `% ${'x'.repeat(999)}\n`.repeat(6000))
  await expect(tabNames(page)).toHaveCount(2)
  await page.waitForTimeout(500)
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('large.dzn was too large to keep')
  await expect(tabNames(page)).toHaveText(['small.logic'])
})

test('a job that was running at a crash waits to be asked', async ({ page }) => {
  await restartWith(page, sessionOf(storedTab('a.logic', 'p | !p', { risk: 'busy' })))
  await expect(headline(page)).toContainText('Paused')
  await press(page, 'Run again')
  await expect(headline(page)).toContainText('Valid')
})

test('two pages keep their own sessions, and the next takes over both', async ({ page }) => {
  const newPage = async () => {
    const opened = await page.context().newPage()
    await opened.goto(page.url())
    return opened
  }
  await command(page, 'New formula')
  const second = await newPage()
  await command(second, 'New circuit')
  await page.reload()
  await expect(tabNames(page)).toHaveText(['Formula.logic'])
  await expect(tabNames(second)).toHaveText(['Circuits.cwc'])
  await second.goto('about:blank')
  await expect(async () => {
    await page.reload()
    await expect(tabNames(page)).toHaveCount(2, { timeout: 2000 })
  }).toPass()
})

test('text in the focused cell is saved, asked about and undone', async ({ page }) => {
  await command(page, 'Example: A week on the ward')
  await goTo(page, 'People')
  const [first, second] = [1, 2].map((row) => page.getByLabel(`Name of person ${row}`, { exact: true }))
  const secondName = await second.inputValue()
  await first.fill('Ada')
  await page.keyboard.press('Control+w')
  await press(page.getByRole('dialog', { name: 'Save before closing?' }), 'Cancel')

  await second.fill('Grace')
  await page.keyboard.press('Control+z')
  await expect(second).toHaveValue(secondName)
  await expect(first).toHaveValue('Ada')

  for (const keys of [['Control+z'], ['Tab', 'Control+z']]) {
    await second.fill('Ada')
    for (const key of keys) await page.keyboard.press(key)
    await expect(second).toHaveValue(secondName)
    await expect(first).toHaveValue('Ada')
  }

  await second.fill('Hedy')
  expect(await downloaded(page, () => page.keyboard.press('Control+s'))).toContain('Hedy')
  await second.fill('Mary')
  await page.reload()
  await goTo(page, 'People')
  await expect(second).toHaveValue('Mary')
})

test('a model answers from its data as it is now', async ({ page }) => {
  await openFile(page, 'top.mzn', 'int: n;\nvar 1..n: x;\nsolve maximize x;\n')
  await upload(page, () => press(page, 'Choose a data file…'), { 'top.dzn': 'n = 3;' })
  await expect(headline(page)).toContainText('Proved best: 3')
  await openFile(page, 'top.dzn', 'n = 5;')
  await press(page, 'Used by top.mzn')
  await expect(headline(page)).toContainText('Proved best: 5')
  await page.reload()
  await expect(headline(page)).toContainText('Proved best: 5')
})

test('a solution that gives up wishes says so, and is not green', async ({ page }) => {
  const puzzle = {
    format: 'clausework-puzzle',
    version: 1,
    form: 'general',
    variables: [{ name: 'x', values: '0..1' }],
    rules: [{ id: 'one', kind: 'compare', left: 'x', relation: 'equal to', right: '1' }],
    wishes: [{ rule: 'one', weight: 1 }],
  }
  await openFile(page, 'wish.cwp', JSON.stringify(puzzle))
  await press(page, 'Find all')
  await page
    .getByRole('button', { name: /^Solution/ })
    .filter({ hasText: 'gives up 1' })
    .click()
  await expect(headline(page)).toContainText('The one shown gives up 1 wish')
  await expect(headline(page)).not.toHaveClass(/good/)
  await expect(page.getByRole('list', { name: 'Wishes given up' })).toContainText('x should be equal to 1')
})
