// Files of every format version keep their answers. Neither the files nor the figures may change.
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { opened, saved, solutionsOf } from '../../support/puzzles'

async function answersOf(content) {
  const source = { file: { name: 'a.cwp', content } }
  const [counted, solved] = [await ask('count', { source }), await ask('solve', { source })]
  return [Number(counted.result.count), solved.result.solution?.objective, solved.warnings]
}

// Switches, wishes and pins are what version 2 says in another way. The figures are those of release 0.1.0.
it.each([
  [
    'colouring',
    2,
    0,
    {
      colours: 2,
      vertices: [{ name: 'p' }, { name: 'q' }, { name: 'r' }],
      edges: [
        { from: 'p', to: 'q' },
        { from: 'q', to: 'r' },
        { from: 'r', to: 'p' },
      ],
      off: ['edge:q\nr'],
      wishes: [{ rule: 'edge:r\np', weight: 2 }],
      pins: [{ name: 'r', value: '1' }],
    },
  ],
  [
    'roster',
    8,
    3,
    {
      days: 2,
      people: [
        { name: 'Ann', skills: ['nurse'], away: ['2027-01-05'] },
        { name: 'Bo', away: ['2027-01-04'] },
        { name: 'Cy', skills: ['nurse'], away: ['2027-01-05'] },
      ],
      shifts: [{ name: 'Day', start: '08:00', end: '16:00' }],
      rules: [{ id: 'r', kind: 'cover', amount: 1, who: ['nurse'] }],
      off: ['away:Bo', 'pin:Bo 2027-01-04'],
      wishes: [{ rule: 'away:Ann', weight: 3 }],
      pins: [
        { name: 'Cy 2027-01-04', value: 'Day' },
        { name: 'Bo 2027-01-04', value: 'off' },
      ],
    },
  ],
  [
    'schedule',
    6,
    6,
    {
      tasks: [
        { name: 'Mix: dry', duration: 1, release: 1 },
        { name: 'Bake', duration: 2, machine: 'Oven', after: ['Mix: dry'], deadline: 3 },
        { name: 'Warm', duration: 1, machine: 'Oven', after: ['Mix: dry'] },
      ],
      off: ['order:Mix: dry\nWarm'],
      wishes: [{ rule: 'deadline:Bake', weight: 2 }],
      pins: [{ name: 'Mix: dry', value: '1' }],
    },
  ],
  [
    'sudoku',
    2,
    4,
    {
      size: 3,
      givens: [
        [1, 1, 2],
        [0, 0, 2],
      ],
      rules: [
        { id: 'r', kind: 'rows' },
        { id: 'c', kind: 'columns' },
      ],
      off: ['given:1,2'],
      wishes: [{ rule: 'given:2,3', weight: 4 }],
    },
  ],
  [
    'timetable',
    8,
    2,
    {
      days: ['Mon', 'Tue'],
      periods: 2,
      rooms: [{ name: 'Lab' }, { name: 'Hall' }],
      lessons: [
        { name: 'Art', teacher: 'Ito', times: 2 },
        { name: 'Music', teacher: 'Ito', groups: ['7A'] },
      ],
      rules: [
        { id: 't', kind: 'teacher' },
        { id: 'w', kind: 'when', lesson: ['7A'], verb: 'be', slots: ['Tue'] },
      ],
      wishes: [{ rule: 'w', weight: 2 }],
      pins: [
        { name: 'Art #1', value: 'Tue 1' },
        { name: 'Music room', value: 'Lab' },
      ],
    },
  ],
])(
  'a %s of version 1 has %d solutions and a best of %d, also once it is saved',
  async (form, count, best, given) => {
    const content = JSON.stringify({ format: 'clausework-puzzle', version: 1, form, ...given })
    expect(await answersOf(content)).toEqual([count, best, []])
    expect(await answersOf(saved(opened(content)))).toEqual([count, best, []])
  },
)

it.each([
  ['roster', 12, 0, 30],
  ['timetable', 18, 0, 16],
  ['schedule', 8, 6, 67],
  ['colouring', 8, 0, 4],
  ['sudoku', 2, 0, 4],
  ['queens', 24, 0, 12],
  ['logic-grid', 4, 0, 4],
  ['general', 10, -2, 11],
])('the frozen %s of version 2 has %d solutions and a best of %d', async (form, count, best, totalCost) => {
  const content = readFileSync(`tests/fixtures/version-2/small-${form}.cwp`, 'utf8')
  expect(await answersOf(content)).toEqual([count, best, []])
  // The sum over all solutions notices a wish that is lost, even where the best one keeps it.
  expect(solutionsOf(opened(content)).reduce((total, { cost }) => total + cost, 0)).toBe(totalCost)
})
