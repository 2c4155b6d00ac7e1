import { calendarOf, calendarsOf } from '@engine/handouts/calendars'
import type { Plan } from '@engine/handouts/plan'
import type { Term } from '@engine/handouts/term'
import { newPuzzle } from '@engine/puzzles/forms'
import { strFromU8, unzipSync } from 'fflate'
import { expect, it } from 'vitest'
import { AWKWARD_NAMES, eventsIn, planOf, wardPlan } from '../../support/plans'

const stamp = Date.UTC(2026, 11, 1)
const read = (plan: Plan, reader?: string, term: Term = {}) =>
  eventsIn(calendarOf(plan, { term, stamp }, reader))
const linesOf = (...args: Parameters<typeof read>) => read(...args).map(({ line }) => line)

const rota = newPuzzle('roster', {
  start: '2027-12-30',
  days: 3,
  people: [{ name: 'Ann' }, { name: 'Bo' }],
  shifts: [
    { name: 'Night', start: '22:00', end: '06:30' },
    { name: 'Watch', start: '08:00', end: '08:00' },
    { name: 'On call' },
  ],
})
const nights = planOf(rota, {
  'Ann 2027-12-30': 'off',
  'Ann 2027-12-31': 'Night',
  'Bo 2027-12-30': 'Watch',
  'Bo 2028-01-01': 'On call',
})

it('a shift past midnight ends on the next day, and one without times takes its day', () => {
  expect(linesOf(nights)).toEqual([
    '2027-12-31T22:00:00 2028-01-01T06:30:00 Ann: Night',
    '2027-12-30T08:00:00 2027-12-31T08:00:00 Bo: Watch',
    '2028-01-01 2028-01-02 Bo: On call',
  ])
  expect(linesOf(nights, 'Ann')).toEqual(['2027-12-31T22:00:00 2028-01-01T06:30:00 Night'])
  expect(() => read(nights, 'Cy')).toThrow('there is no person "Cy"; there are Ann and Bo')
})

it('a changed shift is a later revision of the same event', () => {
  const renamed = { ...rota, people: rota.people.map((one) => ({ ...one, name: `${one.name} B` })) }
  const changed = planOf(renamed, { 'Ann B 2027-12-31': 'Watch' })
  const [[before], [after]] = [read(nights), eventsIn(calendarOf(changed, { term: {}, stamp: stamp + 5000 }))]
  expect(after.uid).toBe(before.uid)
  expect(after.sequence).toBeGreaterThan(before.sequence)
})

it('each person gets a file with just their shifts, whatever they are called', () => {
  const plan = wardPlan(4, 10)
  const files = Object.entries(unzipSync(calendarsOf(plan, { term: {}, stamp })))
  expect(files.map(([name]) => name)).toEqual([
    '=SUM(1).ics',
    '007.ics',
    'Zoë, -b- & -Co-; a-b.ics',
    'Nurse number 3.ics',
  ])
  files.forEach(([, bytes], person) => {
    const duties = plan.values.slice(10 * person, 10 * person + 10).filter((duty) => duty !== 'off')
    expect(eventsIn(strFromU8(bytes)).map(({ line }) => line.split(' ')[2])).toEqual(duties)
  })
  const all = read(plan)
  expect(new Set(all.map(({ uid }) => uid)).size).toBe(all.length)
  for (const name of AWKWARD_NAMES)
    expect(all.some(({ line }) => line.endsWith(` ${name}: Night`))).toBe(true)
})

const school = (days: string[]) =>
  newPuzzle('timetable', {
    days,
    periods: 3,
    rooms: [{ name: 'Lab' }, { name: 'Roy' }],
    lessons: [
      { name: 'Science', teacher: 'Ito', groups: ['7A'], length: 2 },
      { name: 'Art', teacher: 'Roy', groups: ['7B'] },
    ],
  })
const week = planOf(school(['Tue', 'Friday']), { Science: 'Friday 2', 'Science room': 'Lab' })
const term = { monday: '2027-03-22', weeks: '2', times: '9:00-9:45, 10-11, 11:15-12:00' }

