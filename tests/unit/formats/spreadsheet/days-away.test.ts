import { readDate } from '@engine/formats/spreadsheet/dates'
import { importAsNew } from '@engine/formats/spreadsheet/import-parts'
import { proposeNew } from '@engine/formats/spreadsheet/parts'
import { readSheets } from '@engine/formats/spreadsheet/sheet-file'
import { newPuzzle } from '@engine/puzzles/forms'
import { describe, expect, it } from 'vitest'
import { ask } from '../../../support/jobs'
import { imported, january, opened, refusalOf } from '../../../support/tables'

const ward = newPuzzle('roster', {
  start: '2027-01-04',
  days: 14,
  people: [{ name: 'Amara' }, { name: 'Carmen' }, { name: 'Ben Roe' }],
})
const leave = (content: string, choices: Parameters<typeof imported>[3] = {}) =>
  imported(ward, 'roster.away', content, choices)

it.each([
  '2027-01-14',
  '14.1.2027',
  '14/01/27',
  '1/14/2027',
  'Thu 14 Jan',
  '14-Jan-27',
  'January 14th, 2027',
  '2027-01-14T00:00:00Z',
  '46401',
])('reads the date %s', (spelling) => {
  expect([...new Set(Object.values(readDate(spelling, '2027-01-01')))]).toEqual(['2027-01-14'])
})

describe('a list', () => {
  it.each([
    'Name,Start date,End date\nCarmen,2027-01-05,2027-01-08',
    'Leave 2027\n\nUntil,Reason,Employee,From,Requested on\n8 Jan,rest,carmen ,5 Jan,1 Dec',
    'Nurse,First day,Back on\nCarmen,5 Jan,9 Jan',
    'Name,From,Days\nCarmen,5 Jan,4',
    'Staff no,Name,Date,Until\n46401,Carmen,46392,46395',
    'Carmen,5 Jan,8 Jan',
    'Carmen,5 Jan,6 Jan,7 Jan,8 Jan',
    'Name,Date\nCarmen,5 Jan\nCarmen,6 Jan\nCARMEN,7 Jan,8 Jan',
    'Name,From,To,Status\nCarmen,5 Jan,8 Jan,Approved\nCarmen,11 Jan,12 Jan,Rejected',
    'Name,Date,Available\nCarmen,5-8 Jan,no\nCarmen,9 Jan,yes',
  ])('%j is four days', async (content) => {
    expect(await leave(content)).toMatchObject({
      obstacle: '',
      away: { Amara: [], Carmen: january(5, 6, 7, 8) },
    })
  })

  it.each([
    ['10-12 Jan', [10, 11, 12]],
    ['Jan 10-12', [10, 11, 12]],
    ['4th – 6th January 2027', [4, 5, 6]],
    ['Mon 4 - Wed 6 Jan', [4, 5, 6]],
    ['4 Jan to 6 Jan', [4, 5, 6]],
    ['from 13/1 until 15/1', [13, 14, 15]],
    ['13-15/1', [13, 14, 15]],
    ['13.1.2027-15.1.2027', [13, 14, 15]],
    ['2027-01-04/2027-01-06', [4, 5, 6]],
    ['2027-01-04 - 2027-01-06', [4, 5, 6]],
    ['4, 6-7 and 9 Jan', [4, 6, 7, 9]],
    ['Jan 4, 6', [4, 6]],
    ['Monday, January 4, 2027; 2027-01-09', [4, 9]],
    ['4 Jan\n9 Jan', [4, 9]],
  ])('may have %j in a cell', async (cell, days) => {
    expect((await leave(`Name,Away\nCarmen,"${cell}"`)).away.Carmen).toEqual(january(...days))
  })

  it.each([
    ['Name,Away\nCarmen,"Fridays, 4 Jan"', january(4), ['Friday']],
    ['Name,Away\nCarmen,Sat-Sun', [], ['Saturday', 'Sunday']],
    ['Name,Unavailable,Holiday\nCarmen,"Mon; 6 Jan",8 Jan', january(8), ['Monday', ...january(6)]],
    ['Name,4 Jan,5 Jan,6 Jan\nCarmen,,unavailable,leave', january(6), january(5)],
  ])('%j tells leave from being unavailable', async (content, away, unavailable) =>
    expect((await leave(content)).rows[1]).toMatchObject({ away, unavailable }),
  )

  it('keeps days outside the roster, and says so', async () => {
    const { away, remarks } = await leave('Name,From,To\nCarmen,31 Dec,4 Jan')
    expect(away.Carmen).toEqual(['2026-12-31', ...january(1, 2, 3, 4)])
    expect(remarks).toMatch('4 days away of Carmen lie outside Mon 4 Jan 2027 to Sun 17 Jan 2027')
  })

  it.each([
    ['Name,From,To\nCarmen,8 Jan,5 Jan', /^2: this ends on Tue 5 Jan 2027, before/],
    ['Name,From,To\nCarmen,5 Jan,soon\nAmara,5 Jan,6 Jan', /^2: "soon" is not a date/],
    ['Name,From,To\nCarmen,5 Jan,soon', /^2: "soon" is not a date/],
    ['Name,From,To\nCarmen,,5 Jan', /^2:2: the first day away is missing/],
    ['Name,From,To\nCarmen,2027-01-05,2207-01-08', /more than three years/],
    ['Name,Date\nCarmen,13/1/2027\nAmara,1/14/2027', /^3: "13\/1\/2027" has the day first/],
    ['Name,Date\nCarmen,30 Feb\nAmara,4 Jan', /^2: "30 Feb" is not a date/],
    ['Name,Date\n,4 Jan\nAmara,5 Jan', /^2:1: this has no name/],
    ['Name,Available from,Available to\nCarmen,5 Jan,8 Jan', /no column holds days away/],
    ['Name,From,To,Status\nCarmen,5 Jan,8 Jan,Pending', /not clear what "Pending" means/],
  ])('%j is not imported', async (content, message) => {
    const { obstacle, away } = await leave(content)
    expect(obstacle).toMatch(message)
    expect(away.Carmen).toEqual([])
  })
})

