// The window in a browser, without a graphics card.
import { readFileSync, writeFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { Cnf } from '@engine/cnf/cnf'
import { netlistOf } from '@engine/circuit/drawing/compile'
import { compare } from '@engine/circuit/compare'
import { buildMiter } from '@engine/circuit/miter'
import { pigeonhole } from '@engine/textbook/generators'
import { launchBrowser } from '../tests/support/browser'
import { serve } from '../tests/support/server'
import { corpusPath } from '../tests/support/corpus'
import { scratchPath } from './measure'
import { chainOfGates, dimacsFile } from './samples'

const RECORD_FRAMES =
  'window.frames_ = []; (function tick(time) { frames_.push(time); requestAnimationFrame(tick) })(performance.now())'

async function framesDuring(page: Page, action: () => Promise<unknown>): Promise<string> {
  await page.evaluate('frames_.length = 0')
  await action()
  const times = (await page.evaluate('frames_')) as number[]
  const gaps = times.slice(1).map((time, i) => time - times[i])
  return `${((1000 * gaps.length) / (times[gaps.length] - times[0])).toFixed(0)} frames a second, longest ${Math.max(...gaps).toFixed(0)} ms`
}

export async function inWindow(file: string | undefined, work: (page: Page) => Promise<void>): Promise<void> {
  const [server, browser] = await Promise.all([serve(file ? [file] : []), launchBrowser()])
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
    await page.goto(server.url)
    await page.evaluate(RECORD_FRAMES)
    await work(page)
  } finally {
    server.stop()
    await browser.close()
  }
}

export async function window(): Promise<void> {
  const adders = JSON.parse(readFileSync('examples/circuits/adders-32.cwc', 'utf8'))
  const start = performance.now()
  const { status } = compare(
    buildMiter(netlistOf(adders, adders.main), { netlist: netlistOf(adders, adders.other) }, {}),
    { shouldStop: () => false },
  )
  console.log(`32-bit adders, compiled and ${status}, cold: ${(performance.now() - start).toFixed(0)} ms`)

  await inWindow(dimacsFile('pigeons.cnf', pigeonhole(20)), async (page) => {
    const stop = page.getByRole('button', { name: 'Stop' })
    await stop.waitFor()
    await page.waitForTimeout(2000)
    console.log(`while solving: ${await framesDuring(page, () => page.waitForTimeout(3000))}`)
    const delay = await page.evaluate(`new Promise((done) => {
      const start = performance.now()
      new MutationObserver(() => document.body.innerText.includes('Undecided') && done(performance.now() - start)).observe(document.body, { subtree: true, childList: true })
      ;[...document.querySelectorAll('button')].find((button) => button.innerText.trim() === 'Stop').click()
    })`)
    console.log(`from Stop to "Undecided": ${Number(delay).toFixed(0)} ms`)
  })

  await inWindow(dimacsFile('free.cnf', Object.assign(new Cnf(), { variableCount: 17 })), async (page) => {
    await page.getByText(/^Here is a/).waitFor()
    await page.getByRole('button', { name: 'Find all' }).click()
    console.log(
      `listing 131,072 solutions: ${await framesDuring(page, () => page.getByText('131,072 models, all found').waitFor({ timeout: 120_000 }))}`,
    )
    await page.getByRole('list', { name: 'Solutions' }).hover()
    const scroll = async (): Promise<void> => {
      for (let turn = 0; turn < 100; turn++) await page.mouse.wheel(0, 120)
    }
    console.log(`scrolling them: ${await framesDuring(page, scroll)}`)
  })

  const queens = { ...JSON.parse(readFileSync('examples/puzzles/eight-queens.cwp', 'utf8')), size: 12 }
  writeFileSync(scratchPath('queens.cwp'), JSON.stringify(queens))
  await inWindow(scratchPath('queens.cwp'), async (page) => {
    await page.getByText(/^Here is a/).waitFor()
    await page.getByRole('button', { name: 'Find all' }).click()
    const allFound = (): Promise<void> =>
      page.getByText('14,200 solutions, all found').waitFor({ timeout: 120_000 })
    console.log(`listing 12 queens: ${await framesDuring(page, allFound)}`)
  })
}

export async function drawing(): Promise<void> {
  await inWindow(chainOfGates(1000), async (page) => {
    await page.getByText('is 1 on').waitFor()
    const {
      x = 0,
      y = 0,
      width = 0,
      height = 0,
    } = (await page.locator('[data-id="g500"]').boundingBox()) ?? {}
    await page.mouse.move(x + width / 2, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(440, 380)
    await page.waitForTimeout(500)
    console.log(
      `dragging among 1,000 gates: ${await framesDuring(page, () => page.mouse.move(700, 500, { steps: 80 }))}`,
    )
  })

  for (const name of ['c880', 'c6288']) {
    await inWindow(undefined, async (page) => {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        page.getByRole('button', { name: 'Open', exact: true }).click(),
      ])
      const start = performance.now()
      await chooser.setFiles(corpusPath('circuits', 'iscas85', `${name}.bench`))
      await page.waitForSelector('.still .part', { state: 'attached' })
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))')
      const seconds = ((performance.now() - start) / 1000).toFixed(1)
      console.log(
        `opening ${name}: ${seconds} s; nets with no route: ${await page.locator('.stranded').count()}`,
      )
    })
  }
}
