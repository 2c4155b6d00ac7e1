import * as z from 'zod'
import { allDifferent, compare } from '../../csp/build'
import { range } from '../../csp/domain'
import { counted } from '../../words'
import { consecutive, defineForm } from '../form'
import { impliedId } from '../references'
import { number } from '../rules/fields'
import { plainRules, ruledShape } from '../schema'

export const MAX_SUDOKU_SIZE = 25

const kinds = {
  rows: { title: 'Rows', sentence: 'Each row must hold every number once', fields: {} },
  columns: { title: 'Columns', sentence: 'Each column must hold every number once', fields: {} },
  boxes: { title: 'Boxes', sentence: 'Each box must hold every number once', fields: {} },
  diagonals: { title: 'Diagonals', sentence: 'Both long diagonals must hold every number once', fields: {} },
  given: {
    title: 'A given',
    sentence: 'Row {row}, column {column} must be {value}',
    fields: { row: number(1), column: number(1), value: number(1) },
    implied: true,
  },
}

export const sudokuRules = plainRules('rows', 'columns', 'boxes')

export const givenId = (row: number, column: number): string => impliedId('given', `${row},${column}`)

/** The rows and columns of a box: as square as the size allows, and wider than high. */
export function boxOf(size: number): [number, number] {
  const height = consecutive(Math.floor(Math.sqrt(size)), 1).findLast((rows) => size % rows === 0) ?? 1
  return [height, size / height]
}

export const sudoku = defineForm({
  title: 'Sudoku and Latin squares',
  summary: 'From 4×4 to 25×25. Switch the boxes off for a Latin square.',
  unit: 'cells',
  schema: z.strictObject({
    form: z.literal('sudoku'),
    size: z.int().min(2).max(MAX_SUDOKU_SIZE).default(9),
    /** Row by row; 0 or nothing for an empty cell. */
    givens: z.array(z.array(z.int().min(0).max(MAX_SUDOKU_SIZE))).default([]),
    ...ruledShape(kinds),
  }),
  kinds,
  starter: { rules: sudokuRules },
  settings: [{ key: 'size', title: 'Size', type: 'number' }],
  tables: [],
  lists: () => ({}),
  cells: () => ({
    named(name) {
      const match = /^r([1-9]\d?)c([1-9]\d?)$/.exec(name)
      return match ? { row: Number(match[1]), column: Number(match[2]) } : undefined
    },
    nameOf: ({ row, column }) => `r${row}c${column}`,
  }),
  remarks({ size, givens }) {
    const outside = givens.flatMap((cells, row) => cells.slice(row < size ? size : 0)).filter(Boolean).length
    const message = `${counted(outside, 'given is', 'givens are')} left out, being outside the ${size}×${size} grid`
    return outside > 0 ? [{ message }] : []
  },

  impliedRules: ({ size, givens }) =>
    consecutive(size, 1).flatMap((row) =>
      consecutive(size, 1).flatMap((column) => {
        const value = givens[row - 1]?.[column - 1]
        return value ? [{ id: givenId(row, column), kind: 'given', row, column, value }] : []
      }),
    ),

  translate({ size }, { csp }) {
    const all = consecutive(size)
    const cells = all.map((row) =>
      all.map((column) => csp.integer(`r${row + 1}c${column + 1}`, range(1, size))),
    )
    const [height, width] = boxOf(size)
    const groups = {
      rows: cells,
      columns: all.map((column) => cells.map((row) => row[column])),
      boxes: all.map((box) =>
        all.map(
          (i) => cells[box - (box % height) + Math.floor(i / width)][(box % height) * width + (i % width)],
        ),
      ),
      diagonals: [all.map((i) => cells[i][i]), all.map((i) => cells[i][size - 1 - i])],
    }
    return {
      constraintsOf: (rule) =>
        rule.kind === 'given'
          ? compare(cells[rule.row - 1][rule.column - 1], '=', rule.value)
          : groups[rule.kind].map((group) => allDifferent(group)),
    }
  },

  picture: ({ size, givens, rules, off }, values) => ({
    kind: 'grid',
    block: rules.some(({ id, kind }) => kind === 'boxes' && !off.includes(id)) ? boxOf(size) : undefined,
    cells: consecutive(size).map((row) =>
      consecutive(size).map((column) => ({
        text: String(values[row * size + column]),
        variable: `r${row + 1}c${column + 1}`,
        isGiven: givens[row]?.[column] === values[row * size + column],
      })),
    ),
  }),
})
