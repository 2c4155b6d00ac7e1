import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { canvas, centreOf } from '../support/canvas'
import { choose, downloaded, headline, openFile, press, test } from '../support/window'

const openExample = (page, name: string) =>
  openFile(page, name, readFileSync(`examples/circuits/${name}`, 'utf8'))

test('a button and a switch from the palette light displays', async ({ page }) => {
  await press(page, /Compare circuits/)
  const a = canvas(page, 'A')
  const widthOfA = async () => (await a.surface.boundingBox())!.width
  const half = await widthOfA()
  const [x, y] = await centreOf(page.getByRole('separator', { name: 'Divider between the circuits' }))
  await a.drag([x, y], [x + 100, y])
  expect(await widthOfA()).toBeCloseTo(half + 100, -1)
  await press(a.side, 'Show only this circuit')
  await expect.poll(widthOfA).toBeGreaterThan(2 * half - 2)

  for (const [name, ...at] of [
    ['button', 200, 250],
    ['toggle', 200, 400],
    ['led', 450, 250],
    ['seven', 650, 400],
  ] as const) {
    await a.click(at)
    await page.keyboard.press(name[0])
    await page.getByRole('dialog').getByRole('combobox').fill(name)
    await page.keyboard.press('Enter')
  }
  await a.wire('input a', 'LED y', 'in')
  await a.wire('input b', 'Display z', 'g')
  const lit = a.surface.locator('.still .lamp.on')
  await page.mouse.move(...(await a.body('input a')))
  await page.mouse.down()
  await expect(lit).toHaveCount(1)
  await page.mouse.up()
  await expect(lit).toHaveCount(0)
  await page.keyboard.down(' ')
  await expect(lit).toHaveCount(1)
  await page.keyboard.up(' ')
  await a.click('input b')
  await expect(lit).toHaveAttribute('data-segment', 'g')
  expect(await downloaded(page, () => choose(page, 'Circuit menu', 'Export as SVG'))).toContain(
    'rgb(229, 37, 47)',
  )
  await press(a.side, 'Show both circuits')
  await expect.poll(widthOfA).toBeCloseTo(half + 100, -1)
})

test('the counterexample follows the radix of a port', async ({ page }) => {
  await openExample(page, 'buggy-alu.cwc')
  const card = page.getByRole('group', { name: 'Counterexample' })
  await expect(card).toContainText('a = 9')
  await canvas(page).click('input a')
  await page.getByLabel('Show as').selectOption('binary')
  await expect(card).toContainText('a = 0b1001')
  await expect(canvas(page).part('input a').locator('.value')).toHaveText('0b1001')
})

test('the clock runs until its tab is left, and only a bad output is unsafe', async ({ page }) => {
  await page.clock.install()
  await openExample(page, 'traffic-light.cwc')
  await expect(headline(page)).toContainText('Safe for ever')
  await page.getByLabel('This output is bad').uncheck()
  await expect(headline(page)).not.toContainText('Safe')

  const waveform = page.getByRole('group', { name: 'Waveform' })
  await page.getByLabel('Ticks a second').selectOption('20')
  await press(waveform, 'Run')
  await page.clock.runFor(11_000)
  await expect(waveform.locator('.step')).toHaveCount(200)
  await expect(waveform.locator('.step').first()).not.toHaveText('0')
  await openExample(page, 'de-morgan.cwc')
  await page.getByText('traffic-light.cwc', { exact: true }).click()
  await expect(waveform.getByRole('button', { name: 'Run', exact: true })).toBeVisible()
})

test('a typed property is proved for ever, or fails at its first step within the limit', async ({ page }) => {
  await openExample(page, 'traffic-light.cwc')
  await page.getByLabel('Question').selectOption('property')
  await expect(headline(page)).toContainText('Write a formula')
  await page.getByLabel('Limit the steps to check').uncheck()
  await page.getByLabel('Property').fill('!("north green" & "east green")')
  await expect(headline(page)).toContainText('The property holds for ever')
  await page.getByLabel('Property').fill('!"east green"')
  await expect(headline(page)).toContainText('The property fails at step 2')
  await page.getByLabel('Limit the steps to check').check()
  await page.getByLabel('Steps to check', { exact: true }).fill('1')
  await expect(headline(page)).toContainText('The property holds for 1 step')
})

test('the reachable states follow the simulator', async ({ page }) => {
  await openExample(page, 'traffic-light.cwc')
  await press(page, 'Reachable states')
  await expect(page.getByRole('heading', { name: '3 of 8 states are reachable; 5 are not' })).toBeVisible()
  const present = page.getByRole('group', { name: 'Diagram of the states' }).locator('[aria-current]')
  await expect(present).toContainText('100 / 100')
  const sheet = canvas(page, 'Crossing')
  await sheet.click(await sheet.body('input change'))
  await press(page, 'Next state')
  await expect(present).toContainText('010 / 000')
})
