import { h, type VNodeChild } from 'vue'
import { rowsIn, type Puzzle, type Table } from '@engine/window/puzzles'
import RuleList from '../RuleList.vue'
import TableEditor from '../TableEditor.vue'

/** A part of a long form that has a tab to itself. */
export interface Section<Own = Puzzle> {
  title: string
  view(props: { puzzle: Own }): VNodeChild
  /** The number on its tab. */
  count(puzzle: Own): number
  /** What is edited in it. An undo that changes this brings it to the front. */
  dataOf(puzzle: Own): unknown
  /** Whether a fault or a clash at this element shows here. */
  holds?(element: string): boolean
  /** The form's settings stand here, and not under its title. */
  hasSettings?: boolean
}

export const tableSection = (table: Table): Section => ({
  title: table.title,
  view: () => h(TableEditor, { table }),
  count: (puzzle) => rowsIn(puzzle, table.key).length,
  dataOf: (puzzle) => rowsIn(puzzle, table.key).map((row) => table.columns.map(({ key }) => row[key])),
  holds: (element) => element.startsWith(`${table.key}:`),
})

/** It comes last, and holds every element that has no other place. */
export const rulesSection: Section = {
  title: 'Rules',
  view: () => h(RuleList),
  count: ({ rules, pins }) => rules.length + pins.length,
  dataOf: ({ rules, pins, wishes, off, exceptions }) => [rules, pins, wishes, off, exceptions],
}