describe('a grid', () => {
  it.each([
    'Name,4 Jan,5 Jan,6 Jan\nAmara,,,\nCarmen,,off,AL',
    ',04/01/2027,05/01/2027,06/01/2027\n,Mon,Tue,Wed\nAmara,y,y,y\nCarmen,y,n,n\n,2,1,1',
    ',,Mon,Tue,Wed\nBand,Name,4 Jan,5 Jan,6 Jan\n5,Amara,✓,✓,✓\n6,Carmen,✓,,',
    'January 2027\nName,1,2,3,4,5,6,7\nAmara\nCarmen,,,,,leave,leave',
    'Name,Mon 4,Tue 5,Wed 6\nCarmen,,away,away',
    'Date,Amara,Carmen\n4 Jan,,\n5 Jan,,off\n6 Jan,,off',
  ])('%j is two days', async (content) => {
    expect(await leave(content)).toMatchObject({ obstacle: '', away: { Amara: [], Carmen: january(5, 6) } })
  })

  it('may give the days of every week, or one month below another', async () => {
    expect((await leave('Name,Mon,Tue,Wed\nCarmen,yes,no,yes')).rows[1].unavailable).toEqual(['Tuesday'])
    const months =
      'January 2027\nName,1,2,3,4,5,6,7\nCarmen,,,,off\nFebruary 2027\nName,1,2,3,4,5,6,7\nCarmen,off'
    expect((await leave(months)).away.Carmen).toEqual(['2027-01-04', '2027-02-01'])
  })

  it('asks about an unclear date, and about each unclear mark', async () => {
    const grid = 'Name,04/01/2027,05/01/2027\nAmara,x,E\nCarmen,,'
    expect((await leave(grid)).questions).toMatchObject([{ about: 'order' }, { mark: 'x' }, { mark: 'e' }])
    const marks = new Map(Object.entries({ x: true, e: false }))
    expect((await leave(grid, { answers: { order: 'day first', marks } })).away).toMatchObject({
      Amara: january(4),
      Carmen: [],
    })
    expect((await leave(grid, { answers: { order: 'month first', marks } })).away.Amara).toEqual([
      '2027-04-01',
    ])
  })

  it('does not take "yes" for available under a title about leave', async () => {
    expect((await leave('Annual leave\nName,4 Jan,5 Jan\nAmara,yes,')).questions).toMatchObject([
      { mark: 'yes' },
    ])
  })

  it('clears the days that it marks as available, and no others', async () => {
    const { puzzle } = await leave('Name,From,To\nCarmen,4 Jan,6 Jan\nAmara,4 Jan,4 Jan')
    const { away } = await imported(puzzle, 'roster.away', 'Name,4 Jan,5 Jan\nCarmen,yes,no')
    expect(away).toMatchObject({ Amara: january(4), Carmen: january(5, 6) })
  })
})

