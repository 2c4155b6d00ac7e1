import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'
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
import { MODIFIER } from '../shell/commands'
import type { MenuItem } from '../ui/menu-item'
import { useCircuit } from './context'

interface Canvas {
  surface: Readonly<Ref<HTMLElement | null>>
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
const clipboard = shallowRef<{ fragment: Fragment; tab: number }>()

/** What can be done to a canvas's selection: by key, by its context menu, and by the desktop's Edit menu. */
export function useCanvasActions({
  surface,
  sheet,
  selected,
  selectedWires,
  insert,
  select,
  flip,
  search,
}: Canvas): {
  onKey(event: KeyboardEvent): void
  menu: ComputedRef<MenuItem[]>
} {
  const { tab, edit } = useCircuit()
  const selection = (): Fragment => copy(tab.content, sheet.value.id, selected.value)
  const put = (fragment: Fragment, isAtHome: boolean): void =>
    insert((drawing) => paste(drawing, sheet.value.id, fragment, isAtHome))
  const actions = {
    selectAll: () => select(sheet.value.parts.map(({ id }) => id)),
    copy: () => selected.value.length > 0 && (clipboard.value = { fragment: selection(), tab: tab.id }),
    cut: (): unknown => [actions.copy(), actions.erase()],
    paste: () => clipboard.value && put(clipboard.value.fragment, clipboard.value.tab === tab.id),
    duplicate: () => put(selection(), true),
    turn: () => edit((drawing) => turnParts(drawing, sheet.value.id, selected.value)),
    flip: () => sheet.value.parts.filter(({ id }) => selected.value.includes(id)).forEach(flip),
    erase() {
      // The focused part may be about to go, and the keys must go on working.
      surface.value?.focus()
      edit((drawing) => remove(drawing, sheet.value.id, selected.value, selectedWires()))
    },
  }
  const withModifier: Record<string, () => unknown> = {
    a: actions.selectAll,
    c: actions.copy,
    x: actions.cut,
    v: actions.paste,
    d: actions.duplicate,
  }
  const plain: Record<string, () => unknown> = {
    Delete: actions.erase,
    Backspace: actions.erase,
    ']': actions.turn,
    ' ': actions.flip,
  }

  function onKey(event: KeyboardEvent): void {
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
    action()
  }

  // The Edit menu sends these to the document, since no text is selected.
  for (const name of ['cut', 'copy', 'paste'] as const)
    useEventListener(document, name, () => surface.value?.contains(document.activeElement) && actions[name]())

  const menu = computed(() => {
    const hasParts = selected.value.length > 0
    const offered: [boolean, MenuItem][] = [
      [hasParts, { label: 'Cut', detail: `${MODIFIER}X`, run: actions.cut }],
      [hasParts, { label: 'Copy', detail: `${MODIFIER}C`, run: actions.copy }],
      [!!clipboard.value, { label: 'Paste', detail: `${MODIFIER}V`, run: actions.paste }],
      [hasParts, { label: 'Duplicate', detail: `${MODIFIER}D`, run: actions.duplicate }],
      [hasParts, { label: 'Turn', detail: ']', run: actions.turn }],
      [hasParts || selectedWires().length > 0, { label: 'Delete', detail: 'Del', run: actions.erase }],
      [!hasParts, { label: 'Insert a part…', run: () => search('') }],
      [true, { label: 'Select all', detail: `${MODIFIER}A`, run: actions.selectAll }],
    ]
    return offered.flatMap(([applies, item]) => (applies ? item : []))
  })
  return { onKey, menu }
}
