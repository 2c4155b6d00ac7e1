import { valuesOf } from '@engine/csp/domain'
import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import { setPin } from '@engine/documents/puzzle/pins'
import { moveRow, removeRow, setCell } from '@engine/documents/puzzle/rows'
import { addRule } from '@engine/documents/puzzle/rules'
import { renameTag } from '@engine/documents/puzzle/tags'
import { readProject } from '@engine/formats/psplib-reader'
import { readEntry } from '@engine/formats/spreadsheet/entries'
import { formOf, newPuzzle } from '@engine/puzzles/forms'
import { rulesOf } from '@engine/puzzles/in-force'
import { tableOf as rowsOfPicture } from '@engine/puzzles/picture'
import { sentenceOf } from '@engine/puzzles/rules/sentence'
import { Clock } from '@engine/puzzles/schedule/clock'
import { readNeeds, writeNeeds } from '@engine/puzzles/schedule/needs'
import { scheduleKinds } from '@engine/puzzles/schedule/rules'
import { translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { opened as reopened, saved, sourceOf, tableOf } from '../../support/puzzles'
import { PROJECT } from '../../support/samples'
import { costOf, puzzleOf, schedules } from '../../support/schedules'
import { imported, opened, recordsOf, refusalOf } from '../../support/tables'

const solved = (puzzle) => ask('solve', { source: sourceOf(puzzle) })
const sentencesOf = (puzzle) =>
  rulesOf(puzzle).map((rule) =>
    sentenceOf(scheduleKinds[rule.kind], rule, formOf(puzzle).lists(puzzle), false),
  )

function typed(puzzle, row, key, text) {
  const table = tableOf(puzzle, 'tasks')
  const column = table.columns.find((one) => one.key === key)!
  return setCell(puzzle, table, row, column, readEntry(column, text)).puzzle as typeof site
}

const site = newPuzzle('schedule', {
  unit: 'hours',
  start: '2027-01-08',
  hours: '08:00-12:00, 13:00-17:00',
  tasks: [
    {
      name: 'Dig, then rake',
      duration: 6,
      machine: [{ anyOf: ['Ann', 'Bo'] }, { anyOf: ['Crew'], amount: 2 }],
    },
    {
      name: 'Pour',
      duration: 4,
      machine: 'Ann',
      after: [{ task: 'Dig, then rake', lag: 1 }],
      deadline: '2027-01-11',
    },
  ],
  machines: [
    { name: 'Crew', capacity: 2 },
    { name: 'Ann', capacity: 1, off: 'Fri 08:00-10:00' },
  ],
})

it.each(['plain', 'dated'])('%s: any assignment breaks and costs what the checker says', (clock) => {
  const some = fc.oneof(schedules(clock, 3), schedules(clock, 3, true))
  const places = fc.array(fc.array(fc.nat(7), { minLength: 6, maxLength: 6 }), {
    minLength: 30,
    maxLength: 30,
  })
  fc.assert(
    fc.property(some, places, (schedule, rows) => {
      const { csp } = translate(puzzleOf(schedule))
      const domains = csp.variables.map(({ domain }) => valuesOf(domain))
      for (const row of rows) {
        const values = domains.map((domain, i) => domain[row[i] % domain.length])
        expect(findViolation(csp, values) ? Infinity : objectiveOf(csp, values)).toBe(
          costOf(schedule, values),
        )
      }
    }),
    { numRuns: 60 },
  )
})

describe('real dates', () => {
  it('pass over lunch, nights and weekends, in the solution and in its table', async () => {
    const { values, objective } = (await solved(site)).result.solution!
    expect(values).toEqual(['2027-01-08 08:00', '2027-01-08 16:00', 'Bo'])
    expect(formOf(site).describeObjective!(objective!, site)).toBe('all done by Mon 11 Jan 11:00')
    expect(rowsOfPicture(formOf(site).picture(site, values))).toEqual([
      ['Task', 'Machine', 'Start', 'End'],
      ['Dig, then rake', 'Bo, 2 × Crew', '2027-01-08 08:00', '2027-01-08 15:00'],
      ['Pour', 'Ann', '2027-01-08 16:00', '2027-01-11 11:00'],
    ])
  })

  it('stand in the rules', () => {
    expect(sentencesOf(site).slice(-2)).toEqual([
      'Pour must start at least 1 hour after Dig, then rake ends',
      'Pour must end by Mon 11 Jan',
    ])
  })

  it('give a wish their unit', () => {
    const wishes = [{ rule: 'deadline:Pour', weight: 1, per: 'unit' as const }]
    const { rules } = translate({ ...site, wishes }).csp
    expect(rules.at(-1)!.degree!.unit).toEqual({ one: 'hour', many: 'hours' })
  })

  it('can be pinned, also far ahead', async () => {
    const pinned = setPin(typed(site, 1, 'deadline', ''), 'Pour', '2027-06-01 13:00').puzzle
    expect((await solved(pinned)).result.solution!.values[1]).toBe('2027-06-01 13:00')
  })

  it.each([
    [{ hours: '17-9' }, 'hours', /does not end after it starts/],
    [{ workdays: 'Mo' }, 'workdays', /working days by name/],
    [{ holidays: '30 Feb' }, 'holidays', /not a date/],
    [{ holidays: 'Fridays' }, 'holidays', /a holiday is a date/],
    [{ holidays: 'Mon 8 Jan' }, 'holidays', /is a Friday in 2027/],
    [{ unit: 'plain numbers' }, 'off:Ann', /set "Time in"/],
  ])('%j is refused at its place', async (change, element, message) => {
    await expect(solved({ ...site, ...change })).rejects.toMatchObject({
      message: expect.stringMatching(message),
      place: { element },
    })
  })

  it.each([
    ['1-3pm', '2027-01-08 13:00', '2027-01-08 15:00'],
    ['11-2pm', '2027-01-08 11:00', '2027-01-08 14:00'],
    ['Jan 11 to 12', '2027-01-11 08:00', '2027-01-12 17:00'],
    ['5 Nov to 12 Nov', '2027-11-05 08:00', '2027-11-12 17:00'],
  ])('have the period %j', (text, from, to) => {
    const clock = new Clock(site)
    expect(clock.periodsOf(text).timesBefore(3000)[0]).toEqual([clock.timeFrom(from), clock.timeBy(to) - 1])
  })

  it('are not guessed from a bare number', async () => {
    const { warnings } = await solved(typed(site, 1, 'release', '12'))
    expect(warnings[0].message).toMatch(/12 hours into the schedule; for a time of day, write 12:00/)
  })
})

describe('a cell', () => {
  it.each([
    ['machine', 'Ann or Bo and Crane', 'Ann or Bo, Crane'],
    ['machine', '2x Crew; Van x3, Rig[200%]', '2 × Crew, 3 × Van, 2 × Rig'],
    ['machine', '2 x (Ann or Bo)', '2 × Ann or Bo'],
    ['machine', 'Smith, J.', '"Smith, J."'],
    ['machine', 'Box 2 (Hall)', 'Box 2 (Hall)'],
    ['after', 'Dig, then rake SS+1d', ['Dig, then rake SS+8']],
    ['after', 'Dig, then rake FS-2, Press, Phase-1', ['Dig, then rake FS-2', 'Press', 'Phase-1']],
    ['release', '2pm', '14:00'],
    ['release', 'Jan 12th at 9:30', '12 Jan 09:30'],
    ['deadline', '2029-03-01', '1 Mar 2029'],
  ])('under %s reads %j as %j', (key, text, shown) => {
    expect(recordsOf(reopened(saved(typed(site, 1, key, text))))[1][key]).toEqual(shown)
  })

  it.each([
    ['machine', 'Ann[50%]', /no whole amount/],
    ['after', 'Dig, then rake +90 min', /no whole number of hours/],
    ['deadline', 'soon', /not a date/],
    ['deadline', '25:00', /not a time of day/],
  ])('under %s refuses %j', (key, text, message) => {
    expect(() => typed(site, 1, key, text)).toThrow(message)
  })

  it('gives back any names that it shows', () => {
    const pieces = fc.constantFrom('A', 'x', '2', ' ', ' or ', ' and ', ',', '"', '(', ')', '[2]', 'J.', '×')
    const name = fc.array(pieces, { minLength: 1, maxLength: 4 }).map((some) => some.join(''))
    const need = fc.record(
      { anyOf: fc.uniqueArray(name, { minLength: 1, maxLength: 2 }), amount: fc.constant(2) },
      { requiredKeys: ['anyOf'] },
    )
    fc.assert(
      fc.property(fc.oneof(name, fc.array(need, { minLength: 2, maxLength: 2 })), (needs) => {
        expect(readNeeds(writeNeeds(needs))).toEqual(needs)
      }),
      { numRuns: 2000 },
    )
  })

  it('of a saved document keeps its one name, whatever that looks like', () => {
    const old = newPuzzle('schedule', { tasks: [{ name: 'A', duration: 1, machine: 'Ann or Bo' }] })
    expect(sentencesOf(old)).toEqual(['Ann or Bo must carry at most 1 at a time'])
  })
})

describe('editing', () => {
  const pinned = setPin(site, 'Dig, then rake machine', 'Ann').puzzle
  const costIn = async (puzzle) => (await solved(puzzle)).result.solution!.objective

  it('keeps needs, links, time off and pins through renaming and moving', async () => {
    const renamed = typed(renameTag(pinned, 'machine', 'Ann', 'Zed, Jr').puzzle, 0, 'name', 'Hoe')
    const moved = moveRow(renamed, tableOf(site, 'tasks'), 0, 1).puzzle
    expect(recordsOf(moved)).toMatchObject([{ after: ['Hoe +1'] }, { machine: '"Zed, Jr" or Bo, 2 × Crew' }])
    expect([await costIn(site), await costIn(pinned), await costIn(moved)]).toEqual([11, 13, 13])
  })

  it('removes a link with its task, and says so', () => {
    const { puzzle, notes } = removeRow(site, tableOf(site, 'tasks'), 0)
    expect(puzzle).toMatchObject({ tasks: [{ after: [] }] })
    expect(notes).toEqual(['Pour no longer waits for Dig, then rake.'])
  })

  it.each(Object.keys(scheduleKinds).filter((kind) => kind !== 'capacity'))(
    'a new rule "%s" can hold',
    async (kind) => {
      expect((await solved(addRule(site, kind).puzzle)).result.status).toBe('optimal')
    },
  )
})

it.each([
  [{ machines: [{ name: 'Crew', capacity: 1 }] }, 'Dig, then rake needs 2 of Crew'],
  [
    { machines: [{ name: 'Crew', capacity: 2, off: '11:00-12:00, 15:00-16:00' }] },
    'Crew works at most 4 hours on end',
  ],
  [
    {
      hours: '9-12',
      off: ['deadline:Pour'],
      rules: [{ id: 'r', kind: 'unbroken', tasks: ['Pour'], days: 1 }],
    },
    'Pour takes 4 hours, and a working day has 3 hours',
  ],
])('a clash names its case: %#', async (change, fact) => {
  const { result } = await ask('explain', {
    source: sourceOf({ ...site, ...change } as typeof site),
    withCases: true,
  })
  expect(JSON.stringify(result)).toContain(fact)
})

describe('a spreadsheet', () => {
  it("brings a project planner's links and resources", async () => {
    const { rows, puzzle } = await opened(
      'ID,Task Name,Duration,Predecessors,Resource Names\n1,Dig,3 days,,"Ann,Van[200%]"\n2,Pour,2 days,1FS+2d,ann or Bo\n' +
        '3,Rake,4 days,"1SS;2FF-1 day",Bo & Ann\n4,Test,1 day,3SF+5d,Research and Development',
    )
    expect(rows).toMatchObject([
      { machine: 'Ann, 2 × Van' },
      { machine: 'Ann or Bo', after: ['Dig +2'] },
      { machine: 'Bo, Ann', after: ['Dig SS', 'Pour FF-1'] },
      { machine: '"Research and Development"', after: ['Rake SF+5'] },
    ])
    expect(puzzle).toMatchObject({ tasks: { 1: { after: [{ task: 'Dig', lag: 2 }] } } })
  })

  it.each([
    ['1,Dig,3d,,\n2,Pour,2d,1FS+4h,', /^3:4: .*use one unit/],
    ['1,Dig,3d,,\n2,Pour,2d,1FS+50%,', /^3:4: .*"50%"/],
    ['1,Dig,3d,,\n2,Pour,2d,1FS+2ed,', /^3:4: .*"2ed"/],
    ['1,Dig,3d,,Ann[50%]', /^2:5: .*no whole amount/],
    ['1,Dig,3d,,Ann\n2,Pour,2d,,Ann/Bo', /^3:5: .*all of them or one/],
  ])('%j is refused at its place', async (rows, message) => {
    expect(await refusalOf(`ID,Task,Duration,After,Who\n${rows}`)).toMatch(message)
  })

  it('is converted to the working time of a schedule with dates', async () => {
    const sheet =
      'Task,Duration,After,From,Due\nCure,1.5 days,Pour+1w,12.1.2027 13:00,22/01/2027\nSweep,2,,2 pm,'
    const { rows, obstacle } = await imported(site, 'schedule.tasks', sheet)
    expect(obstacle).toBe('')
    expect(rows.slice(2)).toMatchObject([
      { duration: 12, after: ['Pour +40'], release: '12 Jan 13:00', deadline: '22 Jan' },
      { duration: 2, release: '14:00' },
    ])
    expect((await imported(site, 'schedule.tasks', 'Task,Due\nPour,02/03/2027')).obstacle).toMatch(
      /2027-03-02 or 2027-02-03/,
    )
  })

  it('changes nothing that it is silent on', async () => {
    expect(
      (await imported(site, 'schedule.tasks', 'Task,Duration\nPour,4\n"Dig, then rake",6')).puzzle,
    ).toEqual(site)
  })
})

it.each([
  ['1 1 0', '1 3 0', 9, /job 1 has several modes/],
  ['0 N', '2 N', 5, /2 nonrenewable resources; only renewable/],
  ['2 1 0', '2 1 1 3', 10, /expected a job from 1 to 2/],
  ['2 1 2 1 3', '2 1 2 1', 16, /expected 3 numbers/],
  ['3 3\n', '', 18, /expected 1 row/],
  ['RESOURCES\n', 'Setups\n', 3, /not understood/],
])('a PSPLIB file with %j as %j is refused', (from, to, line, message) => {
  expect(() => readProject({ name: 'a.sm', content: PROJECT.replace(from, to) }, () => {})).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(message),
      place: expect.objectContaining({ line }),
    }),
  )
})

