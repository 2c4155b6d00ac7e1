// Plans as people make them in a spreadsheet, and as an earlier version exported them.
import { describeFault, toFault } from '@engine/fault'
import { readPlanFile } from '@engine/formats/plans/read-plan'
import { pictureOf } from '@engine/handouts/contents'
import { csvLine } from '@engine/formats/csv-writer'
import { formOf, newPuzzle, type Puzzle } from '@engine/puzzles/forms'
import { Sheet } from '@engine/puzzles/kept/plan'
import { tableOf } from '@engine/puzzles/picture'
import { SPLITTING } from '@engine/puzzles/timetable/kinds/rooms'
import { describe, expect, it } from 'vitest'
import { saved, smallPuzzles, sourceOf } from '../../support/puzzles'
import { ask } from '../../support/jobs'
import { day, workbook } from '../../support/workbook'

const named = (...names: string[]) => names.map((name) => ({ name }))

/** In a text, "/ " ends a line. */
async function read(puzzle: Puzzle, table: string | Uint8Array) {
  const content = typeof table === 'string' ? table.replaceAll('/ ', '\n') : table
  const remarks: string[] = []
  const values = await readPlanFile({ name: 'p', content }, puzzle, (one) => remarks.push(describeFault(one)))
  return { values, remarks }
}
const refusalOf = (puzzle: Puzzle, table: string) =>
  read(puzzle, table).then(
    () => 'read',
    (error) => describeFault(toFault(error)),
  )

