import { readDefinitions } from '@engine/circuit/analysis/definitions'
import { isFull, tableOf } from '@engine/circuit/analysis/full-table'
import { readTable } from '@engine/circuit/table-text'
import {
  addInput,
  addOutput,
  removeColumn,
  renameColumn,
  setCells,
  swapColumns,
  writtenOut,
} from '@engine/documents/table/edits'
import { pasteInto } from '@engine/documents/table/paste'
import { readTableDocument, writeTableDocument } from '@engine/formats/own/table-document'
import { expect, it } from 'vitest'

const of = (text: string) => tableOf(readDefinitions(text))
const table = of("y(a,b) = ab'")

it('keeps a full table full, and its function the same, as columns come, move and go', () => {
  expect(addInput(table)).toEqual(of("y(a,b,c) = ab'"))
  expect(swapColumns(table, 0)).toEqual(of("y(b,a) = ab'"))
  expect(removeColumn(table, 1)).toEqual(of('y(a) = a'))
  expect(addOutput(table)).toEqual(of("y(a,b) = ab'\nz = 0"))
  expect(() => removeColumn(table, 2)).toThrow('at least one output')
  expect(() => renameColumn(table, 0, 'y')).toThrow('already')
})

it('leaves the other cells of a table of cubes and buses alone', () => {
  const stored = readTable('op n | y\n0b1x 3 | 0x0F\n0 x | 2')
  expect(isFull(stored)).toBe(false)
  expect(setCells(stored, 1, 2, [['7']])).toEqual(readTable('op n | y\n0b1x 3 | 0x0F\n0 x | 7'))
  expect(writtenOut(stored).rows[15].join('')).toBe('11111111')
  expect(() => setCells(stored, 0, 0, [['1 2']])).toThrow('neither a number nor x')
})

it.each([
  'p\tq\tr\r\n0\t0\t1\r\n1\t1\t0\r\n1\t0\t\r\n',
  'p\tq\t\tr\n0\t0\t\t1\n1\t1\t\t0\n1\t0\t\td',
  'p q | r\n0 0 | 1\n1 1 | 0',
  '| p | q | r |\n|---|---|---|\n| F | F | T |\n| T | T | F |\n| T | F | - |',
  'in:p,in:q,out:r\n0,0,1\n1,1,0',
  'r(p,q) = m(0) + d(1,2)',
])('takes a pasted table: %j', (text) =>
  expect(pasteInto(table, 0, 2, text)).toEqual(of('r(p,q) = m(0) + d(1,2)')),
)

it('pastes values from the cursor on, and refuses those that do not fit', () => {
  expect(pasteInto(table, 1, 2, '1\r\n\r\n1\r\n')).toEqual(of('y(a,b) = m(1,3) + d(2)'))
  expect(pasteInto(table, 3, 2, '1 1 1\n0 0 0')).toEqual(of('y(a,b) = m(3) + d(1,2)'))
  expect(() => pasteInto(table, 3, 2, '1\n1')).toThrow('will not fit')
  expect(() => pasteInto(table, 0, 2, 'a b | y\n0 0 | 1\n0 0 | 0')).toThrow('disagree')
})

it.each(['carry out', 'a|b', '"', 'out:x', 'a,b', 'ä'])('saves and opens a column called %s', (name) => {
  const renamed = renameColumn(table, 0, name)
  expect(readTableDocument({ name: 'a.truth', content: writeTableDocument(renamed) })).toEqual(renamed)
})
