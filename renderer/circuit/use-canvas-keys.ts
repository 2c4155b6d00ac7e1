import type { ComputedRef } from 'vue'
import {
  copy,
  GRID,
  moveParts,
  paste,
  remove,
  turnParts,
  type Added,
  type Drawing,
  type Fragment,
  type Part,
  type Point,
  type Sheet,
} from '@engine/window/circuits'
import { useCircuit } from './context'

interface Canvas {
  sheet: ComputedRef<Sheet>
  selected: ComputedRef<string[]>
  selectedWires(): string[]
  insert(addTo: (drawing: Drawing) => Added): void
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
let clipboard: { fragment: Fragment; tab: number } | undefined

export function useCanvasKeys({
  sheet,
  selected,
  selectedWires,
  insert,
  select,
  flip,
  search,
}: Canvas): (event: KeyboardEvent) => void {
  const { tab, edit } = useCircuit()
  const selection = (): Fragment => copy(tab.content, sheet.value.id, selected.value)
  const keep = (): unknown =>
    selected.value.length > 0 && (clipboard = { fragment: selection(), tab: tab.id })
  const erase = (): void =>
    edit((drawing) => remove(drawing, sheet.value.id, selected.value, selectedWires()))
  const put = (fragment: Fragment, isAtHome: boolean): void =>
    insert((drawing) => paste(drawing, sheet.value.id, fragment, isAtHome))
  const withModifier: Record<string, () => unknown> = {
    a: () => select(sheet.value.parts.map(({ id }) => id)),
    c: keep,
    x: () => [keep(), erase()],
    v: () => clipboard && put(clipboard.fragment, clipboard.tab === tab.id),
    d: () => put(selection(), true),
  }
  const plain: Record<string, () => unknown> = {
    Delete: erase,
    Backspace: erase,
    ']': () => edit((drawing) => turnParts(drawing, sheet.value.id, selected.value)),
    ' ': () => sheet.value.parts.filter(({ id }) => selected.value.includes(id)).forEach(flip),
  }

  return (event) => {
    const { key, ctrlKey, metaKey, altKey } = event
    const move = (): void =>
      edit(
        (drawing) =>
          moveParts(drawing, sheet.value.id, new Map(selected.value.map((id) => [id, ARROWS[key]]))),
        'nudge',
      )
    const typed = /^[a-z]$/i.test(key) && !altKey ? () => search(key) : undefined
    const action =
      ctrlKey || metaKey ? withModifier[key.toLowerCase()] : (plain[key] ?? (key in ARROWS ? move : typed))
    if (!action) return
    event.preventDefault()
    event.stopPropagation()
    // The focused part may be about to go, and the keys must go on working.
    if (action === erase || action === withModifier.x) (event.currentTarget as HTMLElement).focus()
    action()
  }
}
