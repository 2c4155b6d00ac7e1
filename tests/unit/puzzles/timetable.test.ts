import { setCell } from '@engine/documents/puzzle/rows'
import { drop } from '@engine/documents/puzzle/rules'
import { setTitle } from '@engine/documents/puzzle/settings'
import { renameTag } from '@engine/documents/puzzle/tags'
import { forms, newPuzzle } from '@engine/puzzles/forms'
import { peopleNotation } from '@engine/puzzles/people'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { opened, saved, sourceOf, tableOf } from '../../support/puzzles'
import { opened as openedSheet, refusalOf } from '../../support/tables'
import { SHARING, SPLITTING } from '../../support/timetable-checker'
import { timetablesByKind } from '../../support/timetables'

const { kinds, picture, cells, lists } = forms.timetable
const rules = (...list) => list.map((rule, i) => ({ id: `r${i}`, ...rule }))
const solve = (puzzle) => ask('solve', { source: sourceOf(puzzle) })
const explain = async (puzzle) => (await ask('explain', { source: sourceOf(puzzle), withCases: true })).result
const typed = (puzzle, row, key, value) => {
  const table = tableOf(puzzle, 'lessons')
  return setCell(
    puzzle,
    table,
    row,
    table.columns.find((one) => one.key === key)!,
    value,
  ).puzzle
}

const exams = (...list) =>
  newPuzzle('timetable', {
    days: ['Mon', 'Tue'],
    periods: 2,
    rooms: [
      { name: 'North', seats: 37 },
      { name: 'South', seats: 40 },
    ],
    lessons: [
      { name: 'Algebra', teacher: ['Ito', 'Roy'], groups: ['Y1'], size: 70, length: 2 },
      { name: 'Drama', teacher: 'Roy', groups: ['Y1', 'Y2'], size: 6, taught: 'separately' },
    ],
    rules: rules(...list),
  })

it('the checker knows every kind of rule', () => {
  expect(new Set(timetablesByKind.map(({ kind }) => kind))).toEqual(new Set(Object.keys(kinds)))
})

describe('a clash', () => {
  it.each([
    [[{ kind: 'seats' }], 'Algebra: 70 students, and the largest room seats 40'],
    [
      [
        { kind: 'seats', fits: SPLITTING },
        { kind: 'split', amount: 1 },
      ],
      'Algebra: 70 students, and the largest room seats 40',
    ],
    [
      [{ kind: 'when', lesson: ['Algebra'], verb: 'be', slots: ['Mon 1'] }],
      'Algebra: 1 lesson taking 2 periods, and this leaves 1 period',
    ],
    [[{ kind: 'busy', who: ['Ito'], amount: 1 }], 'Ito: 1 lesson taking 2 periods in 2 days'],
  ])('gives the facts: %j', async (list, fact) => {
    expect((await explain(exams(...list))).rules.flatMap(({ facts }) => facts ?? [])).toContain(fact)
  })

  it('says when all the rooms together are too small', async () => {
    const puzzle = typed(exams({ kind: 'seats', fits: SPLITTING }), 0, 'size', 80)
    expect((await explain(puzzle)).rules[0].facts).toEqual([
      'Algebra: 80 students, and all the rooms together seat 77',
    ])
  })

  it('names one teacher of several, whose exception outlasts edits', async () => {
    const puzzle = exams({ kind: 'weekly', amount: 3 })
    const clash = await explain(puzzle)
    expect(clash.rules[0].cases).toMatchObject([
      { label: 'Roy must be in lessons for at most 3 periods a week' },
    ])
    const dropped = setTitle(drop(puzzle, clash.rules).puzzle, 'June').puzzle
    const edited = typed(renameTag(dropped, 'teacher', 'Roy', 'Ray').puzzle, 1, 'size', 7)
    expect(edited.exceptions).toEqual([{ rule: 'r0', case: { teacher: 'Ray' } }])
    expect((await solve(edited)).result.status).toBe('sat')
  })

  it('names one group of a lesson that is taught separately', async () => {
    const puzzle = exams(
      { kind: 'when', lesson: ['Drama'], verb: 'be', slots: ['Mon'] },
      { kind: 'free', who: ['Y2'], slots: ['Mon'] },
    )
    expect((await explain(puzzle)).rules[0].cases).toMatchObject([{ label: 'Drama (Y2) must be on Mon' }])
  })
})

