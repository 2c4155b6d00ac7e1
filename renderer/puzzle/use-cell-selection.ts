import { computed, shallowRef, type ComputedRef } from 'vue'
import { cellName, type Cell } from '@engine/window/puzzles'

export interface CellSelection {
  /** In the order in which they were selected. */
  cells: ComputedRef<Cell[]>
  has(cell: Cell): boolean
  only(cell: Cell): void
  add(cell: Cell): void
  toggle(cell: Cell): void
}

export function useCellSelection(size: () => number): CellSelection {
  const selected = shallowRef<Cell[]>([])
  const cells = computed(() => selected.value.filter(({ row, column }) => Math.max(row, column) <= size()))
  const names = computed(() => new Set(cells.value.map(cellName)))
  const has = (cell: Cell): boolean => names.value.has(cellName(cell))
  function add(cell: Cell): void {
    if (!has(cell)) selected.value = [...cells.value, cell]
  }
  return {
    cells,
    has,
    add,
    only: (cell) => (selected.value = [cell]),
    toggle(cell) {
      if (has(cell)) selected.value = cells.value.filter((other) => cellName(other) !== cellName(cell))
      else add(cell)
    },
  }
}
