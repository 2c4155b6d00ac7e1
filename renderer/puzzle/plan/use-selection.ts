// A block of cells, as a spreadsheet has it: from where the selection began to where it has got.
import { computed, shallowRef, type ComputedRef } from 'vue'
import type { GridCell } from '@engine/window/plans'
import { consecutive } from '@engine/window/puzzles'
import { piecesIn, type Spot } from './pieces'

export interface Selection {
  focus: ComputedRef<Spot | undefined>
  /** Row by row. */
  block: ComputedRef<GridCell[][]>
  /** The top left of the block. */
  corner: ComputedRef<Spot | undefined>
  variables: ComputedRef<string[]>
  has(row: number, column: number): boolean
  select(spot: Spot | undefined, anchor?: Spot): void
  extend(spot: Spot): void
  /** Without extending, it goes through the pieces of a cell one by one. */
  move(down: number, right: number, isExtending: boolean): void
}

export function useSelection(cells: () => GridCell[][]): Selection {
  const ends = shallowRef<{ anchor: Spot; focus: Spot }>()
  const cellAt = ({ row, column }: Spot): GridCell | undefined => cells().at(row)?.at(column)
  const focus = computed(() => (ends.value && cellAt(ends.value.focus) ? ends.value.focus : undefined))
  const span = (side: 'row' | 'column'): [number, number] => {
    const [a, b] = [ends.value?.anchor[side] ?? -1, ends.value?.focus[side] ?? -1]
    return [Math.min(a, b), Math.max(a, b)]
  }
  const bounds = computed(() => ({ rows: span('row'), columns: span('column') }))
  const block = computed(() => {
    const { rows, columns } = bounds.value
    return consecutive(focus.value ? rows[1] - rows[0] + 1 : 0, rows[0]).map(
      (row) =>
        cells()
          .at(row)
          ?.slice(columns[0], columns[1] + 1) ?? [],
    )
  })
  const variables = computed(() => {
    const pieces = block.value.flat().flatMap(piecesIn)
    const own = block.value.flat().length === 1 && pieces[focus.value?.piece ?? -1]
    return [...new Set((own ? [own] : pieces).flatMap((piece) => piece.variables))]
  })

  const select: Selection['select'] = (spot, anchor = spot) =>
    void (ends.value = spot && anchor && { focus: spot, anchor })
  const extend = (spot: Spot): void => select(spot, ends.value?.anchor)

  function move(down: number, right: number, isExtending: boolean): void {
    const from = focus.value
    if (!from) return select({ row: 0, column: 0, piece: 0 })
    const countAt = (spot: Spot): number => piecesIn(cellAt(spot) ?? { text: '' }).length
    const piece = (from.piece ?? 0) + down
    if (!isExtending && down !== 0 && piece >= 0 && piece < countAt(from)) return select({ ...from, piece })
    const row = Math.max(0, Math.min(cells().length - 1, from.row + down))
    const to = { row, column: Math.max(0, Math.min(cells()[row].length - 1, from.column + right)) }
    if (isExtending) extend(to)
    else if (to.row !== from.row || to.column !== from.column)
      select({ ...to, piece: down < 0 ? Math.max(0, countAt(to) - 1) : 0 })
  }

  return {
    focus,
    block,
    variables,
    select,
    extend,
    move,
    corner: computed(() => focus.value && { row: bounds.value.rows[0], column: bounds.value.columns[0] }),
    has(row, column) {
      const { rows, columns } = bounds.value
      return rows[0] <= row && row <= rows[1] && columns[0] <= column && column <= columns[1]
    },
  }
}
