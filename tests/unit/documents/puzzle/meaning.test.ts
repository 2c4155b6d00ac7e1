// What a gesture means, told as stories.
import { readFileSync } from 'node:fs'
import { renameVertex } from '@engine/documents/puzzle/graph'
import { setAway } from '@engine/documents/puzzle/grids'
import { setPin, shownPins } from '@engine/documents/puzzle/pins'
import { addRow, moveRow, removeRow, setCell } from '@engine/documents/puzzle/rows'
import { addRule, drop, setBlank, switchRule } from '@engine/documents/puzzle/rules'
import { setSetting } from '@engine/documents/puzzle/settings'
import { formOf, forms, newPuzzle, starterOf } from '@engine/puzzles/forms'
import { remarksOnSwitches } from '@engine/puzzles/in-force'
import { describe, expect, it } from 'vitest'
import { ask } from '../../../support/jobs'
import {
  opened,
  saved,
  settingOf,
  smallPuzzles,
  solutionsOf,
  sourceOf,
  tableOf,
} from '../../../support/puzzles'

const [MONDAY, TUESDAY, WEDNESDAY] = ['2027-01-04', '2027-01-05', '2027-01-06']
const solved = (puzzle) => ask('solve', { source: sourceOf(puzzle) })
const statusOf = async (puzzle) => (await solved(puzzle)).result.status
const remarksOn = async (puzzle) => (await solved(puzzle)).warnings.map(({ message }) => message)

function typed(puzzle, key, row, column, value) {
  const table = tableOf(puzzle, key)
  return setCell(
    puzzle,
    table,
    row,
    table.columns.find((one) => one.key === column),
    value,
  ).puzzle
}

describe('on the ward', () => {
  const ward = opened(readFileSync('examples/puzzles/ward-roster.cwp', 'utf8'))
  const away = (puzzle, ...days) =>
    days.reduce((so, [who, day]) => setAway(so, who, day, true).puzzle, puzzle)
  const canWork = async (puzzle, cell) => {
    const pinned = ['Early', 'Late'].map((shift) => setPin(puzzle, cell, shift).puzzle)
    return (await Promise.all(pinned.map(statusOf))).includes('optimal')
  }
  const clashing = away(ward, ['Amara', TUESDAY], ['Carmen', TUESDAY])
  const explain = async () => (await ask('explain', { source: sourceOf(clashing), withCases: true })).result

  it('"Try without" drops one case, and a later day away holds', async () => {
    const mended = drop(clashing, (await explain()).drop.rules).puzzle
    expect([mended.off.length, mended.exceptions.length]).toEqual([0, 1])
    expect(await canWork(mended, `Carmen ${WEDNESDAY}`)).toBe(true)
    const later = away(mended, ['Carmen', WEDNESDAY])
    expect(await statusOf(later)).toBe('optimal')
    expect(await canWork(later, `Carmen ${WEDNESDAY}`)).toBe(false)
  })

  it('the answer names what is switched off', async () => {
    const mended = drop(clashing, (await explain()).drop.rules).puzzle
    expect(remarksOnSwitches(mended)).toMatchObject([
      { message: expect.stringMatching(/^switched off: .*Tue 5 Jan/) },
    ])
    expect(remarksOnSwitches(switchRule(clashing, 'away:Carmen', false).puzzle)).toMatchObject([
      { message: expect.stringMatching(/^switched off: Carmen is away/) },
    ])
  })

  it('a new request is about one person and one day, and so can hold', async () => {
    const { puzzle } = addRule(ward, 'request')
    expect(puzzle.rules.at(-1)).toMatchObject({ person: ['Amara'], day: [MONDAY] })
    expect(await statusOf(puzzle)).toBe('optimal')
  })

  it('a later day away holds too where her days away were dropped or switched off', async () => {
    const hers = (await explain()).rules.filter(({ id }) => id === 'away:Carmen')
    for (const { puzzle } of [drop(clashing, hers), switchRule(clashing, 'away:Carmen', false)]) {
      const later = away(puzzle, ['Carmen', WEDNESDAY])
      expect(await canWork(later, `Carmen ${TUESDAY}`)).toBe(true)
      expect(await canWork(later, `Carmen ${WEDNESDAY}`)).toBe(false)
    }
  })
})

describe('renaming', () => {
  const rows = Object.values(smallPuzzles).flatMap((puzzle) =>
    Object.keys(formOf(puzzle).rows ?? {}).map((key) => [key, puzzle]),
  )
  const meaningOf = (puzzle) => solutionsOf(puzzle).map(({ values, cost }) => [values, cost])

  it.each(rows)('all %s keeps wishes, switches and pins', async (key, puzzle) => {
    const renamed = puzzle[key].reduce(
      (so, { id }, row) =>
        key === 'vertices'
          ? renameVertex(so, id, `New ${row}`).puzzle
          : typed(so, key, row, 'name', `New ${row}`),
      puzzle,
    )
    expect(renamed[key].map(({ name }) => name)).toEqual(puzzle[key].map((_, row) => `New ${row}`))
    expect(meaningOf(opened(saved(renamed)))).toEqual(meaningOf(puzzle))
    expect(await remarksOn(renamed)).toEqual([])
    for (const marks of ['wishes', 'off', 'pins'])
      expect(meaningOf({ ...puzzle, [marks]: [] }), marks).not.toEqual(meaningOf(puzzle))
  })

  it('a lesson after the room of another leaves the pin on that room', () => {
    const { timetable } = smallPuzzles
    expect(meaningOf(typed(timetable, 'lessons', 0, 'name', 'Music room'))).toEqual(meaningOf(timetable))
  })

  it('a new row to the name of a removed one passes nothing on', () => {
    const people = tableOf(smallPuzzles.roster, 'people')
    const grown = addRow(removeRow(smallPuzzles.roster, people, 0).puzzle, people).puzzle
    const renamed = typed(grown, 'people', 2, 'name', 'Ann')
    expect(renamed).toMatchObject({ pins: [], wishes: [] })
    expect(renamed.people[2].id).not.toBe('Ann')
  })
})