describe('a roster from a spreadsheet', () => {
  const roster = newPuzzle('roster', {
    days: 3,
    people: named('Ann Lee', 'Bo'),
    shifts: [
      { name: 'Early', start: '06:00', end: '14:00' },
      { name: 'Night', start: '22:00', end: '06:00' },
    ],
  })
  const PLAN = ['Early', 'off', 'Night', 'Night', 'Early', 'off']
  const BODY = 'Ann Lee,E,,N/ Bo,N,E'

  it.each([
    ',Mon 4 Jan,Tue 5 Jan,Wed 6 Jan/ Ann Lee,Early,away,Night/ Bo,Night,Early,',
    'Name;4/1;5/1;6/1/ bo;NIGHT;e;X/ "Lee, Ann";early;AL;n',
    `Name,1/4/2027,1/5/2027,1/6/2027/ ${BODY}`,
    `,Mon 4,Tue 5,Wed 6/ ${BODY}`,
    `,Mon,Tue,Wed/ ${BODY}`,
    `Ward 7, January 2027/ / ,M,T,W/ Name,4,5,6/ ${BODY}`,
    '[Draft] Rota/ No,Name,4th,5th,6th,Shifts/ 1,Ann Lee,E,-,N,2/ 2,Bo,N,E,off,2/ ,Total,2,1,1,4',
    ',4 Jan,5 Jan,6 Jan/ Ann Lee,6-14,,22:00–06:00/ Bo,2200-0600,06.00 to 14.00,',
    ',4 Jan,5 Jan/ Ann Lee,E,/ Bo,N,E/ / ,6 Jan/ Bo,/ Ann Lee,N',
    'Rota/ Day\tDate\tBo\tAnn Lee/ Mon\t4.1.2027\tN\tE/ Tue\t5.1.2027\tE/ Wed\t6.1.2027\t\tN/ Total\t\t2\t2',
    ',Bo,Ann Lee/ 4,N,E/ 5,E,/ 6,,N',
    'Shift,4 Jan,5 Jan,6 Jan/ Early,Ann Lee,Bo,/ Night,Bo,,Ann Lee',
    'Date,Early,Night/ 2027-01-04,Ann Lee,Bo/ 2027-01-05,Bo,/ 2027-01-06,,Ann Lee',
    'Name,Date,Shift/ Ann Lee,4/1/27,Early/ Bo,4/1/27,Night/ Bo,5/1/27,Early/ Ann Lee,6/1/27,Night',
    'N,2027-01-06,Ann Lee/ E,2027-01-05,Bo/ E,2027-01-04,Ann Lee/ N,2027-01-04,Bo',
  ])('is read from %j', async (table) => {
    expect(await read(roster, table)).toEqual({ values: PLAN, remarks: [] })
  })

  it('is read from UTF-16, and from a workbook with a sheet for each part', async () => {
    const text = `\uFEFF,4 Jan,5 Jan,6 Jan/ ${BODY}`.replaceAll('/ ', '\r\n')
    expect((await read(roster, Buffer.from(text, 'utf16le'))).values).toEqual(PLAN)
    const book = workbook({
      Notes: { rows: [['Ask Bo about May']] },
      One: {
        rows: [
          [null, day('2027-01-04'), day('2027-01-05')],
          ['Ann Lee', 'E'],
          ['Bo', 'N'],
        ],
        merges: ['B3:C3'],
      },
      Two: {
        rows: [
          [null, day('2027-01-05'), day('2027-01-06')],
          ['Ann Lee', 'N', 'N'],
          ['Bo', 'N'],
        ],
      },
    })
    expect(await read(roster, book)).toEqual({
      values: PLAN.with(4, 'Night'),
      remarks: [
        'p: the sheet "Notes" is left out: it holds no plan for this puzzle',
        'p: the sheet "Two" disagrees about Ann Lee Tue 5 Jan; the sheet before it counts',
      ],
    })
  })

  it('leaves empty what the table does not cover, and names what it has too much', async () => {
    expect(await read(roster, 'Name,Team,3 Jan,4 Jan,5 Jan/ Ann Lea,red,E,E,E/ Bo,blue,E,N,')).toEqual({
      values: [null, null, null, 'Night', 'off', null],
      remarks: [
        'p:1:2: what stands with "Team" is not read',
        'p:2:1: "Ann Lea" is left out: there is no such person; did you mean "Ann Lee"?',
        'p:1:3: 1 date is left out, being outside the roster: Sun 3 Jan',
        'p: 4 cells stay empty: the table does not tell Ann Lee Mon 4 Jan, Ann Lee Tue 5 Jan, Ann Lee Wed 6 Jan and Bo Wed 6 Jan',
      ],
    })
    expect((await read(roster, ',4 Jan/ Early,Bo')).values).toEqual([null, null, null, 'Early', null, null])
  })

  it('reads a cross as work where there is one shift and nothing else names it', async () => {
    const { values, remarks } = await read(
      newPuzzle('roster', { days: 2, people: named('Bo'), shifts: named('Door') }),
      ',4 Jan,5 Jan/ Bo,,x',
    )
    expect(values).toEqual(['off', 'Door'])
    expect(remarks).toEqual(['p:2:3: "x" is read as Door, since no cell names that shift'])
  })

  it.each([
    [',4 Jan,5 Jan/ Bo,E,Nigth', 'p:2:3: "Nigth" is not known here; did you mean "Night"?'],
    [',Bo/ 4 Jan,E/ 5 Jan,Nigth', 'p:3:2: "Nigth" is not known here; did you mean "Night"?'],
    [',4 Jan/ Early,Bo/ Nigth,Ann Lee', 'p:3:1: "Nigth" is not known here; did you mean "Night"?'],
    [',4 Jan/ Early,Bo/ Night,Bo', 'p:3:2: Bo Mon 4 Jan is Night here, but Early in line 2, column 2'],
    ['Bo,4 Jan,E/ Bo,5 Jan,E/ Bo,32 Jan,E', 'p:3:2: expected a date, not "32 Jan"'],
    [`,1 Feb,2 Feb,3 Feb/ ${BODY}`, 'p:1: this is no plan for this puzzle; expected its people'],
    [`February/ ,4,5,6/ ${BODY}`, 'this is no plan for this puzzle'],
    [`,Thu 4,Fri 5,Sat 6/ ${BODY}`, 'this is no plan for this puzzle'],
    ['Bo 2027-01-04,Bo 2027-01-05/ Early,off/ off,off', 'p:3:1: this lists several solutions; give one'],
    [saved(roster), 'p: this document keeps no plan'],
  ])('refuses %j', async (table, refusal) => {
    expect(await refusalOf(roster, table)).toContain(refusal)
  })

  it('does not take a name for the month', async () => {
    const april = newPuzzle('roster', { ...roster, people: named('April') })
    expect((await read(april, 'Day,Date,April/ Mon,4,E/ Tue,5,/ Wed,6,N')).values).toEqual(PLAN.slice(0, 3))
  })

  it('does not guess which month is meant', async () => {
    const year = newPuzzle('roster', { ...roster, days: 200 })
    expect(await refusalOf(year, ',4/2/ Bo,E')).toContain('could be Thu 4 Feb 2027 or Fri 2 Apr 2027')
    expect(await refusalOf(year, ',4,5,6/ Bo,E')).toContain('name the month above it')
    expect((await read(year, 'February/ ,4,5,6/ Bo,E')).values[200 + 31]).toBe('Early')
  })

  it('is read from more values than a table may have columns', async () => {
    const large = newPuzzle('roster', { ...roster, days: 366, people: named(...'abcdef') })
    const cells = new Sheet(large).variables.map(({ name }) => name)
    const values = cells.map((_, place) => PLAN[place % 5])
    expect((await read(large, csvLine(cells) + csvLine(values))).values).toEqual(values)
  })

  it('reaches the job that reads a plan', async () => {
    const from = { name: 'pasted', content: '\t4 Jan\t5 Jan\t6 Jan\nAnn Lee\tE\t\tN\nBo\tN\tE\t' }
    expect((await ask('readPlan', { source: sourceOf(roster), from })).result.plan.values).toEqual(PLAN)
  })
})

