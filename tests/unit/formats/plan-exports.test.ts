// Whatever we export is read back as the plan that it shows.
import { valuesOf } from '@engine/csp/domain'
import { csvLine } from '@engine/formats/csv-writer'
import { readPlanFile } from '@engine/formats/plans/read-plan'
import { pictureOf } from '@engine/handouts/contents'
import { workbookOf } from '@engine/handouts/workbook'
import { keepPlan } from '@engine/documents/puzzle/plan'
import { formOf, newPuzzle, type Puzzle } from '@engine/puzzles/forms'
import { Sheet } from '@engine/puzzles/kept/plan'
import { tableOf } from '@engine/puzzles/picture'
import { shownValue } from '@engine/puzzles/translate'
import { solutionFiles, wholeFile } from '@engine/problems/browsing/solution-files'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { saved } from '../../support/puzzles'
import { pick } from '../../support/random-rules'

const RUNS = 12
const AWKWARD = [
  ...['=1+1', '007', '12', 'Smith, Jo', 'Jo', 'Jo Ann', 'Ann', 'Anna', 'The "Boss"', "O'Neil", '-x', '@home'],
  ...['Zoë', '王伟', 'a;b', 'R|S', 'Bo and Cy', 'Lab', 'Lab B', 'May', 'Sam', 'Total'],
]
const names = (count: number) => fc.shuffledSubarray(AWKWARD, { minLength: count, maxLength: count })
const rows = (all: string[]) => all.map((name) => ({ name }))
const upTo = (max: number) => fc.integer({ min: 1, max })

const puzzles: Record<string, fc.Arbitrary<Puzzle>> = {
  roster: fc
    .tuple(
      names(7),
      upTo(4),
      upTo(3),
      upTo(17),
      pick('2027-01-04', '2027-12-23'),
      pick(undefined, undefined, ['Sunday'], ['Friday', 'Saturday']),
    )
    .map(([all, people, shifts, days, start, weekdays]) =>
      newPuzzle('roster', {
        ...{ start, days, weekdays },
        people: all.slice(0, people).map((name) => ({ name, away: [start] })),
        shifts: all
          .slice(-shifts)
          .map((name, i) => ({ name, hours: 7.5, roles: i === 1 ? ['lead', 'aide'] : undefined })),
      }),
    ),
  timetable: fc.tuple(names(10), pick(0, 1, 2), fc.boolean()).map(([all, rooms, areNamedAlike]) => {
    const [maths, art, music, ito, roy, a, b] = all
    return newPuzzle('timetable', {
      days: ['Mon', 'Tue'],
      periods: 3,
      rooms: (areNamedAlike ? [a, art] : all.slice(7)).slice(0, rooms).map((name) => ({ name, seats: 20 })),
      lessons: [
        { name: maths, teacher: ito, groups: [a, b], times: 2, size: 25 },
        { name: art, teacher: [ito, roy], groups: [a, b], taught: 'separately', length: 2 },
        { name: music },
      ],
    })
  }),
  schedule: fc.tuple(names(7), pick('plain numbers', 'days', 'hours')).map(([[a, b, c, d, x, y, z], unit]) =>
    newPuzzle('schedule', {
      unit,
      tasks: [
        { name: a, duration: 9, machine: x, deadline: 3 },
        { name: b, duration: 2, machine: [{ anyOf: [x, y] }] },
        {
          name: c,
          duration: 1,
          machine: [{ anyOf: [x, y, z], amount: 2 }, { anyOf: [y] }, { anyOf: [z, x] }],
        },
        { name: d, duration: Number(unit === 'days') },
      ],
    }),
  ),
  groups: fc
    .tuple(names(12), upTo(5), upTo(7), upTo(3), fc.boolean())
    .map(([all, people, groups, rounds, isRich]) =>
      newPuzzle('groups', {
        rounds,
        people: all
          .slice(0, people)
          .map((name) => (isRich ? { name, score: 12, choices: all.slice(-1) } : { name })),
        groups: rows(all.slice(-groups)),
      }),
    ),
  fixtures: fc
    .tuple(
      upTo(3).chain((more) => names(1 + more)),
      upTo(4),
      pick('', '2027-12-04'),
    )
    .map(([teams, meetings, start]) =>
      newPuzzle('fixtures', { meetings, start, teams: teams.map((name) => ({ name, venue: teams[0] })) }),
    ),
  colouring: upTo(4)
    .chain(names)
    .map((all) => newPuzzle('colouring', { colours: 3, vertices: rows(all) })),
  sudoku: pick(2, 4, 6).map((size) => newPuzzle('sudoku', { size })),
  queens: upTo(6).map((size) => newPuzzle('queens', { size })),
  'logic-grid': names(8).map((all) =>
    newPuzzle('logic-grid', {
      categories: [0, 4].map((first) => ({ name: all[first], items: all.slice(first + 1, first + 4) })),
    }),
  ),
  general: fc
    .subarray(
      [
        { name: 'a, b', values: '-2..2' },
        { name: 'door', values: 'red, blue' },
        { name: 'x[3], y[3]', values: '1..3' },
        { name: 'm[2,2,2]', values: '0..1' },
        { name: [...'cdefghijklnopqrst'].join(', '), values: '0..3' },
      ],
      { minLength: 1 },
    )
    .map((variables) => newPuzzle('general', { variables })),
}

