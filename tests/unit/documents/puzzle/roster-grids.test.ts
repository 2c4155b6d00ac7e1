import { pickWeekday } from '@engine/documents/puzzle/grids'
import { pasteIntoGrid } from '@engine/documents/puzzle/paste-grid'
import { coverGrid, previousGrid, requestGrid } from '@engine/documents/puzzle/roster-grids'
import { removeRow, setCell } from '@engine/documents/puzzle/rows'
import { renameTag } from '@engine/documents/puzzle/tags'
import { forms, newPuzzle } from '@engine/puzzles/forms'
import { datesOf } from '@engine/puzzles/roster/calendar'
import { expect, it } from 'vitest'
import { named } from '../../../support/degrees'
import { opened, saved, solutionsOf, tableOf } from '../../../support/puzzles'

const roster = newPuzzle('roster', { ...forms.roster.starter, days: 2, people: named('Ann', 'Bo') })
const textsOf = (grid) => grid.rows.map((_, row) => grid.days.map((day) => grid.textAt(row, day)).join('|'))
const pasted = (grid, text, row = 0, column = 0) =>
  pasteIntoGrid(grid, row, column, text, roster.start).puzzle as typeof roster
const byDate = (puzzle) => coverGrid(puzzle, true)

it.each([
  ['bare cells', '2\t3\n0\t\n'],
  ['names', 'late\t0\t\r\nEarly\t2\t3\r\n'],
  ['headings', '5 Jan\tMon 4 Jan\n3\t2\n\t0'],
  ['both', 'Shift\t04/01/2027\t05/01/2027\nLate\t0\t-\n\t\t\nEarly\t2\t3'],
  ['days down the side', '\tLate\tEarly\n2027-01-04\t0\t2\n2027-01-05\t\t3'],
])('cover is pasted with %s', (_, text) => {
  expect(textsOf(byDate(pasted(byDate(roster), text)))).toEqual(['2|3', '0|'])
})

it.each([
  ['1\t2\t3', /3 columns do not fit/],
  ['1\n2\n3', /3 rows do not fit/],
  ['\tMon\tTue\nNight\t1\t1', /no shift "Night"/],
  ['1\t1.5', /Early on Tue 5 Jan: "1.5" is not a whole number/],
  ['\t02/03/2027\t03/03/2027\nEarly\t1\t1', /day or the month first/],
])('%j is refused', (text, message) => expect(() => pasted(byDate(roster), text)).toThrow(message))

it('the first number of cover changes nothing but its own cell', () => {
  const type = (text) => byDate(roster).withTexts([{ row: 0, day: '2027-01-04', text }])
  expect(solutionsOf(type('1').puzzle)).toEqual(solutionsOf(roster))
  expect(type('0').notes).toEqual([expect.stringContaining('A rule now reads')])
  for (const { cells } of solutionsOf(type('0').puzzle))
    expect(cells.join()).not.toContain('2027-01-04=Early')
})

it('the last roster is pasted whole, and its empty cells are days off', () => {
  const puzzle = pasted(
    previousGrid(roster, 2),
    '\tFri 1 Jan\tSat 2 Jan\tSun 3 Jan\nBo\tEarly\taway\tLate\nAnn\tLate\tEarly\t',
  )
  expect(textsOf(previousGrid(puzzle, 4))).toEqual(['|Late|Early|off', '|Early|off|Late'])
  expect(solutionsOf(puzzle).map(({ cells }) => cells.includes('Bo 2027-01-04=Late'))).toEqual([true])
  expect(() => pasted(previousGrid(roster, 2), '\t3 Jan\t4 Jan\nBo\tLate\tLate')).toThrow(
    /not before the first day/,
  )
})

it('the grids follow a renamed shift or role, and say what goes with a removed one', () => {
  const shifts = tableOf(roster, 'shifts')
  const column = (key) => shifts.columns.find((one) => one.key === key)!
  let puzzle = setCell(roster, shifts, 1, column('roles'), ['Lead']).puzzle as typeof roster
  puzzle = pasted(byDate(puzzle), 'Late: Lead\t1\t0')
  puzzle = pasted(requestGrid(puzzle), 'not l (2), e\toff\nany\t')
  puzzle = pasted(previousGrid(puzzle, 2), 'Late\tEarly')
  puzzle = renameTag(setCell(puzzle, shifts, 1, column('name'), 'Dusk').puzzle, 'skill', 'Lead', 'Head')
    .puzzle as typeof roster
  expect(opened(saved(puzzle))).toEqual(puzzle)
  expect([byDate(puzzle).rows[2], textsOf(byDate(puzzle))[2]]).toEqual(['Dusk: Head', '1|0'])
  expect(textsOf(requestGrid(puzzle))).toEqual(['not Dusk (2), Early|off', 'any|'])
  expect(textsOf(previousGrid(puzzle, 2))[0]).toBe('Dusk|Early')
  expect(removeRow(puzzle, shifts, 1).notes).toEqual([
    'Removed with Dusk: 9 numbers of cover, 1 request and 1 earlier day.',
  ])
})

it('a roster is kept to the days of the week that are picked', () => {
  const sundays = pickWeekday(roster, 'Sunday').puzzle as typeof roster
  expect(datesOf(sundays)).toEqual(['2027-01-10', '2027-01-17'])
  expect(saved(pickWeekday(sundays, 'Sunday').puzzle)).toBe(saved(roster))
})