describe('the other forms', () => {
  const { schedule, groups, fixtures, queens, general } = smallPuzzles
  const week = newPuzzle('timetable', {
    days: ['Mon', 'Tue'],
    periods: 3,
    rooms: named('Lab', 'Hall'),
    lessons: [
      { name: 'Maths', teacher: 'Ito', groups: ['7A'], times: 2 },
      { name: 'Art', teacher: 'Roy', groups: ['7A'], length: 2 },
    ],
  })
  const dated = newPuzzle('schedule', { unit: 'hours', tasks: [{ name: 'Mix', duration: 2 }] })
  const sudoku = newPuzzle('sudoku', { size: 4 })
  const _ = null

  it.each<[Puzzle, string, unknown[]]>([
    [
      week,
      '7A/ ,Monday,Tuesday/ 1,,"Maths, Hall"/ 2,Maths (Lab),"art\nRoy, Lab"/ 3,,art',
      ['Mon 2', 'Tue 1', 'Tue 2', 'Lab', 'Hall', 'Lab'],
    ],
    [
      week,
      ',Mon,Tue/ Ito · 1,,"Maths\nHall"/ Ito · 2,"Maths\nLab",',
      ['Mon 2', 'Tue 1', _, 'Lab', 'Hall', _],
    ],
    [schedule, 'Task,Machine,Start,End/ Warm,Oven,4,5/ Mix,Bench,1,2/ Bake,Oven,2,4', [1, 2, 4]],
    [dated, 'Name,Start date/ mix,13/1/2027 10:00:00', ['2027-01-13 10:00']],
    [groups, 'Hall,Yard/ Ann,Cy/ Bo', ['Hall', 'Hall', 'Yard']],
    [groups, 'Hall,Ann,Bo/ Yard,Cy', ['Hall', 'Hall', 'Yard']],
    [groups, 'Group,Members/ Hall,"Ann, Bo"/ Yard,Cy', ['Hall', 'Hall', 'Yard']],
    [groups, 'Pupil,Room/ Cy,yard/ Ann,Hall', ['Hall', _, 'Yard']],
    [fixtures, 'Round,Match/ 1,Oak v Ash/ 2,Ash v Elm/ ,Elm v Oak', ['2', 'Ash', '1', 'Oak', '2', 'Elm']],
    [sudoku, ',,,/ 1,,,/ ,,,/ ,,3,.', [_, _, _, _, 1, _, _, _, _, _, _, _, _, _, 3, _]],
    [sudoku, '1234/ 34../ ..../ 0001', [1, 2, 3, 4, 3, 4, _, _, _, _, _, _, _, _, _, 1]],
    [queens, '.Q../ ...Q/ Q.../ ..Q.', [2, 4, 1, 3]],
    [smallPuzzles['logic-grid'], 'Pet,Colour/ fox,red/ cat,green/ dog,blue', [1, 2, 3, 2, 3, 1]],
    [general, 'x,2,0/ y,1/ door,red/ wall,white', [2, 0, 1, 'red', 'white']],
    [
      newPuzzle('general', { variables: [{ name: 'm[2,2]', values: '0..9' }] }),
      '"m[1,*]",1,2/ "m[2,*]",3,4',
      [1, 2, 3, 4],
    ],
  ])('are read from table %#', async (puzzle, table, values) => {
    const result = await read(puzzle, table)
    expect(result.values).toEqual(values)
    expect(result.remarks).toEqual(values.includes(null) ? [expect.stringContaining('empty')] : [])
  })

  it.each<[Puzzle, string, string]>([
    [week, ',Mon,Tue/ 7A · 1,Mahts,', 'p:2:2: "Mahts" is no lesson of 7A; did you mean "Maths"?'],
    [
      week,
      ',Mon,Tue/ 7A · 1,"Maths\nIto, Hal",',
      'p:2:2: "Hal" is no room, and no teacher of Maths; did you mean "Hall"?',
    ],
    [
      week,
      ',Mon,Tue/ 7A · 1,Maths,Maths/ 7A · 2,,Maths',
      'p:3:3: Maths is held 2 times a week, but 3 times here',
    ],
    [groups, 'Hall,Yrad/ Ann,Cy', 'p:1:2: there is no group "Yrad"; did you mean "Yard"?'],
    [
      fixtures,
      ',Home,Away/ 1,Ash,Elm/ 2,Elm,Ash',
      'p:3:3: Elm v Ash is one match too many: they meet 1 time',
    ],
    [sudoku, '1,2,3,5/ 1/ 1/ 1', 'p:1:4: this cell takes 1 to 4, not 5'],
  ])('refuse table %#', async (puzzle, table, refusal) => {
    expect(await refusalOf(puzzle, table)).toBe(refusal)
  })

  it('say what a table has lost or added', async () => {
    const milestone = newPuzzle('schedule', { unit: 'days', tasks: [{ name: 'Go', duration: 0 }] })
    expect((await read(milestone, 'Task,Start/ Go,4 Jan')).remarks).toEqual([
      'p: 1 cell stays empty: the table does not tell Go',
    ])
    expect((await read(dated, 'Task,Start,End/ Mix,5 Jan 9:00,5 Jan 12:00')).remarks).toEqual([
      'p:2:3: by its duration, Mix ends at Tue 5 Jan 11:00; only its start is read',
    ])
  })

  it('tell a second match from a second team', async () => {
    const league = newPuzzle('fixtures', { meetings: 4, teams: named('A', 'B', 'B 2') })
    const { values } = await read(league, ',Home,Away/ 1,A,B/ 2,A,B/ 3,A,B 2')
    expect(values.slice(0, 5)).toEqual(['1', null, '2', null, '3'])
  })

  it('keep the rooms of a split lesson in the order in which they are filled', async () => {
    const exam = newPuzzle('timetable', {
      days: ['Mon'],
      periods: 1,
      rooms: [
        { name: 'A', seats: 10 },
        { name: 'B', seats: 20 },
        { name: 'C', seats: 12 },
      ],
      lessons: [{ name: 'Exam', groups: ['7A'], teacher: 'Ito', size: 25 }],
      rules: [{ id: 'seats', kind: 'seats', fits: SPLITTING }],
    })
    const values = ['Mon 1', 'B', 'A', 'no room']
    for (const view of formOf(exam).views!) {
      const table = tableOf(pictureOf({ puzzle: exam, values, view }))
        .map(csvLine)
        .join('')
      expect(await read(exam, table)).toEqual({ values, remarks: [] })
    }
  })
})
