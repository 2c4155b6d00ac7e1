import { valuesOf } from '@engine/csp/domain'
import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import { readJsonDocument, writeJsonDocument } from '@engine/formats/own/json-document'
import { puzzleFormat } from '@engine/formats/own/puzzle-format'
import { formOf, newPuzzle, type Puzzle } from '@engine/puzzles/forms'
import { shownValue, translate } from '@engine/puzzles/translate'

export const saved = (puzzle: Puzzle) => writeJsonDocument(puzzleFormat, puzzle)
export const opened = (content: string) => readJsonDocument(puzzleFormat, { name: 'a.cwp', content })
export const sourceOf = (puzzle: Puzzle) => ({ file: { name: 'a.cwp', content: saved(puzzle) } })

export const tableOf = (puzzle: Puzzle, key: string) => formOf(puzzle).tables.find((one) => one.key === key)!
export const settingOf = (puzzle: Puzzle, key: string) =>
  formOf(puzzle).settings.find((one) => one.key === key)!

/** Every solution with its cost, by trying each assignment. `values` are numbers, which no renaming touches. */
export function solutionsOf(puzzle: Puzzle) {
  const { csp } = translate(puzzle)
  const shown = csp.variables.filter(({ isHelper }) => !isHelper)
  return csp.variables
    .map(({ domain }) => valuesOf(domain))
    .reduce<number[][]>((rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])), [[]])
    .filter((assignment) => findViolation(csp, assignment) === undefined)
    .map((assignment) => ({
      values: shown.map(({ index }) => assignment[index]),
      cells: shown.map((cell) => `${cell.name}=${shownValue(cell, assignment[cell.index])}`).sort(),
      cost: objectiveOf(csp, assignment),
    }))
}

const rules = (...list: object[]) => list.map((rule, i) => ({ id: `r${i + 1}`, ...rule }))