/** Any values at all, since a plan that breaks its rules is handed out too. Only a logic grid cannot show every one. */
const plansOf = (form: string) =>
  puzzles[form].chain((puzzle) => {
    const { variables } = new Sheet(puzzle)
    const numbers =
      form === 'logic-grid'
        ? fc.shuffledSubarray([1, 2, 3], { minLength: 3 }).map((places) => [1, 2, 3, ...places])
        : fc.tuple(...variables.map(({ domain }) => pick(...valuesOf(domain))))
    return numbers.map((all) => ({
      puzzle,
      cells: variables.map(({ name }) => name),
      values: variables.map((variable) => shownValue(variable, all[variable.index])),
    }))
  })

async function read(content: string | Uint8Array, puzzle: Puzzle) {
  const remarks: string[] = []
  const values = await readPlanFile({ name: '-', content }, puzzle, ({ message }) => remarks.push(message))
  return { values, remarks: remarks.filter((remark) => !remark.includes('everyone is off')) }
}

/** Repeats of a lesson or a fixture can swap their numbers, and are the same plan. */
function essenceOf(puzzle: Puzzle, cells: string[], values: readonly unknown[]) {
  const valueOf = (name: string) => values[cells.indexOf(name)]
  if (puzzle.form === 'timetable')
    return cells
      .filter((name) => !name.endsWith(' room'))
      .map((name) => [name.replace(/ #\d$/, ''), valueOf(name), valueOf(`${name} room`)].join())
      .sort()
  if (puzzle.form !== 'fixtures') return values
  const sheet = new Sheet(puzzle)
  return cells
    .flatMap((name, place) => {
      const { team, opponent, of } = sheet.keyAt(place)!
      return of ? [] : [[team, opponent].sort(), valueOf(`${name} host`) ?? team, values[place]].join()
    })
    .sort()
}

describe.each(Object.keys(puzzles))('the exports of %s', (form) => {
  const forAll = (numRuns: number, exportsOf) =>
    fc.assert(
      fc.asyncProperty(plansOf(form), async (plan) => {
        const { puzzle, cells, values } = plan
        for (const content of await exportsOf(plan)) {
          const said = typeof content === 'string' ? content : 'workbook'
          const back = await read(content, puzzle).catch((error) => expect.fail(`${error.message}\n${said}`))
          expect(back.remarks, said).toEqual([])
          expect(essenceOf(puzzle, cells, back.values), said).toEqual(essenceOf(puzzle, cells, values))
        }
      }),
      { numRuns },
    )

  it('are read back as a table in each view, as values and as a document', () =>
    forAll(RUNS, ({ puzzle, cells, values }) => [
      ...(formOf(puzzle).views ?? [undefined]).map((view) =>
        tableOf(pictureOf({ puzzle, values, view })).map(csvLine).join(''),
      ),
      wholeFile(solutionFiles.csv(cells), [{ values }]),
      wholeFile(solutionFiles.json(cells), [{ values }]),
      saved(keepPlan(puzzle, values).puzzle),
    ]))

  it('are read back as a workbook, whose sheets agree', () =>
    forAll(Math.ceil(RUNS / 4), async (plan) => [await workbookOf(plan)]))
})
