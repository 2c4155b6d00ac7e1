import * as z from 'zod'
import { allDifferent, and, compare, sum } from '../../csp/build'
import { range } from '../../csp/domain'
import { counted } from '../../words'
import { consecutive, defineForm } from '../form'
import { impliedId } from '../references'
import { number, one, option, some, type Blank } from '../rules/fields'
import { plainRules, ruledShape, type Ruled } from '../schema'
import { allCells, cellList, cellName, cellNamed, cellsOfRule } from './cells'
import { drawingOf } from './drawing'

export const MAX_SUDOKU_SIZE = 25

const someCells = some('cells', { all: 'All cells', needsAll: true })

const kinds = {
  rows: { title: 'Rows', sentence: 'Each row must hold every number once', fields: {} },
  columns: { title: 'Columns', sentence: 'Each column must hold every number once', fields: {} },
  boxes: { title: 'Boxes', sentence: 'Each box must hold every number once', fields: {} },
  diagonals: { title: 'Diagonals', sentence: 'Both long diagonals must hold every number once', fields: {} },
  cage: {
    title: 'A cage (killer sudoku)',
    sentence: '{cells} must add up to {total} {repeats}',
    fields: {
      cells: someCells,
      total: number(3, 1),
      repeats: option('with no repeats', 'with repeats allowed'),
    },
  },
  region: {
    title: 'An irregular box (jigsaw sudoku)',
    sentence: 'The box of {cells} must hold no number twice',
    fields: { cells: someCells },
  },
  sign: {
    title: 'A greater-than sign (futoshiki)',
    sentence: '{first} must be {relation} than {second}',
    fields: { first: one('cells'), relation: option('greater', 'less'), second: one('cells') },
  },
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

/** The shape of the regular boxes, if they are in force. */
export const blockOf = ({ size, rules, off }: Ruled & { size: number }): [number, number] | undefined =>
  rules.some(({ id, kind }) => kind === 'boxes' && !off.includes(id)) ? boxOf(size) : undefined

export const sudoku = defineForm({
  title: 'Sudoku and Latin squares',
  summary: 'From 4×4 to 25×25, with cages, signs or irregular boxes.',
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
  lists: ({ size }) => ({ cells: cellList(size) }),
  givenValues: ({ size, givens }) =>
    consecutive(size).flatMap((row) => consecutive(size).map((column) => givens[row]?.[column] || null)),
  cells: () => ({ named: cellNamed, nameOf: ({ row, column }) => `r${row}c${column}` }),
  firstBlanks({ size, givens }, kind): Record<string, Blank> {
    // The first two cells, with numbers that the givens of their row leave possible.
    const top = givens[0] ?? []
    const free = consecutive(size, 1).filter((value) => !top.slice(0, size).includes(value))
    const [left, right] = [0, 1].map((column) => top[column] || (free.shift() ?? 1))
    const firstRow = allCells(size).slice(0, size).map(cellName)
    if (kind === 'cage') return { cells: firstRow.slice(0, 2), total: left + right }
    if (kind === 'sign') return { relation: left > right ? 'greater' : 'less' }
    return kind === 'region' ? { cells: firstRow } : {}
  },
  notesOnSetting(before, { size, rules }) {
    const waiting = rules.filter((rule) =>
      cellsOfRule(rule).some(({ row, column }) => row > size || column > size),
    )
    const count = counted(waiting.length, 'drawn rule reaches', 'drawn rules reach')
    return size < before.size && waiting.length > 0
      ? [`${count} beyond the ${size}×${size} grid, and will count again once it is large enough.`]
      : []
  },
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
    const listed = cells.flat()
    return {
      constraintsOf(rule) {
        switch (rule.kind) {
          case 'given':
            return compare(cells[rule.row - 1][rule.column - 1], '=', rule.value)
          case 'cage': {
            const caged = rule.cells.map((cell) => listed[cell])
            const addsUp = compare(sum(caged), '=', rule.total)
            return rule.repeats === 'with no repeats' ? and([addsUp, allDifferent(caged)]) : addsUp
          }
          case 'region':
            return allDifferent(rule.cells.map((cell) => listed[cell]))
          case 'sign':
            return compare(listed[rule.first], rule.relation === 'greater' ? '>' : '<', listed[rule.second])
          default:
            return groups[rule.kind].map((group) => allDifferent(group))
        }
      },
    }
  },

  picture: ({ givens, ...board }, values) => ({
    kind: 'grid',
    block: blockOf(board),
    drawing: drawingOf(board),
    cells: consecutive(board.size).map((row) =>
      consecutive(board.size).map((column) => ({
        text: String(values[row * board.size + column]),
        variable: `r${row + 1}c${column + 1}`,
        isGiven: givens[row]?.[column] === values[row * board.size + column],
      })),
    ),
  }),
})
