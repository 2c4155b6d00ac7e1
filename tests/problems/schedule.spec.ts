import { expect, type Page } from '@playwright/test'
import { fill, pasteRows, rowsShown } from '../support/entering'
import { command, goTo, headline, press, test } from '../support/window'

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true })

async function addRows(page: Page, noun: string, rows: Record<string, string>[]) {
  await goTo(page, noun === 'task' ? 'Tasks' : 'Capacities')
  for (const [row, cells] of rows.entries()) {
    await press(page, `Add ${noun}`)
    for (const [title, text] of Object.entries(cells))
      await fill(page, `${title} of ${noun} ${row + 1}`, text)
  }
}

async function addRule(page: Page, words: string) {
  await goTo(page, 'Rules')
  await press(page, 'Add rule')
  await page.keyboard.type(`${words}\n`)
  return page.getByRole('region', { name: 'Rules' }).getByRole('list').first().getByRole('listitem').last()
}

/** Each task's machine, start and end. */
async function exported(page: Page) {
  return Object.fromEntries((await rowsShown(page)).map(([task, ...cells]) => [task, cells]))
}

test('four jobs for either of two workers are done by three', async ({ page }) => {
  await command(page, 'New puzzle: Task schedule')
  await field(page, 'Time in').selectOption('hours')
  await fill(page, 'Hours', '9-18')
  await addRows(page, 'task', [
    { Task: 'J1', Duration: '6', Resource: 'Ann or Bo' },
    { Task: 'J2', Duration: '2', Resource: 'Ann or Bo', From: '12:00' },
    { Task: 'J3', Duration: '1', Resource: 'Ann or Bo', After: 'J2' },
    { Task: 'J4', Duration: '3', Resource: 'Ann or Bo' },
  ])
  await expect(headline(page)).toContainText('Proved best: all done by Mon 4 Jan 15:00')
  await expect(page.getByRole('img', { name: 'Gantt chart' })).toContainText('12:00')

  const { J1, J2, J3, J4 } = await exported(page)
  const other = J1[0] === 'Ann' ? 'Bo' : 'Ann'
  expect([J1.slice(1), J4, J2, J3]).toEqual([
    ['2027-01-04 09:00', '2027-01-04 15:00'],
    [other, '2027-01-04 09:00', '2027-01-04 12:00'],
    [other, '2027-01-04 12:00', '2027-01-04 14:00'],
    [other, '2027-01-04 14:00', '2027-01-04 15:00'],
  ])
})

test('a kitchen waits for its electrician and its plaster, and pays for being late', async ({ page }) => {
  await command(page, 'New puzzle: Task schedule')
  await field(page, 'Time in').selectOption('days')
  await fill(page, 'First day', '2027-03-01')
  await fill(page, 'Holidays', '12 March')
  await addRows(page, 'task', [
    { Task: 'Strip out', Duration: '2', Resource: 'Ann and Bo' },
    { Task: 'Wiring', Duration: '2', Resource: 'Cy', After: 'Strip out' },
    { Task: 'Plumbing', Duration: '2', Resource: 'Ann or Bo', After: 'Strip out' },
    { Task: 'Plaster', Duration: '2', Resource: 'Bo', After: 'Wiring, Plumbing' },
    { Task: 'Paint', Duration: '1', Resource: 'Ann or Bo', After: 'Plaster + 2 days' },
    { Task: 'Units', Duration: '3', Resource: 'Ann, Bo', After: 'Paint' },
  ])
  await expect(headline(page)).toContainText('Proved best: all done by Wed 17 Mar')
  await addRows(page, 'resource', [{ Resource: 'Cy', 'Time off': '3-4 March' }])
  await expect(headline(page)).toContainText('Proved best: all done by Fri 19 Mar')

  await goTo(page, 'Tasks')
  await fill(page, 'Due of task 6', '17 March')
  await expect(headline(page)).toContainText('Impossible')
  await goTo(page, 'Rules')
  await expect(page.getByRole('listitem', { name: 'Cy must be off 3-4 March' })).toContainText('clashes')

  await goTo(page, 'Tasks')
  await press(page.getByRole('region', { name: 'Tasks' }), /^More columns/)
  await fill(page, 'Late cost of task 6', '50')
  await expect(headline(page)).toContainText('Proved best: a cost of 114')
  await expect(page.getByText('Units should end by Wed 17 Mar')).toBeVisible()
  expect(await exported(page)).toMatchObject({
    Wiring: ['Cy', '2027-03-05', '2027-03-08', ''],
    Units: ['Ann, Bo', '2027-03-17', '2027-03-19', '2'],
  })
})

test('a stage, pasted from a project planner, is ready in time with hired hands', async ({ page }) => {
  const sheet = [
    ['ID', 'Task Name', 'Duration', 'Predecessors', 'Resource Names'],
    ['1', 'Frame', '3 days', '', 'Crew[200%]'],
    ['2', 'Cables', '2 days', '1SS+1d', 'Crew[200%]'],
    ['3', 'Lights', '2 days', '2FS+1d', 'Crew,Lift'],
    ['4', 'Signs', '2 days', '1', 'Crew[200%],Lift'],
  ]
  await command(page, 'New puzzle: Task schedule')
  await field(page, 'Time in').selectOption('days')
  await pasteRows(page, 'Tasks', sheet)
  await expect(page.getByText('Frame needs 2 of Crew')).toBeVisible()
  await addRows(page, 'resource', [{ Resource: 'Crew', Capacity: '3' }])
  await expect(headline(page)).toContainText('Proved best: all done by Thu 14 Jan')

  const deadline = await addRule(page, 'deadline')
  await deadline.getByLabel('time', { exact: true }).fill('12 Jan')
  await expect(headline(page)).toContainText('Impossible')
  await press(page.getByRole('listitem', { name: 'Crew must carry at most 3 at a time' }), 'Only a wish')
  await expect(headline(page)).toContainText('Proved best')
  await expect(page.getByText('2 units of overload')).toBeVisible()
  expect((await exported(page)).Lights.slice(1)).toEqual(['2027-01-11', '2027-01-12'])
})