it.each([
  ['Duration\nA,3 days\nB,1 week', 'days', [3, 5]],
  ['Duration (days)\nA,3\nB,0.5', 'hours', [24, 4]],
  ['Duration\nA,2 h\nB,45 min', 'minutes', [120, 45]],
  ['Duration\nA,3\nB,2', 'plain numbers', [3, 2]],
])('a new schedule takes its unit of time from %j', async (content, unit, durations) => {
  const { puzzle, rows } = await imported(newPuzzle('schedule', {}), 'schedule.tasks', `Task,${content}`)
  expect(puzzle).toMatchObject({ unit })
  expect(rows.map(({ duration }) => duration)).toEqual(durations)
})

it('a deadline that is too early is explained with every number that adds up to it', async () => {
  const puzzle = newPuzzle('schedule', {
    unit: 'days',
    tasks: [
      { name: 'Plaster', duration: 3, release: '2027-01-06' },
      { name: 'Paint', duration: 2, after: [{ task: 'Plaster', lag: 2 }], deadline: '2027-01-13' },
    ],
  })
  const { result } = await ask('explain', { source: sourceOf(puzzle), withCases: true })
  expect(JSON.stringify(result).match(/(?<="facts":\[")[^"]*/g)).toEqual([
    'The working time before then is 2 days',
    'Plaster takes 3 days and Paint takes 2 days',
    'Paint takes 2 days, and the working time until then is 8 days',
  ])
})
