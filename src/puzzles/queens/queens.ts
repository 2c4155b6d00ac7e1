import * as z from 'zod'
import { allDifferent, compare, plus } from '../../csp/build'
import { range } from '../../csp/domain'
import { consecutive, defineForm } from '../form'
import { number, option } from '../rules/fields'
import { plainRules, ruledShape } from '../schema'

const kinds = {
  columns: { title: 'Columns', sentence: 'No two pieces may share a column', fields: {} },
  diagonals: { title: 'Diagonals', sentence: 'No two pieces may share a diagonal', fields: {} },
  square: {
    title: 'A square',
    sentence: 'Row {row}, column {column} must be {state}',
    fields: { row: number(1, 1), column: number(1, 1), state: option('taken', 'empty') },
  },
}

export const queens = defineForm({
  title: 'Queens and rooks',
  summary: 'One piece in each row, none attacking another.',
  unit: 'pieces',
  schema: z.strictObject({
    form: z.literal('queens'),
    size: z.int().min(1).max(200).default(8),
    ...ruledShape(kinds),
  }),
  kinds,
  starter: { rules: plainRules('columns', 'diagonals') },
  settings: [{ key: 'size', title: 'Board size', type: 'number' }],
  tables: [],
  lists: () => ({}),
  cells: () => ({
    named: (name) => (/^row[1-9]\d{0,2}$/.test(name) ? { row: Number(name.slice(3)) } : undefined),
    nameOf: ({ row }) => `row${row}`,
  }),
  remarks: ({ size, rules }) =>
    rules
      .filter(({ row, column }) => Number(row) > size || Number(column) > size)
      .map(({ id, row, column }) => ({
        element: id,
        message: `row ${row}, column ${column} is not on a board of size ${size}`,
      })),

  translate({ size }, { csp }) {
    const columns = consecutive(size, 1).map((row) => csp.integer(`row${row}`, range(1, size)))
    return {
      constraintsOf(rule) {
        if (rule.kind === 'columns') return allDifferent(columns)
        if (rule.kind === 'diagonals')
          return [1, -1].map((slope) => allDifferent(columns.map((column, row) => plus(column, slope * row))))
        return compare(columns[rule.row - 1] ?? 0, rule.state === 'taken' ? '=' : '!=', rule.column)
      },
    }
  },

  picture({ size, rules, off }, values) {
    const piece = rules.some(({ id, kind }) => kind === 'diagonals' && !off.includes(id)) ? '♛' : '♜'
    const cells = consecutive(size).map((row) =>
      consecutive(size).map((column) => ({
        text: values[row] === column + 1 ? piece : '',
        variables: values[row] === column + 1 ? [`row${row + 1}`] : [],
        pieces: values[row] === column + 1 ? [{ text: piece, variables: [`row${row + 1}`] }] : [],
        landing: { movers: [`row${row + 1}`], values: [column + 1] },
        isShaded: (row + column) % 2 === 1,
      })),
    )
    return { kind: 'grid', cells }
  },
})