describe('an unknown name', () => {
  it.each([
    ['Carman', 'Carmen'],
    ['Cramen', 'Carmen'],
    ['Roe, Ben', 'Ben Roe'],
    ['Ben', 'Ben Roe'],
    ['Zofia', undefined],
  ])('%s is flagged, with %s offered', async (name, nearest) => {
    const { questions, puzzle } = await leave(`Name,Date\n"${name}",4 Jan`)
    expect(questions).toMatchObject([{ about: 'name', name, nearest }])
    expect(puzzle).toEqual(ward)
  })

  it('is whoever the user says', async () => {
    const as = (answer: { is: string } | 'new' | 'left out') =>
      leave('Name,Date\nCarman,4 Jan\nAmara,5 Jan', { answers: { names: new Map([['carman', answer]]) } })
    const others = { Amara: january(5), Carmen: [], 'Ben Roe': [] }
    expect((await as({ is: 'Carmen' })).away).toEqual({ ...others, Carmen: january(4) })
    expect((await as('new')).away).toEqual({ ...others, Carman: january(4) })
    expect(await as('left out')).toMatchObject({
      away: others,
      remarks: expect.stringMatching('"Carman" is left out'),
    })
  })

  it('may be several known ones', async () => {
    expect((await leave('Date,Who\n4 Jan,Amara and carmen')).away).toMatchObject({
      Amara: january(4),
      Carmen: january(4),
    })
  })
})

describe('in a file of its own', () => {
  it('people are solved under the plain rules, and only the window adds fair shares', async () => {
    const content = 'Name\nAda\nBo\nCy'
    const kindsIn = ({ rules }) => rules.map(({ kind }) => kind)
    const { parts } = proposeNew(await readSheets({ name: 'ward.csv', content }))
    expect(kindsIn((await opened(content)).puzzle)).toEqual(['cover', 'load', 'rest'])
    expect(kindsIn(importAsNew(parts)!.puzzle)).toEqual(['cover', 'load', 'rest', 'needed', 'share'])
  })

  it('nobody works during their leave', async () => {
    const content = 'Name,Role,Leave\nAda,nurse,5-7 Jan\nBo,nurse,\nCy,nurse,\nDi,nurse,'
    const source = { file: { name: 'ward.csv', content } }
    expect((await opened(content)).rows[0]).toMatchObject({ skills: ['nurse'], away: january(5, 6, 7) })
    expect((await ask('solve', { source })).result.status).toBe('sat')
    source.file.content = content.replaceAll('nurse,\n', 'nurse,6 Jan\n')
    expect((await ask('solve', { source })).result.status).toBe('unsat')
  })

  it("the roster has the grid's days, or the weeks of the list", async () => {
    expect((await opened('Name,2027-03-03,2027-03-04\nAda,off,')).puzzle).toMatchObject({
      start: '2027-03-03',
      days: 2,
    })
    expect((await opened('Name,3 Mar,4 Mar\nAda,off,')).remarks).toMatch('no year is named')
    const { puzzle, remarks } = await opened('Name,From,To\nAda,2027-03-03,2027-03-09')
    expect(puzzle).toMatchObject({ start: '2027-03-01', days: 14 })
    expect(remarks).toMatch(/taken from the days away[^]*only people are those in it/)
  })

  it('days that are owed are no dates', async () => {
    const { rows, remarks } = await opened('Name,Leave\nAda,2.5\nBo,12.5')
    expect(rows).toMatchObject([{ away: [] }, { away: [] }])
    expect(remarks).toMatch('"Leave" is left out')
  })

  it('what would be asked is refused, with advice', async () => {
    expect(await refusalOf('Name,Away\nAda,04/01/2027')).toMatch(
      /^2:2: .*4 Jan 2027 or Thu 1 Apr 2027; write it like 2027-01-04/,
    )
    expect(await refusalOf('Name,Date\nCarmen,4 Jan\nCarman,5 Jan')).toMatch(
      '3:1: there is no person "Carman"; is it "Carmen"?',
    )
  })
})
