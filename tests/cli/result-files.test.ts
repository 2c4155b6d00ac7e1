import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readWorkbook } from '@engine/formats/spreadsheet/workbook'
import { newPuzzle } from '@engine/puzzles/forms'
import { expect, it } from 'vitest'
import { clausework, scratchFile, scratchFolder } from '../support/cli'
import { eventsIn } from '../support/plans'
import { saved } from '../support/puzzles'

const SCHOOL = 'examples/puzzles/school-week.cwp'

const rotaFile = (amount: number) =>
  scratchFile(
    'rota.cwp',
    saved(
      newPuzzle('roster', {
        days: 1,
        people: [{ name: '=Ann' }],
        shifts: [{ name: 'Night', start: '22:00', end: '06:00' }],
        rules: [{ id: 'cover', kind: 'cover', bound: 'exactly', amount }],
      }),
    ),
  )

it('solve -o writes the solution that it prints, by extension', async () => {
  const rota = rotaFile(1)
  async function written(extension: string) {
    const path = join(dirname(rota), `plan.${extension}`)
    const { code, summary } = await clausework(['solve', rota, '-o', path, '--json'])
    expect([code, summary()]).toEqual([0, { status: 'sat', solution: { '=Ann 2027-01-04': 'Night' } }])
    return readFileSync(path)
  }
  const [json, csv, svg, ics, xlsx] = await Promise.all(['json', 'csv', 'svg', 'ics', 'xlsx'].map(written))
  expect(String(json)).toBe('{"status":"sat","solution":{"=Ann 2027-01-04":"Night"}}\n')
  expect(String(csv)).toContain("\n'=Ann,Night\n")
  expect(String(svg)).toMatch(/^<svg .*>=Ann<.*>Night</s)
  expect(eventsIn(String(ics))).toMatchObject([
    { line: '2027-01-04T22:00:00 2027-01-05T06:00:00 =Ann: Night' },
  ])
  expect((await readWorkbook(xlsx))[0].rows[3].cells.slice(0, 2)).toEqual(['=Ann', 'Night'])
})

it("a teacher's calendar takes its dates and times from the options", async () => {
  const path = join(scratchFolder(), 'moss.ics')
  const term = ['--monday', '2027-01-04', '--weeks', '3', '--times', '9-10, 10-11, 11-12']
  expect((await clausework(['solve', SCHOOL, '-o', path, '--for', 'Moss', ...term])).code).toBe(0)
  const events = eventsIn(readFileSync(path, 'utf8'))
  expect(events.flatMap(({ starts }) => starts)).toHaveLength(2 * 3)
  // Moss teaches on neither Monday nor Friday.
  for (const { line } of events) expect(line).toMatch(/^2027-01-0[567]T.* Music$/)
})

it('nothing is written without a solution', async () => {
  const rota = rotaFile(2)
  const { stdout } = await clausework(['solve', rota, '-o', join(dirname(rota), 'plan.xlsx')])
  expect([stdout, readdirSync(dirname(rota))]).toEqual(['No solution.\n', ['rota.cwp']])
})

it.each([
  [SCHOOL, 'plan.pdf', [], 'this type of file cannot be written'],
  [SCHOOL, 'nowhere/plan.csv', [], 'nowhere'],
  [SCHOOL, 'plan.ics', [], 'a calendar needs the first Monday (--monday 2027-01-04)'],
  [
    SCHOOL,
    'plan.ics',
    ['--monday', '2027-01-05', '--weeks', '1', '--times', '9-10'],
    '--monday: 2027-01-05 is a',
  ],
  [SCHOOL, 'plan.csv', ['--for', 'Moss'], '--for goes only with a calendar'],
  [SCHOOL, 'plan.svg', ['--view', 'pupil'], 'there is no view "pupil"'],
  ['examples/logic/spies.logic', 'plan.xlsx', [], "only a puzzle's solution"],
])('%s -o %s %j is refused before the search', async (file, name, more, message) => {
  const folder = scratchFolder()
  const { code, stdout, stderr } = await clausework(['solve', file, '-o', join(folder, name), ...more])
  expect([code, stdout, readdirSync(folder)]).toEqual([2, '', []])
  expect(stderr).toContain(message)
})

it('the file that is read is not overwritten', async () => {
  const staff = scratchFile('staff.csv', 'Name\nAnn\nBo\n')
  expect((await clausework(['solve', staff, '-o', staff])).stderr).toContain('this is the file that is read')
  expect(readFileSync(staff, 'utf8')).toBe('Name\nAnn\nBo\n')
})
