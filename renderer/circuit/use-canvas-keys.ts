import type { ComputedRef } from 'vue'
import type { Part, Point, Sheet } from '@engine/circuit/drawing/drawing'
import { GRID } from '@engine/circuit/drawing/geometry'
import { copyOf, moveParts, paste, remove, turnParts, type Fragment } from './edits'

export type EditSheet = (change: (draft: Sheet) => unknown, gesture?: string) => void

interface Canvas {
  sheet: ComputedRef<Sheet>
  selected: ComputedRef<string[]>
  selectedWires(): string[]
  edit: EditSheet
  insert(addTo: (draft: Sheet) => string[]): void
  select(ids: readonly string[]): unknown
  flip(part: Part): void
  search(text: string): void
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-GRID, 0],
  ArrowRight: [GRID, 0],
  ArrowUp: [0, -GRID],
  ArrowDown: [0, GRID],
}

/** Shared by all canvases, so that parts can be carried from one circuit or document to another. */
let clipboard: Fragment = { parts: [], wires: [] }

export function useCanvasKeys({
  sheet,
  selected,
  selectedWires,
  edit,
  insert,
  select,
  flip,
  search,
}: Canvas): (event: KeyboardEvent) => void {
  const copy = (): Fragment => copyOf(sheet.value, selected.value)
  const erase = (): void => edit((draft) => remove(draft, selected.value, selectedWires()))
  function pasteBeside(fragment: Fragment): void {
    let step = 0
    while (
      fragment.parts.some((part) =>
        sheet.value.parts.some(({ x, y }) => x === part.x + step && y === part.y + step),
      )
    )
      step += 3 * GRID
    insert((draft) => paste(draft, fragment, [step, step]))
  }
  const withModifier: Record<string, () => unknown> = {
    a: () => select(sheet.value.parts.map(({ id }) => id)),
    c: () => (clipboard = copy()),
    x: () => [(clipboard = copy()), erase()],
    v: () => pasteBeside(clipboard),
    d: () => pasteBeside(copy()),
  }
  const plain: Record<string, () => unknown> = {
    Delete: erase,
    Backspace: erase,
    ']': () => edit((draft) => turnParts(draft, selected.value)),
    ' ': () => copy().parts.forEach(flip),
  }

  return (event) => {
    const { key, ctrlKey, metaKey, altKey } = event
    const move = (): void =>
      edit((draft) => moveParts(draft, new Map(selected.value.map((id) => [id, ARROWS[key]]))), 'nudge')
    const typed = /^[a-z]$/i.test(key) && !altKey ? () => search(key) : undefined
    const action =
      ctrlKey || metaKey ? withModifier[key.toLowerCase()] : (plain[key] ?? (key in ARROWS ? move : typed))
    if (!action) return
    event.preventDefault()
    event.stopPropagation()
    // The focused part may be about to go, and the keys must go on working.
    if (action === erase) (event.currentTarget as HTMLElement).focus()
    action()
  }
}
