import { puzzleFormat } from '@engine/formats/own/puzzle-format'
import { newPuzzle } from '@engine/puzzles/forms'
import { expect, it } from 'vitest'
import { imported, january, recordsOf } from '../../../support/tables'

const ward = newPuzzle('roster', {
  people: [
    { id: 'person-1', name: 'Amara', skills: ['Senior'], away: january(5) },
    { id: 'person-2', name: 'Carmen', skills: ['Junior'], away: january(6) },
  ],
  shifts: [{ name: 'Day', start: '08:00', end: '20:00' }],
  rules: [
    { id: 'apart', kind: 'pair', first: 'Amara', second: 'Carmen' },
    { id: 'few', kind: 'load', person: ['Amara'], amount: 2 },
  ],
  wishes: [{ rule: 'few', weight: 3 }],
  pins: [{ cell: 'Amara 2027-01-04', value: 'Day' }],
})

const works = newPuzzle('schedule', {
  tasks: [
    { id: 'task-1', name: 'Dig', duration: 3, machine: 'Digger' },
    { id: 'task-2', name: 'Pour', duration: 2, after: ['task-1'], deadline: 9 },
  ],
})

it('importing what is there already changes nothing', async () => {
  for (const replaces of [false, true]) {
    expect(
      (await imported(ward, 'roster.people', 'Name,Role\n carmen,junior\nAMARA,senior', { replaces })).puzzle,
    ).toEqual(ward)
    expect(
      (await imported(works, 'schedule.tasks', 'Task,After\nPour,dig\nDig,', { replaces })).puzzle,
    ).toEqual(works)
  }
})

it('a row changes only in the columns that are imported, and keeps its rules, days away, wishes and pins', async () => {
  const { puzzle } = await imported(ward, 'roster.people', 'Name,Role\namara,junior\nDev,')
  expect(puzzle).toEqual({
    ...ward,
    lastId: 3,
    people: [
      { ...ward.people[0], skills: ['Junior'] },
      ward.people[1],
      { id: 'person-3', name: 'Dev', skills: [], away: [] },
    ],
  })
  expect(puzzleFormat.schema.parse(JSON.parse(JSON.stringify(puzzle)))).toEqual(puzzle)
})

it('new rows may refer to old ones, and an emptied cell empties its field', async () => {
  const { rows } = await imported(
    works,
    'schedule.tasks',
    'Task,Duration,Machine,After,Due\nPour,4,,Dig,\nFill,1,digger,pour,',
  )
  expect(rows).toMatchObject([
    works.tasks[0],
    { id: 'task-2', duration: 4 },
    { machine: 'Digger', after: ['Pour'] },
  ])
  expect(rows[1].deadline).toBeUndefined()
})

it('replacing removes the other rows, and says what went with them', async () => {
  const { puzzle, notes } = await imported(ward, 'roster.people', 'Name\nAmara', { replaces: true })
  expect(puzzle).toMatchObject({
    people: [ward.people[0]],
    rules: [{ id: 'few' }],
    wishes: ward.wishes,
    pins: ward.pins,
  })
  expect(notes).toEqual([expect.stringMatching(/Removed with Carmen: Amara and Carmen must never/)])
  const { away } = await imported(ward, 'roster.away', 'Name,Date\nAmara,8 Jan', { replaces: true })
  expect(away).toEqual({ Amara: january(8), Carmen: [] })
})

it('a slip in a list of people is asked about before it joins them', async () => {
  const content = 'Name,Role\nCarman,Senior'
  expect((await imported(ward, 'roster.people', content)).questions).toMatchObject([
    { name: 'Carman', nearest: 'Carmen' },
  ])
  const { rows } = await imported(ward, 'roster.people', content, {
    answers: { names: new Map([['carman', { is: 'Carmen' }]]) },
  })
  expect(rows).toEqual([ward.people[0], { ...ward.people[1], skills: ['Senior'] }])
})

it("another class's lesson does not overwrite one of its name, and is found again", async () => {
  const school = newPuzzle('timetable', { lessons: [{ name: 'Maths', groups: ['7A'] }] })
  const both = 'Subject,Class,Times\nMaths,7a,3\nMaths,7B,4'
  const { puzzle, rows } = await imported(school, 'timetable.lessons', both)
  expect(rows).toMatchObject([
    { name: 'Maths', times: 3 },
    { name: 'Maths (7B)', times: 4 },
  ])
  expect((await imported(puzzle, 'timetable.lessons', both)).puzzle).toEqual(puzzle)
})

it('an edge that is there is not added again, and vertices keep their places', async () => {
  const graph = newPuzzle('colouring', {
    vertices: [{ name: 'Anna', x: 1, y: 2 }, { name: 'Ben' }],
    edges: [{ from: 'Anna', to: 'Ben' }],
  })
  const { puzzle, rows } = await imported(graph, 'colouring.edges', 'ben\tanna\nBen\tCleo')
  expect(rows).toEqual([
    { from: 'Anna', to: 'Ben' },
    { from: 'Ben', to: 'Cleo' },
  ])
  expect(puzzle).toMatchObject({ vertices: [{ x: 1, y: 2 }, {}, { name: 'Cleo' }] })
})

it('cells without headings are taken in order, with a remark, unless the user says otherwise', async () => {
  const pasted = 'Dev\tSenior\nEva\tstaff'
  const { rows, remarks } = await imported(ward, 'roster.people', pasted)
  expect(rows.slice(2)).toMatchObject([
    { name: 'Dev', skills: ['Senior'] },
    { name: 'Eva', skills: ['staff'] },
  ])
  expect(remarks).toMatch('column B has no heading that is known, and is taken as "Skills"')
  const chosen = await imported(ward, 'roster.people', 'Nom\tFirst aid\nDev\tx\nEva\t', {
    headingRow: 0,
    meanings: new Map([
      [0, 'name'],
      [1, 'skills'],
    ]),
  })
  expect(chosen.rows.slice(2)).toMatchObject([{ skills: ['First aid'] }, { skills: [] }])
})

it('a second column for one thing is refused, and not passed over', async () => {
  const meanings = new Map([[2, 'duration']])
  const { obstacle } = await imported(works, 'schedule.tasks', 'Task,Duration,Slack\nDig,3,1', { meanings })
  expect(obstacle).toMatch(/^1:3: the column "Slack" cannot be "Duration"/)
})

it('the names of variables are taken to the letter', async () => {
  const { puzzle } = await imported(
    newPuzzle('general'),
    'general.variables',
    'Names\tValues\nx\t1..3\nX\tred, green',
  )
  expect(recordsOf(puzzle, 'variables')).toEqual([
    { name: 'x', values: '1..3' },
    { name: 'X', values: 'red, green' },
  ])
})
