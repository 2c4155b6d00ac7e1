import { csvLine } from '@engine/formats/csv-writer'
import { readAvailability } from '@engine/formats/spreadsheet/availability'
import { readDate } from '@engine/formats/spreadsheet/dates'
import { guessLayout, readRecords } from '@engine/formats/spreadsheet/import-table'
import { readPuzzleSheet } from '@engine/formats/spreadsheet/puzzle-sheet'
import { readSheet } from '@engine/formats/spreadsheet/sheet'
import { forms } from '@engine/puzzles/forms'
import { expect, it } from 'vitest'

const NEAR = '2027-01-01'
const sheet = (content: string) => readSheet({ name: 'a.csv', content })
const [, shifts] = forms.roster.tables

it.each([',', ';', '\t', '|'])(
  'finds the headings under a title, in any case and order, with "%s" between cells',
  (separator) => {
    const rows = sheet(
      'Our shifts\n\nEND,Notes,shift,Start\n2 pm,,Early,6:00\n,,,\n22.00,x,"Late",14:00:00\n'.replaceAll(
        ',',
        separator,
      ),
    )
    expect(readRecords(rows, shifts, guessLayout(rows, shifts))).toEqual([
      { name: 'Early', start: '06:00', end: '14:00' },
      { name: 'Late', start: '14:00', end: '22:00' },
    ])
  },
)

it('has doubts about missing or rival headings, and places a bad cell', () => {
  expect(guessLayout(sheet('Early,6,14'), shifts).doubt).toMatch('No heading')
  expect(guessLayout(sheet('Shift,Start,From'), shifts).doubt).toMatch('More than one')
  const rows = sheet('Shift,Start\nEarly,soon')
  expect(() => readRecords(rows, shifts, guessLayout(rows, shifts))).toThrow(
    expect.objectContaining({ place: { line: 2, column: 2 } }),
  )
})

it.each([
  '2027-01-14',
  '14.1.2027',
  '14/01/27',
  '1/14/2027',
  'Thu 14 Jan',
  'January 14th, 2027',
  '2027-01-14T00:00:00Z',
  '46401',
])('reads the date %s', (spelling) => {
  expect([...new Set(Object.values(readDate(spelling, NEAR)))]).toEqual(['2027-01-14'])
})

it('asks about an ambiguous date and an unclear mark', () => {
  const rows = sheet('Name,04/01/2027,05/01/2027\nAda,x,\nBo,,')
  expect(readAvailability(rows, NEAR, {})).toMatchObject({ question: 'order' })
  expect(readAvailability(rows, NEAR, { order: 'day first' })).toMatchObject({ question: 'markMeans' })
  expect(readAvailability(rows, NEAR, { order: 'day first', markMeans: 'away' })).toMatchObject({
    people: [
      { name: 'Ada', away: ['2027-01-04'] },
      { name: 'Bo', away: [] },
    ],
  })
})

it('keeps names as text in a spreadsheet, and reads them back', () => {
  const names = ['=1+1', '+x', '-y', '@z', 'a,"b"']
  expect(csvLine([...names, -1])).toBe(`'=1+1,'+x,'-y,'@z,"a,""b""",-1\n`)
  expect(sheet(csvLine(names))[0].cells).toEqual(names)
})

it('refuses headings with no rows below them', () => {
  expect(() => readPuzzleSheet({ name: 'a.csv', content: 'Task,Duration\n\n' })).toThrow('no rows below')
})