it('more lessons than the rooms can hold are found out without a search', async () => {
  const lessons = Array.from({ length: 41 }, (_, i) => ({ name: `E${i}` }))
  const { result, warnings } = await solve(
    newPuzzle('timetable', { ...exams({ kind: 'room' }), periods: 10, lessons }),
  )
  expect(result.status).toBe('unsat')
  expect(warnings[0].message).toBe(
    'the lessons need a room for 41 periods, but the rooms have only 40 between them',
  )
})

it.each([
  [[{ kind: 'room' }, { kind: 'room', holds: SHARING }], /^no room is shared/],
  [[{ kind: 'seats' }, { kind: 'seats', fits: SPLITTING }], /^no lesson is split/],
])('an allowance that another rule denies gets a remark', async (list, message) => {
  expect((await solve(exams(...list))).warnings).toMatchObject([{ element: 'r1', message }])
})

it('each cell has a key that finds it again, and a pin follows a renamed group', async () => {
  const puzzle = newPuzzle('timetable', {
    ...exams({ kind: 'seats', fits: SPLITTING }),
    pins: [
      { cell: 'Drama (Y2)', value: 'Tue 2' },
      { cell: 'Algebra room 2', value: 'North' },
    ],
  })
  const renamed = opened(saved(renameTag(puzzle, 'group', 'Y2', 'Y9').puzzle)) as typeof puzzle
  const { names, solution } = (await solve(renamed)).result
  const own = cells(renamed, lists(renamed))
  expect(names.map((name) => own.placeOf!(own.named(name)!))).toEqual([...names.keys()])
  expect(names.map((name) => own.nameOf(own.named(name)!))).toEqual(names)
  expect(Object.fromEntries(names.map((name, i) => [name, solution.values[i]]))).toMatchObject({
    'Drama (Y9)': 'Tue 2',
    'Algebra room': 'South',
    'Algebra room 2': 'North',
  })
})

describe('the picture', () => {
  const puzzle = exams({ kind: 'seats', fits: SPLITTING })
  const drawn = (values, view) => {
    const { rows, columns, cells } = picture(puzzle, values, view) as never as { rows; columns; cells }
    return cells.flatMap((row, r) =>
      row.flatMap(({ text }, c) => (text ? `${rows[r]} ${columns[c]}: ${text.replaceAll('\n', ' | ')}` : [])),
    )
  }
  const plan = ['Mon 1', 'Tue 1', 'Mon 2', 'North', 'North', 'South', 'South']

  it('shows doubles, several teachers, and split and shared rooms in each view', () => {
    expect(drawn(plan, 'By group')).toEqual([
      'Y1 · 1 Mon: Algebra 1/2 | Ito & Roy | North: 37 | South: 33',
      'Y1 · 1 Tue: Drama | Roy, North',
      'Y1 · 2 Mon: Algebra 2/2 | Ito & Roy | North: 37 | South: 33 (shared)',
      'Y2 · 2 Mon: Drama | Roy, South (shared)',
    ])
    expect(drawn(plan, 'By teacher')).toEqual([
      'Ito · 1 Mon: Algebra 1/2 | with Roy | North: 37 | South: 33',
      'Ito · 2 Mon: Algebra 2/2 | with Roy | North: 37 | South: 33 (shared)',
      'Roy · 1 Mon: Algebra 1/2 | with Ito | North: 37 | South: 33',
      'Roy · 1 Tue: Drama (Y1) | North',
      'Roy · 2 Mon: Algebra 2/2 | with Ito | North: 37 | South: 33 (shared) | Drama (Y2) | South (shared)',
    ])
    expect(drawn(plan, 'By room').at(-1)).toBe(
      'South · 2 Mon: Algebra 2/2 | Ito & Roy | 33 of 70 | Drama (Y2) | Roy, all 6',
    )
  })

  it('shows a room that is too full, and keeps a late start to its day', () => {
    expect(
      drawn(['Mon 2', 'Tue 2', 'Tue 2', 'South', 'North', 'South', 'no room'], 'By group').slice(0, 2),
    ).toEqual([
      'Y1 · 2 Mon: Algebra 1/2 | Ito & Roy, South | 30 seats short',
      'Y1 · 2 Tue: Drama | Roy, North',
    ])
  })
})

