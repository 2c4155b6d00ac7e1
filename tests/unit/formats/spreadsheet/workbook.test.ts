import { newPuzzle } from '@engine/puzzles/forms'
import { strToU8, zipSync } from 'fflate'
import { expect, it } from 'vitest'
import { ask } from '../../../support/jobs'
import { imported, january, opened, refusalOf } from '../../../support/tables'
import { day, workbook } from '../../../support/workbook'

const STAFF = [
  ['Name', 'Role'],
  ['Amara', 'nurse'],
  ['Carmen', 'nurse'],
]

it('solves a workbook with formulas, merged cells and a hidden row', async () => {
  const content = workbook({
    Plan: {
      rows: [
        ['The bakery'],
        ['Task', 'Duration', 'Machine'],
        ['Morning'],
        ['Bread', { formula: '0.1*30', value: 3.0000000000000004 }, 'Oven'],
        ['Cake', 2],
        ['Total', { formula: 'SUM(B4:B5)', value: 5 }],
      ],
      merges: ['A1:C1', 'A3:C3', 'C4:C5'],
      hiddenRows: [5],
    },
  })
  const { result, warnings } = await ask('solve', { source: { file: { name: 'plan.xlsx', content } } })
  expect(result).toMatchObject({ status: 'optimal', solution: { objective: 5 } })
  expect(warnings.map(({ line }) => line)).toEqual([1, 3, 5, 6])
})

it('makes one roster of several sheets, and accounts for the rest', async () => {
  const { puzzle, remarks } = await opened(
    workbook({
      'Read me': [['Ask Sue before changing this']],
      Leave: [
        ['Name', 'Start date', 'End date'],
        ['carmen', day('2027-01-05'), day('2027-01-07')],
      ],
      Staff: STAFF,
      Shifts: [
        ['Name', 'Start', 'End'],
        ['Night', { value: 22 / 24, style: 'time' }, { value: 6.5 / 24, style: 'time' }],
      ],
      Leavers: {
        rows: [
          ['Name', 'Skills'],
          ['Dev', 'nurse'],
        ],
        isHidden: true,
      },
      Empty: [],
    }),
  )
  expect(puzzle).toMatchObject({
    people: [
      { name: 'Amara', away: [] },
      { name: 'Carmen', away: january(5, 6, 7) },
    ],
    shifts: [{ name: 'Night', start: '22:00', end: '06:30' }],
  })
  expect(remarks).toMatch(/"Read me" is left out[^]*"Leavers" is left out: it is hidden/)
})

it('counts days from 1904 where the workbook does', async () => {
  const sheet = [
    ['Name', 'Away'],
    ['Ada', { value: 44_930, style: 'date' as const }],
  ]
  expect((await opened(workbook({ sheet }, { from1904: true }))).rows[0].away).toEqual(january(5))
})

it('reads leave that is marked by colour or merged across days, but not a shaded weekend', async () => {
  const roster = newPuzzle('roster', { people: [{ name: 'Amara' }, { name: 'Carmen' }] })
  const content = workbook({
    Plan: {
      rows: [
        ['Name', ...january(6, 7, 8, 9).map(day)],
        ['Amara', { style: 'red' }, null, null, { style: 'grey' }],
        ['Carmen', null, 'Leave', null, { style: 'grey' }],
      ],
      merges: ['C3:D3'],
    },
  })
  expect((await imported(roster, 'roster.away', content)).questions).toMatchObject([{ mark: '#ff0000' }])
  const { away } = await imported(roster, 'roster.away', content, {
    answers: { marks: new Map([['#ff0000', true]]) },
  })
  expect(away).toEqual({ Amara: january(6), Carmen: january(7, 8) })
})

it('reads a sudoku whose first row is empty', async () => {
  const { puzzle } = await opened(workbook({ Grid: [[], [null, 3, 1], [], [2, null, null, 1]] }))
  expect(puzzle).toMatchObject({
    givens: [
      [0, 0, 0, 0],
      [0, 3, 1, 0],
      [0, 0, 0, 0],
      [2, 0, 0, 1],
    ],
  })
})

it('is not made too large by empty rows that are only formatted', async () => {
  const padding = Array(12_000).fill(Array(26).fill({ style: 'grey' }))
  expect((await opened(workbook({ Staff: [...STAFF, ...padding, ['Dev']] }))).names).toEqual([
    'Amara',
    'Carmen',
    'Dev',
  ])
})

const tasks = (duration: object) =>
  workbook({
    Tasks: [
      ['Task', 'Duration', 'Due'],
      ['Dig', 1, duration],
    ],
  })

it.each([
  ['a formula with no value', tasks({ formula: '1+2' }), /^2:3: .*saved without its value/],
  ['a formula that failed', tasks({ formula: '1/0', error: '#DIV/0!' }), /^2:3: .*#DIV\/0!/],
  [
    'a misspelt name',
    workbook({
      STAFF,
      Leave: [
        ['Name', 'Date'],
        ['Carman', day('2027-01-05')],
      ],
    }),
    /^2:1: in the sheet "Leave", .*is it "Carmen"/,
  ],
  ['a file that is cut short', workbook({ STAFF }).slice(0, 400), /damaged/],
  ['another kind of archive', zipSync({ 'content.xml': strToU8('<a/>') }), /no \.xlsx file/],
  [
    'an old or locked workbook',
    new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0, 0]),
    /password or is an old \.xls/,
  ],
  [
    'a small file that unpacks to a large one',
    zipSync({ 'xl/workbook.xml': new Uint8Array(6 * 2 ** 20) }, { level: 1 }),
    /too large/,
  ],
])('refuses %s', async (_, content, message) => {
  expect(await refusalOf(content)).toMatch(message)
})
