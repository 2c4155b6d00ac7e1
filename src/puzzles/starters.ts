import { newPuzzle, type FormName, type Puzzle } from './forms'
import { sudokuRules } from './sudoku/sudoku'

const plainRules = (...kinds: string[]): Puzzle['rules'] => kinds.map((kind) => ({ id: kind, kind }))

const STARTERS: Partial<Record<FormName, object>> = {
  roster: {
    shifts: [
      { name: 'Early', start: '06:00', end: '14:00' },
      { name: 'Late', start: '14:00', end: '22:00' },
    ],
    rules: [
      { id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 },
      { id: 'load', kind: 'load', bound: 'at most', amount: 5, period: 'each week' },
      { id: 'rest', kind: 'rest', hours: 11 },
    ],
  },
  timetable: {
    days: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'],
    rules: plainRules('teacher', 'group', 'room', 'seats'),
  },
  sudoku: { rules: sudokuRules },
  queens: { rules: plainRules('columns', 'diagonals') },
}

/** An empty puzzle with the rules that nearly every one of its kind has. */
export const starterOf = (form: FormName): Puzzle => newPuzzle(form, STARTERS[form])
