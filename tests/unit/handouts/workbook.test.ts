import { convertBinary } from '@borgar/xlsx-convert'
import { workbookOf } from '@engine/handouts/workbook'
import type { Plan } from '@engine/handouts/plan'
import { formOf } from '@engine/puzzles/forms'
import { strFromU8, unzipSync } from 'fflate'
import { expect, it } from 'vitest'
import { anyPlanOf, wardPlan } from '../../support/plans'
import { smallPuzzles } from '../../support/puzzles'

const sheetsOf = async (plan: Plan) =>
  (await convertBinary((await workbookOf(plan)).slice().buffer, 'plan.xlsx')).sheets

it('a roster has real dates, its names as text, every shift, totals and a legend', async () => {
  const plan = wardPlan(3, 5)
  const sheets = await sheetsOf(plan)
  expect(sheets.map(({ name }) => name)).toEqual(['By person', 'Calendar', 'Legend'])
  const row = (sheet: number, line: number, columns: string) =>
    [...columns].map((column) => sheets[sheet].cells[`${column}${line}`]?.v ?? '')
  expect(row(0, 1, 'A')).toEqual(['Ward 7'])
  // 46388 is how a spreadsheet counts 1 January 2027.
  expect(row(0, 3, 'BFGHIJ')).toEqual([46388, 46392, 'Shifts', 'Hours', 'Nights', 'Weekends'])
  plan.names.forEach((name, person) => {
    const duties = plan.values.slice(5 * person, 5 * person + 5).map((duty) => duty.replace('off', ''))
    expect(row(0, 4 + person, 'ABCDEFGHI')).toEqual([name, ...duties, 3, 24, 1])
  })
  expect(row(0, 8, 'ABCDEF')).toEqual(['Early', 1, 1, 1, 0, 0])
  expect(row(2, 6, 'AB')).toEqual(['Night', '22:00–06:00'])
  expect(Object.values(sheets[0].cells).filter(({ f }) => f !== undefined)).toEqual([])
})

it('the headings stay in view and are printed on every page, in landscape', async () => {
  const parts = unzipSync(await workbookOf(wardPlan(30, 31)))
  const sheet = strFromU8(parts['xl/worksheets/sheet1.xml'])
  expect(sheet).toMatch(/<pane [^>]*topLeftCell="B4"[^>]*state="frozen"/)
  expect(sheet).toMatch(/fitToPage="1".*<pageSetup [^>]*orientation="landscape"[^>]*fitToWidth="2"/)
  expect(strFromU8(parts['xl/workbook.xml'])).toContain("'By person'!$A:$A,'By person'!$3:$3")
})

it.each(Object.entries(smallPuzzles))('%s has a sheet for each view', async (_, puzzle) => {
  const names = (await sheetsOf(anyPlanOf(puzzle))).map(({ name }) => name)
  expect(names.filter((name) => name !== 'Legend')).toEqual(formOf(puzzle).views ?? ['Solution'])
})
