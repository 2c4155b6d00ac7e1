import { readFileSync } from 'node:fs'
import { test as base, expect, type Browser, type Locator, type Page } from '@playwright/test'
import { launchBrowser } from './browser'
import { serve } from './server'

/** Each test gets a fresh window, and fails if the page logs an error or asks for anything from elsewhere. */
export const test = base.extend<{ page: Page }, { served: { url: string; browser: Browser } }>({
  served: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const [{ url, stop }, browser] = await Promise.all([serve(), launchBrowser()])
      await use({ url, browser })
      await browser.close()
      stop()
    },
    { scope: 'worker' },
  ],
  async page({ served: { url, browser } }, use) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 } })
    const page = await context.newPage()
    const problems: string[] = []
    page.on('pageerror', ({ message }) => problems.push(message))
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
    page.on(
      'request',
      (request) => !request.url().includes(new URL(url).host) && problems.push(request.url()),
    )
    page.on('dialog', (dialog) => dialog.accept())
    await page.goto(url)
    await page.getByRole('heading', { level: 1 }).waitFor()
    await use(page)
    await context.close()
    expect(problems).toEqual([])
  },
})

export const press = (where: Page | Locator, name: string | RegExp) =>
  where.getByRole('button', { name, exact: true }).click()

export const headline = (page: Page) => page.getByRole('status').first()

export const sectionTab = (page: Page, title: string) =>
  page.getByRole('tablist', { name: 'Sections' }).getByRole('tab', { name: new RegExp(`^${title}`) })

/** Brings a section of a planning form to the front. */
export const goTo = (page: Page, title: string) => sectionTab(page, title).click()

export async function command(page: Page, words: string) {
  await press(page, 'Commands')
  await page.keyboard.type(words)
  await page.keyboard.press('Enter')
}

export async function choose(page: Page, menu: string, item: string) {
  await press(page, menu)
  const named = { name: item, exact: true }
  await page.getByRole('menuitem', named).or(page.getByRole('dialog').getByRole('option', named)).click()
}

export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()])
  return readFileSync(await download.path(), 'utf8')
}

export async function upload(
  page: Page,
  action: () => Promise<unknown>,
  files: Record<string, string | Uint8Array> | string,
) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()])
  await chooser.setFiles(
    typeof files === 'string'
      ? files
      : Object.entries(files).map(([name, text]) => ({
          name,
          mimeType: 'text/plain',
          buffer: Buffer.from(text),
        })),
  )
}

export const openFile = (page: Page, name: string, text: string) =>
  upload(page, () => press(page, 'Open'), { [name]: text })

/** Waits for an example's verdict. */
export const settled = (page: Page) =>
  expect(headline(page)).toHaveText(
    /equivalent|differ|Safe|can be 1|Here is|[Pp]roved|Impossible|follow|Valid|Satisfiable|Contradictory/,
  )
