import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import { strFromU8, unzipSync } from 'fflate'
import ICAL from 'ical.js'
import { choose, command, press, settled, test } from '../support/window'

async function unpacked(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()])
  return unzipSync(readFileSync(await download.path()))
}

test('a timetable is printed, and handed out as a workbook and as calendars', async ({ page }) => {
  await page.keyboard.press('ControlOrMeta+p')
  await expect(page.getByText('There is no plan on screen to print.')).toBeVisible()
  await command(page, 'Example: A school week')
  await settled(page)
  await page.getByText('By teacher').click()

  await page.evaluate(() => (window.print = () => {}))
  await page.keyboard.press('ControlOrMeta+p')
  await expect(page.locator('.printable svg').first()).toContainText('By teacher')
  await choose(page, 'Export', 'Print a page for each teacher…')
  await expect(page.locator('.printable svg > title')).toHaveText(['Ito', 'Khan', 'Lund', 'Moss'])
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1')
  expect(pdf.match(/MediaBox \[0 0 792 612\]/g)).toHaveLength(4)
  await expect(page.locator('.printable')).toHaveCount(0)

  const workbook = await unpacked(page, () => choose(page, 'Export', 'Workbook for Excel'))
  expect(strFromU8(workbook['xl/workbook.xml'])).toContain('By room')

  await choose(page, 'Export', 'A calendar for each teacher')
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('first Monday').fill('2027-01-04')
  await dialog.getByLabel('number of weeks').fill('12')
  await dialog.getByLabel('3 periods').fill('9-10')
  await press(dialog, 'Save')
  await expect(dialog.getByRole('alert')).toHaveText('Give 3 time spans, not 1.')
  await dialog.getByLabel('3 periods').fill('9-10, 10-11, 11-12')
  const calendars = await unpacked(page, () => press(dialog, 'Save'))
  expect(Object.keys(calendars).sort()).toEqual(['Ito.ics', 'Khan.ics', 'Lund.ics', 'Moss.ics'])
  const events = new ICAL.Component(ICAL.parse(strFromU8(calendars['Moss.ics']))).getAllSubcomponents()
  expect(events.map((event) => event.getFirstPropertyValue('summary'))).toEqual(['Music', 'Music'])
  await expect(dialog).toBeHidden()
})
