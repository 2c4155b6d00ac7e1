import { forms, newPuzzle } from '@engine/puzzles/forms'
import { shortCodes } from '@engine/puzzles/short-codes'
import fc from 'fast-check'
import { expect, it } from 'vitest'

it('a roster counts what each person works, and who is on each day', () => {
  const roster = newPuzzle('roster', {
    start: '2027-01-08',
    days: 4,
    people: [{ name: 'Ann' }, { name: 'Bo' }],
    shifts: [
      { name: 'Day', start: '08:00', end: '16:00', hours: 7.5, roles: ['lead', 'aide'] },
      { name: 'Watch', start: '22:00', end: '06:00' },
    ],
  })
  const ann = ['Day: lead', 'Watch', 'Watch', 'off']
  const bo = ['Day: aide', '', 'off', 'Day: lead']
  const { ofRows, ofColumns } = forms.roster.totals!(roster, [...ann, ...bo])
  expect(ofRows).toEqual({
    headings: ['Shifts', 'Hours', 'Nights', 'Weekends'],
    cells: [
      [3, 23.5, 2, 1],
      [2, 15, 0, 0],
    ],
  })
  expect(ofColumns.headings).toEqual(['Day', 'Day: lead', 'Day: aide', 'Watch'])
  expect(ofColumns.cells.map((line) => line.map(({ count }) => count).join(''))).toEqual([
    '2001',
    '1001',
    '1000',
    '0110',
  ])
  expect(ofColumns.cells[3][1].about).toEqual({ shift: roster.shifts[1].id, day: '2027-01-09' })
})

it("the previous roster's Saturday makes a weekend of a first Sunday, as it does for the rules", () => {
  const people = ['2027-01-02', '2026-12-26'].map((day) => ({ name: day, before: [{ day, shift: 'Desk' }] }))
  const roster = newPuzzle('roster', { start: '2027-01-03', days: 1, people, shifts: [{ name: 'Desk' }] })
  expect(forms.roster.totals!(roster, ['off', 'off']).ofRows.cells.map(([, weekends]) => weekends)).toEqual([
    1, 0,
  ])
})

it('a total that means nothing in a roster is left out', () => {
  const roster = newPuzzle('roster', { days: 2, people: [{ name: 'Ann' }], shifts: [{ name: 'Desk' }] })
  expect(forms.roster.totals!(roster, ['Desk', 'off']).ofRows).toEqual({ headings: ['Shifts'], cells: [[1]] })
})

it('short codes are initials where those differ', () => {
  const names = [
    'Early',
    'Late',
    'Long day',
    'Evening',
    'Night',
    'N',
    'ночь',
    '早班',
    'Day: lead',
    'Day: lab',
  ]
  expect(shortCodes(names)).toEqual(['E', 'L', 'LD', 'Ev', 'Ni', 'N', 'Н', '早班', 'DL', 'DLa'])
})

it('short codes are short and distinct, whatever the names', () => {
  const name = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('aaa', 'a', 'A', 'a a'))
  fc.assert(
    fc.property(fc.array(name, { maxLength: 150, size: 'max' }), (names) => {
      const codes = shortCodes(names)
      expect(new Set(codes.map((code) => code.toLowerCase())).size).toBe(names.length)
      for (const code of codes) expect([1, 2, 3]).toContain([...new Intl.Segmenter().segment(code)].length)
    }),
    { numRuns: 8 },
  )
})