/** One of each form, small enough for brute force, with a wish, a switch and a pin that all make a difference. */
export const smallPuzzles = {
  roster: newPuzzle('roster', {
    start: '2027-01-04',
    days: 2,
    people: [
      { name: 'Ann', skills: ['nurse'], away: ['2027-01-05'] },
      { name: 'Bo', away: ['2027-01-04', '2027-01-05'] },
      { name: 'Cy', skills: ['nurse'], away: ['2027-01-04'] },
    ],
    shifts: [
      { name: 'Day', start: '08:00', end: '16:00' },
      { name: 'Night', start: '22:00', end: '06:00' },
    ],
    rules: rules(
      { kind: 'cover', shift: ['Day'], bound: 'at least', amount: 1, who: ['nurse'] },
      { kind: 'rest', person: ['Cy'], hours: 11 },
      { kind: 'request', person: ['Bo'], verb: 'work', shifts: ['Night'], day: ['2027-01-05'] },
    ),
    off: ['away:Cy'],
    exceptions: [{ rule: 'away:Bo', case: { day: '2027-01-05' } }],
    wishes: [{ rule: 'away:Ann', weight: 3 }],
    pins: [{ cell: 'Ann 2027-01-04', value: 'Day' }],
  }),
  timetable: newPuzzle('timetable', {
    days: ['Mon', 'Tue'],
    periods: 2,
    rooms: [{ name: 'Lab', seats: 9 }, { name: 'Hall' }],
    lessons: [
      { name: 'Maths', teacher: 'Ito', groups: ['7A'], size: 10 },
      { name: 'Art', teacher: 'Ito', groups: ['7B'] },
      { name: 'Music', teacher: 'Roy', groups: ['7A'] },
    ],
    rules: rules(
      { kind: 'teacher', who: ['Ito'] },
      { kind: 'group', who: ['7A'] },
      { kind: 'seats' },
      { kind: 'when', lesson: ['Roy'], verb: 'be', slots: ['Tue'] },
      { kind: 'order', first: 'Art', then: 'Maths' },
    ),
    off: ['r5'],
    wishes: [{ rule: 'r4', weight: 2 }],
    pins: [
      { cell: 'Art', value: 'Tue 1' },
      { cell: 'Music room', value: 'Lab' },
    ],
  }),
  schedule: newPuzzle('schedule', {
    tasks: [
      { name: 'Mix', duration: 1, machine: 'Bench', release: 1 },
      { name: 'Bake', duration: 2, machine: 'Oven', after: ['Mix'], deadline: 3 },
      { name: 'Warm', duration: 1, machine: 'Oven', after: ['Mix'] },
    ],
    machines: [{ name: 'Bench', capacity: 2 }],
    rules: rules({ kind: 'window', tasks: ['Warm'], limit: 'end by', time: 4 }),
    off: ['order:Mix:Warm'],
    wishes: [
      { rule: 'deadline:Bake', weight: 2 },
      { rule: 'capacity:Oven', weight: 5 },
    ],
    pins: [{ cell: 'Mix', value: 1 }],
  }),
  groups: newPuzzle('groups', {
    people: [
      { name: 'Ann', tags: ['cook'], choices: ['Hall', 'Yard'] },
      { name: 'Bo', tags: ['cook'], avoids: ['Cy'] },
      { name: 'Cy', avoids: ['Ann'] },
    ],
    groups: [{ name: 'Hall' }, { name: 'Yard', most: 2 }, { name: 'Shed' }],
    rules: rules(
      { kind: 'mix', tag: ['cook'], spread: 1 },
      { kind: 'place', person: ['cook'], verb: 'not be', groups: ['Shed'] },
    ),
    off: ['avoid:Cy'],
    wishes: [{ rule: 'r2', weight: 2 }],
    pins: [{ cell: 'Cy', value: 'Yard' }],
  }),
  fixtures: newPuzzle('fixtures', {
    teams: [{ name: 'Ash', venue: 'Inn' }, { name: 'Elm', venue: 'Inn' }, { name: 'Oak' }],
    rules: rules(
      { kind: 'busy', amount: 1 },
      { kind: 'balance', spread: 1 },
      { kind: 'request', team: ['Inn'], verb: 'not play at home', round: ['2'] },
    ),
    off: ['r2'],
    wishes: [{ rule: 'r3', weight: 2 }],
    pins: [{ cell: 'Ash and Oak', value: '1' }],
  }),
  colouring: newPuzzle('colouring', {
    colours: 3,
    vertices: [...'pqrs'].map((name) => ({ name })),
    edges: ['pq', 'qr', 'rp', 'rs'].map(([from, to]) => ({ from, to })),
    rules: rules({ kind: 'colour', vertex: 's', verb: 'not have', colour: 2 }),
    off: ['edge:q:r'],
    wishes: [{ rule: 'edge:r:s', weight: 2 }],
    pins: [{ cell: 'p', value: 1 }],
  }),
  sudoku: newPuzzle('sudoku', {
    size: 2,
    givens: [
      [1, 0],
      [0, 2],
    ],
    rules: rules({ kind: 'rows' }, { kind: 'columns' }),
    off: ['given:2,2'],
    wishes: [{ rule: 'r2', weight: 2 }],
  }),
  queens: newPuzzle('queens', {
    size: 4,
    rules: rules(
      { kind: 'columns' },
      { kind: 'diagonals' },
      { kind: 'square', row: 1, column: 2, state: 'empty' },
    ),
    off: ['r2'],
    wishes: [{ rule: 'r3', weight: 2 }],
  }),
  'logic-grid': newPuzzle('logic-grid', {
    categories: [
      { name: 'Colour', items: ['red', 'green', 'blue'] },
      { name: 'Pet', items: ['cat', 'dog', 'fox'] },
    ],
    rules: rules(
      { kind: 'clue', first: 'red', relation: 'be just left of', second: 'dog' },
      { kind: 'place', item: 'fox', verb: 'not be', place: 1 },
      { kind: 'clue', first: 'cat', relation: 'go with', second: 'blue' },
    ),
    off: ['r3'],
    wishes: [{ rule: 'r2', weight: 2 }],
    pins: [{ cell: 'green', value: 3 }],
  }),
  general: newPuzzle('general', {
    variables: [
      { name: 'x[2], y', values: '0..2' },
      { name: 'door', values: 'red, blue' },
      { name: 'wall', values: 'blue, white' },
    ],
    goal: 'minimise',
    objective: 'x[1] - y',
    rules: rules(
      { kind: 'different', terms: 'x, y' },
      { kind: 'if-then', condition: 'door = wall', consequence: 'y < 2' },
      { kind: 'table', terms: 'y, door', mode: 'none of', rows: '(1, red), (0, blue)' },
      { kind: 'condition', condition: 'door = red' },
    ),
    off: ['r4'],
    wishes: [{ rule: 'r3', weight: 2 }],
    pins: [{ cell: 'wall', value: 'blue' }],
  }),
}

/** Small puzzles with the kinds of rule that `smallPuzzles` lack. */
export const variantPuzzles = {
  'killer sudoku': newPuzzle('sudoku', {
    size: 2,
    rules: rules(
      { kind: 'cage', cells: ['r1c1', 'r1c2'], total: 3 },
      { kind: 'region', cells: ['r1c2', 'r2c2'] },
      { kind: 'sign', first: 'r1c1', second: 'r2c1' },
    ),
    wishes: [{ rule: 'r3', weight: 2 }],
  }),
  'either-or grid': newPuzzle('logic-grid', {
    categories: [
      { name: 'Pet', items: ['cat', 'dog', 'fox'] },
      { name: 'Age', items: ['2', '3', '5'] },
    ],
    rules: rules(
      { kind: 'either', item: 'cat', first: '2', second: '3' },
      { kind: 'neither', item: '5', first: 'cat', second: 'fox' },
      { kind: 'more', first: 'dog', amount: 2, second: 'fox', scale: 'Age' },
      { kind: 'higher', first: 'dog', second: 'cat', scale: { scale: 'places' } },
    ),
    wishes: [{ rule: 'r3', weight: 2 }],
  }),
}