it('a lesson repeats weekly from its weekday, over all its periods', () => {
  for (const reader of ['7A', 'Ito', 'Lab'])
    expect(read(week, reader, term)).toMatchObject([
      {
        line: '2027-03-26T10:00:00 2027-03-26T12:00:00 Science',
        starts: ['2027-03-26T10:00:00', '2027-04-02T10:00:00'],
        location: 'Lab',
      },
    ])
  expect(read(week, '7B', term)).toEqual([])
  expect(() => read(week, 'Roy', term)).toThrow('"Roy" is a teacher and a room')
})

it('days that are no weekdays take the dates that are given', () => {
  const exams = planOf(school(['Day 1', 'Day 2']), { Art: 'Day 2 1' })
  expect(read(exams, '7B', { dates: '2027-06-04, 2027-06-07', times: term.times })).toMatchObject([
    { starts: ['2027-06-07T09:00:00'] },
  ])
})

it.each([
  [{ monday: '2027-03-23' }, 'is a Tuesday'],
  [{ monday: '2027-02-30' }, 'is not a date'],
  [{ weeks: '0' }, 'from 1 to 104'],
  [{ times: '9-10, 10-11' }, 'give 3 time spans, not 2'],
  [{ times: '11-12, 12-13, 1-2' }, 'period 3 starts before period 2 ends'],
])('%o is refused', (change, message) => {
  expect(() => read(week, undefined, { ...term, ...change })).toThrow(message)
})

it('a task runs from its start to its end in working time, and one without a start is left out', () => {
  const tasks = [
    { name: 'Dig', duration: 3, machine: 'Ann' },
    { name: 'Fill', duration: 1, machine: 'Ann' },
  ]
  const project = (unit: string) => newPuzzle('schedule', { unit, start: '2027-01-08', tasks })
  expect(linesOf(planOf(project('days'), { Dig: 0 }))).toEqual(['2027-01-08 2027-01-13 Dig: Ann'])
  expect(linesOf(planOf(project('hours'), { Dig: 6 }), 'Ann')).toEqual([
    '2027-01-08T15:00:00 2027-01-11T10:00:00 Dig',
  ])
  expect(() => read(planOf(project('plain numbers'), { Dig: 0 }))).toThrow('a calendar needs dates')
})

it('a match stands in the calendars of both teams, at the venue of its host', () => {
  const teams = [{ name: 'Ash', venue: 'Inn' }, { name: 'Elm', venue: 'Hall' }, { name: 'Oak' }]
  const league = newPuzzle('fixtures', { start: '2027-01-05', skipped: ['2027-01-12'], teams })
  const plan = { puzzle: league, values: ['2027-01-19', 'Elm', '', '', '', ''] }
  const match = { line: '2027-01-19 2027-01-20 Elm v Ash', location: 'Hall' }
  expect(['Ash', 'Elm', 'Oak'].map((team) => read(plan, team))).toMatchObject([[match], [match], []])
})

it('a round of groups tells each person where they are and with whom', () => {
  const people = ['Ann', 'Bo', 'Cy'].map((name) => ({ name }))
  const puzzle = newPuzzle('groups', { rounds: 2, people, groups: [{ name: 'Hall' }, { name: 'Yard' }] })
  const plan = { puzzle, values: ['Hall', 'Yard', 'Hall', 'Hall', 'Yard', 'Yard'] }
  const dates = '2027-05-01, 2027-05-08'
  expect(read(plan, 'Ann', { dates })).toMatchObject([
    { line: '2027-05-01 2027-05-02 Hall', description: 'Bo' },
    { line: '2027-05-08 2027-05-09 Yard', description: 'Cy' },
  ])
  expect(read(plan, 'Hall', { dates, times: '9-10, 18-19' })[1]).toMatchObject({
    line: '2027-05-08T18:00:00 2027-05-08T19:00:00 Hall',
    description: 'Bo',
  })
})
