import { csvLine } from '@engine/formats/csv-writer'
import { readDelimited } from '@engine/formats/spreadsheet/delimited'
import { describe, expect, it } from 'vitest'
import { ask } from '../../../support/jobs'
import { opened, refusalOf } from '../../../support/tables'

const solve = (content: string, name = 'table.csv') => ask('solve', { source: { file: { name, content } } })

describe('from the file to the verdict', () => {
  it.each([
    ['prerequisites', 'Task,Duration,Prerequisites\nDig,3,\nPour,2,Dig\nBuild,5,Pour', 10],
    ['a list without quotation marks', 'Task,Duration,After\nDig,1,\nOrder,9,\nPour,2,Dig,Order', 11],
    ['a total', 'Task,Duration,After\nDig,3,\nPour,2,Dig\nPaint,4,\nTotal,9,', 5],
    ['a machine in two cases', 'Task,Duration,Machine\nBread,3,Oven\nCake,2, oven ', 5],
    ['dashes for no machine', 'Task,Duration,Machine,After\nBread,3,-,-\nCake,2,-,none', 3],
    ['effort', 'Name,Effort,After\nDig,3,\nPour,2,Dig', 5],
    ['predecessors by ID', 'ID,Task,Duration,Predecessors\n1,Dig,3,\n2,Pour,2,1', 5],
    [
      'numbers as a program writes them',
      'ID,Task,Duration,After\n,,(days),\n1,Dig,3E+00,\n---,---\n2,Pour,２,1.0',
      5,
    ],
    ['a vertex in two cases', 'From,To\nAnna,Ben\nBen,Cleo\ncleo,anna', 3],
    ['letters without headings', 'A,B\nB,C\nC,A', 3],
    ['names without headings', 'Anna,Ben\nBen,Cleo\nCleo,Anna', 3],
  ])('reads %s', async (_, content, objective) => {
    expect((await solve(content)).result).toMatchObject({ status: 'optimal', solution: { objective } })
  })

  it('reads tabs, and carries remarks with their place to the answer', async () => {
    const { result, warnings } = await solve('Task\tDuration\tNotes\nDig, deep\t3\twet, cold', 'tasks.tsv')
    expect(result).toMatchObject({ solution: { objective: 3 } })
    expect(warnings).toMatchObject([
      { file: 'tasks.tsv', line: 1, column: 3, message: expect.stringMatching(/"Notes" is left out/) },
    ])
  })

  it('takes Lee and lee for one teacher, and one subject for two classes', async () => {
    expect((await solve('Lesson,Teacher,Groups,Times\nMaths,Lee,7A,11\nArt,lee,7B,10')).result.status).toBe(
      'unsat',
    )
    expect((await opened('Lesson,Teacher,Groups\nMaths,Lee,7A\nMaths,Lee,7B')).names).toEqual([
      'Maths (7A)',
      'Maths (7B)',
    ])
  })
})

describe('what a table is', () => {
  it.each([
    ['Name,Role,Hours\nAda,nurse,30', 'roster'],
    ['Name\nAda', 'roster'],
    ['Staff\nName\nAda', 'roster'],
    ['Period:,4 Jan,31 Jan\nName,Role\nAda,nurse', 'roster'],
    ['Name,Room\nAda,12', 'roster'],
    ['Name,Subject\nAda,Maths', 'roster'],
    ['Name,From\nAda,Leeds', 'roster'],
    ['Name,Role,Start date\nAda,nurse,2019-03-01', 'roster'],
    ['Name,From,To\nAda,2027-01-04,2027-01-05', 'roster'],
    ['Name,From,To\nM1,Leeds,London', 'colouring'],
    ['From,To,Duration\nA,B,3', 'colouring'],
    ['a,b\n1,2\n2,3', 'colouring'],
    ['1,2\n2,3\n3,4\n4,1', 'colouring'],
    ['Name,Duration\nDig,3', 'schedule'],
    ['Name,Minutes\nDig,3', 'schedule'],
    ['Task,Duration\nMay 5,2', 'schedule'],
    ['Job,Hours\nDig,3', 'schedule'],
    ['Exam,Students,Classes\nAlgebra,70,Y1', 'timetable'],
  ])('%j is a %s', async (content, form) => {
    expect((await opened(content)).puzzle.form).toBe(form)
  })

  it.each([
    ['Name,Hours\nAda,30', /could be those of people or of tasks; use "Name, Skills"/],
    ['Name,Phone,Date\nAda,123,2020-01-01', /of people or of days away/],
    ['Colour,Shape\nred,round', /do not say what this is; use .*"Task, Duration"/],
    ['Country,Neighbour\nSpain,France\nFrance,Italy', /do not say/],
    ['Dig,3\nPour,2', /do not say/],
    ['From,To\n2027-01-04,2027-01-05', /do not say/],
    ['1,2,4\n2,3,1\n3,4,2\n4,1,3', /do not say/],
    ['0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0', /do not say/],
    ['Name,Toil,After\nDig,3,', /^1: no column is "Duration"; if "Toil" is/],
    ['Shift,From,To\nEarly,06:00,14:00', /holds shifts, but a shift roster needs people/],
    ['Task,Duration\n\n', /no rows below/],
    ['', /nothing in this table/],
  ])('%j is refused with advice', async (content, advice) => {
    expect(await refusalOf(content)).toMatch(advice)
  })
})

