import { expect, type Page } from '@playwright/test'
import AxeBuilder from '@axe-core/playwright'
import { command, goTo, headline, openFile, press, test } from '../support/window'
import { day, workbook } from '../support/workbook'

const dialog = (page: Page) => page.getByRole('dialog')

test('a table opens through the preview, where its kind, columns and rows are changed', async ({ page }) => {
  await openFile(page, 'works.csv', 'Our works\nName,Hours,Needs\nDig,3,\nPour,2,Dig\nPaint,7,\nTotal,12,')
  await expect(dialog(page).getByRole('alert')).toContainText('could be those of people or of tasks')
  await expect(dialog(page).getByRole('button', { name: 'Open', exact: true })).toBeDisabled()

  await page.getByLabel('Read as').selectOption('Tasks')
  await expect(page.getByLabel('Headings')).toHaveValue('1')
  await expect(page.getByLabel('Column B is')).toHaveValue('duration')
  await expect(page.getByRole('row', { name: /Total/ })).toContainText('Left out: it is a total')
  await expect(dialog(page)).toContainText('the column "Needs" is left out')
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([])

  await page.getByLabel('Column C is').selectOption('After')
  await page.getByLabel('Read line 5').click()
  await expect(page.getByLabel('Read line 5')).not.toBeChecked()
  await expect(dialog(page)).toContainText('A new task schedule with 2 tasks.')
  await press(dialog(page), 'Open')
  await expect(headline(page)).toContainText('all done by Mon 4 Jan 14:00')

  const remarks = page.getByRole('list', { name: 'Remarks' })
  await expect(remarks).toContainText(/In works.csv, .*Total/)
  await press(page, /^Dismiss .* from the import/)
  await expect(remarks).toBeHidden()
})

test('leave is pasted as ranges, a misspelt name is put right, and it all undoes at once', async ({
  page,
}) => {
  await command(page, 'Example: A week on the ward')
  await goTo(page, 'Days away')
  const away = page.getByRole('region', { name: 'Days away' })
  const wednesday = away.getByRole('button', { name: 'Carmen is away on Wed 6 Jan' })
  await expect(wednesday).toHaveAttribute('aria-pressed', 'false')
  await press(away, 'Paste or import')
  await page.getByLabel('Pasted table').fill('Name\tStart date\tEnd date\nCarman\t05/01/2027\t07/01/2027')
  await press(dialog(page), 'The day')
  await expect(dialog(page).getByRole('button', { name: 'Import', exact: true })).toBeDisabled()
  await press(dialog(page), 'It is Carmen')
  await expect(dialog(page)).toContainText('Tue 5 Jan – Thu 7 Jan')
  await press(dialog(page), 'Import')
  await expect(wednesday).toHaveAttribute('aria-pressed', 'true')
  await expect(away).not.toContainText('Carman')
  await page.keyboard.press('Control+Z')
  await expect(wednesday).toHaveAttribute('aria-pressed', 'false')
})

test('a dropped workbook shows each sheet, and pasted cells wait their turn', async ({ page }) => {
  const bytes = workbook({
    Notes: [['Ask Sue first']],
    Staff: [['Name'], ['Ada'], ['Bo'], ['Cy'], ['Di']],
    Leave: [
      ['Name', 'From', 'To'],
      ['Ada', day('2027-01-05'), day('2027-01-07')],
    ],
  })
  await page.evaluate(
    (content) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([new Uint8Array(content)], 'ward.xlsx'))
      window.dispatchEvent(new DragEvent('drop', { dataTransfer }))
    },
    [...bytes],
  )
  await press(dialog(page), 'Notes Left out')
  await expect(dialog(page)).toContainText('The sheet "Notes" is left out')
  await press(dialog(page), 'Leave Days away')
  await expect(page.getByLabel('Column C is')).toHaveValue('#last')
  await press(dialog(page), 'Open')
  await goTo(page, 'Days away')
  await expect(page.getByRole('button', { name: 'Ada is away on Wed 6 Jan' })).toHaveAttribute(
    'aria-pressed',
    'true',
  )

  await page.evaluate(() => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text', 'Name\tHoliday\nBo\t8 Jan')
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  })
  await expect(page.getByLabel('Into')).toHaveValue('true')
  await press(dialog(page), 'Import')
  await expect(page.getByRole('button', { name: 'Bo is away on Fri 8 Jan' })).toHaveAttribute(
    'aria-pressed',
    'true',
  )
})