it('a column of rooms among the lessons is reported, with what to do instead', async () => {
  const { remarks } = await openedSheet('Lesson,Teacher,Class,Room\nScience,Ito,7A,Lab\nArt,Roy,7A,')
  expect(remarks).toMatch(
    /^1:4.*"Room" is left out: the solution chooses each lesson's room; list them under "Rooms"/,
  )
})

describe('several teachers', () => {
  it.each([
    ['Ito', 'Ito'],
    ['Smith, J.', 'Smith, J.'],
    ['R&D', 'R&D'],
    ['Ito, Roy and Lee', ['Ito', 'Roy', 'Lee']],
    ['Ito/Roy', ['Ito', 'Roy']],
    ['"Smith, Ann" & Lee', ['Smith, Ann', 'Lee']],
  ])('typed as %s', (text, teacher) => {
    expect(typed(exams(), 0, 'teacher', text)).toMatchObject({ lessons: [{ teacher }, {}] })
  })

  it('any names are read back as they are shown', () => {
    const name = fc.array(fc.constantFrom(...'A b , J. " ( ) & / or and ;'.split(' '), ' '), {
      minLength: 1,
      maxLength: 6,
    })
    fc.assert(
      fc.property(fc.uniqueArray(name.map((pieces) => pieces.join(''))), (names) => {
        const back = peopleNotation.read(peopleNotation.write(names, exams()), exams())
        expect([back].flat().filter(Boolean)).toEqual(names)
      }),
      { numRuns: 200 },
    )
  })

  it.each([
    ['Art;Ito & Roy\nLaw;roy', [['Ito', 'Roy'], 'Roy'], /"roy" is read as "Roy"/],
    ['Art;Ito, Roy\nLaw;Roy', [['Ito', 'Roy'], 'Roy'], /^$/],
    [
      'Art;Smith, Ann\nLaw;Jones, Ann',
      [['Smith, Ann'], ['Jones, Ann']],
      /"Smith, Ann" is read as one teacher/,
    ],
    [
      'Art;Mr Ito, Ms Roy\nLaw;Smith, J.',
      [['Mr Ito', 'Ms Roy'], 'Smith, J.'],
      /is read as "Mr Ito" and "Ms Roy"/,
    ],
  ])('imported from %j', async (body, teachers, remark) => {
    const { puzzle, remarks } = await openedSheet(`Lesson;Teacher\n${body}`)
    expect(puzzle).toMatchObject({ lessons: teachers.map((teacher) => ({ teacher })) })
    expect(remarks).toMatch(remark)
  })

  it('imported from numbered columns, with the further columns', async () => {
    const { puzzle, remarks } = await openedSheet(
      'Lesson,Teacher 1,Teacher 2,Groups,Periods each,Groups attend\nLab,Ito,Roy,A;B,2,Separately\nArt,Lee,,A,,',
    )
    expect(puzzle).toMatchObject({
      lessons: [{ teacher: ['Ito', 'Roy'], length: 2, taught: 'separately' }, { teacher: 'Lee' }],
    })
    expect(remarks).toBe('')
  })

  it('a choice of teachers, or an unknown way to attend, is refused at its cell', async () => {
    expect(await refusalOf('Lesson,Teacher\nArt,Ito or Roy')).toMatch(
      /^2:2: Teacher: "Ito or Roy" is a choice/,
    )
    expect(await refusalOf('Lesson,Teacher,Groups attend\nArt,Ito,often')).toMatch(
      /^2:3: .*"together" or "separately"/,
    )
  })
})