describe('columns', () => {
  it.each([',', ';', '\t', '|'])(
    'are found under a title, in any case and order, with "%s" between cells',
    async (separator) => {
      const { rows, remarks } = await opened(
        'Our plan\n\nDURATION (days),Notes,task_name\n3,,Dig\n,,\n2.0,x,"Pour"\n'.replaceAll(',', separator),
      )
      expect(rows).toMatchObject([
        { name: 'Dig', duration: 3 },
        { name: 'Pour', duration: 2 },
      ])
      expect(remarks).toMatch(/^1: the row "Our plan" is left out.*\n3:2: the column "Notes" is left out/)
    },
  )

  it("are read from a project planner's export", async () => {
    const { rows, remarks } = await opened(
      'ID,Task Name,Duration,Start,Due date,Predecessors,Resource Names\n' +
        '1,Dig,3 days,Mon 1/4/27,2027-01-08,,Ann\n2,Review,1 day?,Thu 1/7/27,2027-01-09,1FS,TBD\n3,Review,2d,Fri 1/8/27,,"1,2",ann',
    )
    expect(rows).toMatchObject([
      { name: 'Dig', duration: 3, after: [], machine: 'Ann' },
      { name: 'Review (2)', duration: 1, after: ['Dig'], machine: '' },
      { name: 'Review (3)', duration: 2, after: ['Dig', 'Review (2)'], machine: 'Ann' },
    ])
    for (const remark of [
      '"Start" is left out',
      '"Due date" is left out: it holds dates',
      '"TBD"',
      '"ann" is read as "Ann"',
    ])
      expect(remarks).toContain(remark)
  })

  it('may share a name or a list among them', async () => {
    const { rows, remarks } = await opened(
      'Staff no,Surname,First name,Skill 1,Skill 2\n46401,Roe,Ada,Nurse,senior\n46402,Roe,Bo,nurse,',
    )
    expect(rows).toMatchObject([
      { name: 'Ada Roe', skills: ['Nurse', 'senior'], away: [] },
      { name: 'Bo Roe', skills: ['Nurse'] },
    ])
    expect(remarks).toContain('"Staff no" is left out: nothing refers to it')
  })

  it('name the rows by their IDs if nothing else does', async () => {
    expect((await opened('ID,Duration,After\nA,1,\nB,2,\nC,3,a B')).rows[2]).toMatchObject({
      name: 'C',
      after: ['A', 'B'],
    })
  })

  it.each([
    ['Task,Duration,Duration\nDig,3,4', /^1:3: .*could be "Duration"/],
    ['Task,After,Duration\nDig,,1\nSaw,,1\nPour,Dig,Saw,2', /^4:4: column D has no heading.*quotation marks/],
    ['Name\nRoe, Ada\nDoe, Bo', /^2:2: column B has no heading/],
    ['Task,Duration\nDig,2.5', /^2:2: Duration: "2.5" is not a whole number; count in a smaller unit/],
    ['Task,Duration\nDig,2 days\nPour,3h', /^3:2: .*in hours, but the table also counts in days/],
    ['Task,Duration (hours),Due (days)\nDig,2,3', /^2:3: .*one unit/],
    ['Task,Duration\nDig,#REF!', /^2:2: .*#REF!/],
    ['Task,Duration\nDig,3\ndig,2', /^3:1: "dig" is there twice, here and on line 2/],
    ['Task,Duration,After\nPaint,3,\nDry,2,Piant', /^3:3: After: there is no task "Piant"; is it "Paint"\?/],
    ['Task,Duration,After\nDig,3,\nPour,2,1', /add a column "ID"/],
    ['ID,Task,Duration,After\n1,Dig,3,\n1,Saw,3,\n2,Pour,2,1', /could be "Dig" or "Saw"/],
    ['Lesson,Teacher,Times\nArt,Lee,2\nMaths,Lee,99', /^3: Times: /],
    ['Name,Role\n"Ada" Roe,nurse\nBo,nurse\nCy,"nurse"\n', /^2: a quotation mark/],
  ])('%j is refused at its place', async (content, message) => {
    expect(await refusalOf(content)).toMatch(message)
  })

  it('remark on a slip, but not on names that differ on purpose', async () => {
    expect((await opened('Task,Duration,Machine\nA,1,Oven\nB,1,Oven\nC,1,Ovn')).remarks).toMatch(
      /^4:3: "Ovn" and "Oven"/,
    )
    expect(
      (await opened('Task,Duration,Machine\nA,1,Oven 1\nB,1,Oven 2\nC,1,Lab A\nD,1,Lab B\nE,1,R&D')).remarks,
    ).toBe('')
  })
})

describe('rows', () => {
  it('that are totals, notes or repeated headings are left out, each with a remark', async () => {
    const { names, remarks } = await opened(
      'Task,Duration\nDig,3\nPour,2\nPhase 1 total,5\nTask,Duration\nTotal knee replacement,4\nSum,1\n,10\nGrand Total:,11\n\nChecked by Sue',
    )
    expect(names).toEqual(['Dig', 'Pour', 'Total knee replacement', 'Sum'])
    expect(remarks.split('\n').map((remark) => parseInt(remark))).toEqual([4, 5, 8, 9, 11])
  })

  it('of people are told from notes', async () => {
    const { names, remarks } = await opened(
      'Name,Role\nDay team:\nAda,nurse\n\nBo\n\nLast updated 3 Jan by Sue\nTotal: 2',
    )
    expect(names).toEqual(['Ada', 'Bo'])
    expect(remarks.split('\n')).toHaveLength(3)
  })

  it.each([
    ['Name\nAda\n\nMaria de la Cruz Garcia Lopez', 2],
    ['Name\nStaff\nAda', 2],
    ['Task,Duration\nA,1\nB,2\nAll hands,3', 3],
    ['From,To\nTotal,1\n1,2', 2],
  ])('of %j only look stray', async (content, count) => {
    expect(await opened(content)).toMatchObject({ rows: { length: count }, remarks: '' })
  })

  it('of a second table fill that table', async () => {
    const { puzzle, names } = await opened('Name,Role\nAda,nurse\n\nShift,Start,End\nDay,8am,2000')
    expect(names).toEqual(['Ada'])
    expect(puzzle).toMatchObject({ shifts: [{ name: 'Day', start: '08:00', end: '20:00' }] })
  })

  it('keep names as text in a spreadsheet, and read them back', () => {
    const names = ['=1+1', '+x', '-y', '@z', 'a,"b"']
    expect(csvLine([...names, -1])).toBe(`'=1+1,'+x,'-y,'@z,"a,""b""",-1\n`)
    expect(readDelimited(csvLine(names)).rows[0].cells).toEqual(names)
  })
})

describe('a sudoku', () => {
  const givens = [
    [0, 0, 0, 0],
    [0, 3, 1, 0],
    [0, 0, 0, 0],
    [2, 0, 4, 0],
  ]
  it.each([
    ['rows with no givens', ',,,\n,3,1,\n,,,\n2,,4,\n'],
    ['a title and an empty line between boxes', 'Monday\n.,.,.,.\n.,3,1,.\n\n0,0,0,0\n2,0,4,0'],
    ['a margin', ',,,,,\n,.,.,.,.,\n,.,3,1,.,\n,.,.,.,.,\n,2,.,4,.,\n,,,,,'],
  ])('may have %s', async (_, content) => {
    expect((await opened(content)).puzzle).toMatchObject({ size: 4, givens })
  })

  it('is refused if it is not square', async () => {
    expect(await refusalOf('1,,,,,\n,2,,,,\n,,3,,,\n,,,4,,5\n,,,,1,')).toMatch('5 rows of 6 cells')
  })
})
