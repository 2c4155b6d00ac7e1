import { expect, type Page } from '@playwright/test'
import { fill, rowsShown } from '../support/entering'
import { cell, drag, grid, list, says } from '../support/plan'
import { command, goTo, openFile, press, settled, test } from '../support/window'

const ward = {
  format: 'clausework-puzzle',
  version: 2,
  form: 'roster',
  days: 2,
  people: [{ name: 'Amara' }, { name: 'Bo', away: ['2027-01-05'] }, { name: 'Cy' }],
  shifts: [{ name: 'Day' }],
  rules: [{ id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 }],
}

async function paste(page: Page, text: string) {
  await page.evaluate((cells) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', cells)
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    )
  }, text)
}

async function keepExample(page: Page, example: string) {
  await command(page, `Example: ${example}`)
  await settled(page)
  await press(page, 'Keep this plan')
  await says(page, 'Every rule is kept')
}

test('a gap finds someone to cover it, and a cell says why it is as it is', async ({ page }) => {
  await openFile(page, 'ward.cwp', JSON.stringify(ward))
  await press(page, 'Fill it in by hand')
  await says(page, '6 cells are still open')
  await cell(page, 0, 0).click()
  await paste(page, 'Day\tDay\n\t\n\t')
  await says(page, 'Every rule is kept')

  await cell(page, 1, 1).click()
  await press(page, 'Why not Day?')
  await says(page, 'Bo Tue 5 Jan cannot be Day')
  await expect(list(page, 'The clash').getByRole('listitem')).toHaveText([/Bo is away on Tue 5 Jan/])
  await press(page, 'Back')

  await cell(page, 0, 1).click()
  await press(page, 'Why this?')
  await expect(list(page, 'Changes')).toHaveText("Tue 5 Jan: Cy takes Amara's Day")
  await press(page, 'Reject')

  await cell(page, 0, 1).click()
  await page.keyboard.press('Delete')
  await expect(grid(page).locator('tfoot .broken')).toHaveText('0')
  await press(page, 'Who could cover?')
  await expect(list(page, 'Changes that would help').getByRole('listitem').last()).toContainText('Bo is away')
  await press(page, 'Cy Tue 5 Jan: Day')
  await says(page, 'Every rule is kept')

  await cell(page, 0, 0).click()
  await paste(page, 'Name\t2027-01-04\t2027-01-05\nCy\tDay\t\nBo\t\tDay\nAmara\t\t')
  await expect(list(page, 'Broken rules')).toContainText('Bo is away on Tue 5 Jan')
  await press(page, 'Allow it')
  await says(page, 'Every rule is kept')

  await goTo(page, 'Rules')
  await fill(page.getByRole('listitem', { name: /on duty/ }), 'amount', '2')
  await says(page, 'Rules are broken in 2 places')
  await expect(page.getByRole('listitem', { name: /on duty/ }).locator('.chip')).toHaveText('broken')
  expect((await rowsShown(page)).map((row) => row.slice(1, 3).join())).toEqual([',', ',Day', 'Day,'])
})

test('a repair that cannot keep a rule breaks it as little as it can, and says where', async ({ page }) => {
  await openFile(page, 'ward.cwp', JSON.stringify({ ...ward, people: ward.people.slice(0, 2) }))
  await settled(page)
  await press(page, 'Keep this plan')
  await cell(page, 0, 1).click()
  await press(page, 'Ill or on leave')
  await press(page, 'Repair')
  await says(page, 'No plan keeps the rules')
  const cover = list(page, 'The clash').getByRole('listitem').filter({ hasText: 'on duty' })
  await press(cover, 'Break this as little as possible')
  await expect(list(page, 'Still broken').getByRole('listitem')).toHaveText([/Day on Tue 5 Jan must have/])
  await press(page, 'Accept')
  await says(page, 'Rules are broken in 1 place')
})

test('mistyped requests stay in sight until they are mended', async ({ page }) => {
  await openFile(page, 'ward.cwp', JSON.stringify(ward))
  await goTo(page, 'Requests')
  const requests = page.getByRole('group', { name: 'Requests' })
  await fill(requests, 'Amara on Mon 4 Jan', 'zzz')
  await fill(requests, 'Cy on Mon 4 Jan', 'qqq')
  await expect(page.getByRole('alert')).toHaveCount(2)
  await fill(requests, 'Amara on Mon 4 Jan', 'off')
  await expect(page.getByRole('alert')).toHaveText(/^Cy on Mon 4 Jan does not count yet/)
  await expect(requests.getByLabel('Cy on Mon 4 Jan')).toHaveValue('qqq')
})

test('a lesson and a task are dragged, and the repair keeps what was done by hand', async ({ page }) => {
  await keepExample(page, 'A school week')
  const lesson = grid(page).locator('.piece').first()
  const name = (await lesson.getAttribute('title'))!.split(':')[0]
  const free = grid(page).locator('tbody td:not(:has(.piece))').first()
  const spot = await free.getAttribute('data-spot')
  await drag(page, lesson, free)
  const moved = grid(page).locator(`td[data-spot="${spot}"] .piece`)
  await expect(moved).toHaveAttribute('title', new RegExp(`^${name}`))
  await command(page, 'Close tab')

  await page
    .getByRole('dialog')
    .getByRole('button', { name: /Don.t save|Discard/ })
    .click()
  await keepExample(page, 'A new kitchen')
  const paint = page.getByRole('button', { name: /^Paint:/ })
  const before = await paint.getAttribute('aria-label')
  await drag(page, paint, page.getByRole('button', { name: /^Floor:/ }))
  await says(page, 'Rules are broken')
  const after = (await paint.getAttribute('aria-label'))!.split('. Broken')[0]
  expect(after).not.toBe(before)
  await press(page, 'Repair')
  await page.getByLabel('Keep the 1 cell that I set by hand').uncheck()
  await says(page, /1 cell changes\s*No fewer/)
  await press(page, 'Accept')
  await says(page, 'Every rule is kept')

  const other = /Ann/.test((await paint.getAttribute('aria-label'))!) ? 'Bo' : 'Ann'
  const [bar, row] = await Promise.all(
    [paint, page.locator('svg text', { hasText: other }).last()].map((one) => one.boundingBox()),
  )
  await paint.hover()
  await page.mouse.down()
  await page.mouse.move(bar!.x + bar!.width / 2, row!.y + row!.height / 2)
  await page.mouse.up()
  await expect(paint).toHaveAttribute('aria-label', new RegExp(`, ${other}`))
})

test('a sudoku is played by hand', async ({ page }) => {
  await command(page, 'Example: Sudoku')
  await settled(page)
  await press(page, 'Fill it in by hand')
  await says(page, 'No rule is broken so far')
  const given = grid(page).locator('tr').first().locator('.locked').first()
  await grid(page).locator('tr').first().locator('.open').first().click()
  await page.keyboard.type((await given.innerText()).trim())
  await expect(list(page, 'Broken rules')).toContainText('row')
  await expect(given).toHaveClass(/broken/)
  await page.keyboard.press('Delete')
  await press(page, 'Fill the rest')
  await press(page, 'Accept')
  await says(page, 'Every rule is kept')
})