it('a pin stays with its date when First day moves, and waits while it is outside', async () => {
  const from = (puzzle, date) => setSetting(puzzle, settingOf(puzzle, 'start'), date).puzzle
  const earlier = from(smallPuzzles.roster, '2027-01-03')
  const onMonday = solutionsOf(earlier).map(({ cells }) =>
    cells.find((cell) => cell.startsWith(`Ann ${MONDAY}`)),
  )
  expect([...new Set(onMonday)]).toEqual([`Ann ${MONDAY}=Day`])
  const later = from(earlier, TUESDAY)
  expect(await remarksOn(later)).toContainEqual(
    expect.stringContaining(`Ann ${MONDAY} is pinned to Day" is left out`),
  )
  expect(shownPins(later)).toEqual(shownPins(smallPuzzles.roster))
  expect(from(later, MONDAY)).toEqual(smallPuzzles.roster)
})

it('the fewest colours reach as far as a pinned one', async () => {
  const graph = newPuzzle('colouring', { vertices: [{ name: 'p' }], pins: [{ cell: 'p', value: 3 }] })
  expect((await solved(graph)).result).toMatchObject({ status: 'optimal', solution: { objective: 3 } })
})

it('moving a row says so where the order gives things their numbers', () => {
  const notesOn = (puzzle, key, from, to) => moveRow(puzzle, tableOf(puzzle, key), from, to).notes
  const { general, 'logic-grid': grid } = smallPuzzles
  expect(notesOn(general, 'variables', 0, 1)).toEqual([])
  expect(notesOn(general, 'variables', 2, 1)).toEqual([expect.stringContaining('blue, white and red')])
  expect(notesOn(grid, 'categories', 0, 1)).toEqual([])
  expect(notesOn({ ...grid, ordered: false }, 'categories', 0, 1)).toEqual([
    'The places are now numbered by Pet.',
  ])
})

it.each([
  ['roster', 'people', 1, 'name', 'ann'],
  ['roster', 'people', 1, 'skills', ['Nurse']],
  ['roster', 'shifts', 1, 'name', 'Day '],
  ['timetable', 'lessons', 1, 'teacher', 'ITO'],
  ['timetable', 'lessons', 1, 'groups', ['7a']],
  ['timetable', 'rooms', 1, 'name', ' lab'],
  ['schedule', 'tasks', 2, 'machine', 'oven'],
  ['colouring', 'edges', 3, 'to', 'P'],
  ['logic-grid', 'categories', 1, 'items', ['Red', 'dog', 'fox']],
  ['general', 'variables', 1, 'name', 'Wall'],
])('a typed look-alike gets a remark: %s %s %d %s', async (form, ...cell) => {
  expect(await remarksOn(typed(smallPuzzles[form], ...cell))).toEqual([
    expect.stringContaining('differ only in case or spaces'),
  ])
})

// A blank sudoku and a bare board are whole puzzles.
it.each(Object.keys(forms).filter((form) => !['sudoku', 'queens'].includes(form)))(
  'an empty %s says what to add',
  async (form) => {
    expect(await remarksOn(starterOf(form))).toEqual([expect.stringMatching(/nothing to decide yet; add \w/)])
    expect(forms[form].missing(smallPuzzles[form])).toBeUndefined()
  },
)

it('121,000 characters in a "one of" rule are saved, opened and solved', async () => {
  const rows = Array.from(
    { length: 11_000 },
    (_, i) => `(${100 + (i % 110)}, ${100 + Math.floor(i / 110)})`,
  ).join(',')
  const start = addRule(
    newPuzzle('general', { variables: [{ name: 'A, B', values: '207..300' }] }),
    'table',
  ).puzzle
  const [{ id }] = start.rules
  const { puzzle } = setBlank(setBlank(start, id, 'terms', 'A, B + -10').puzzle, id, 'rows', `${rows} `)
  expect(puzzle.rules[0].rows).toHaveLength(121_000)
  expect(opened(saved(puzzle))).toEqual(puzzle)
  // A is 207 to 209, and so is B.
  expect((await ask('count', { source: sourceOf(puzzle) })).result.count).toBe('9')
})

it('a name that a file could not hold is refused as it is typed', () => {
  expect(() => typed(smallPuzzles.roster, 'people', 0, 'name', 'n'.repeat(121_000))).toThrow(/at most 200/)
})
