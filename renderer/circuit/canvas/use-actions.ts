import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'
import {
  copy,
  extractSubcircuit,
  GRID,
  mirrorParts,
  moveParts,
  paste,
  remove,
  reroute,
  routingOf,
  turnParts,
  type Added,
  type Fragment,
  type Placed,
  type Point,
} from '@engine/window/circuits'
import { InputError } from '@engine/window/words'
import { MODIFIER } from '../../shell/commands'
import type { MenuItem } from '../../ui/menu-item'
import { useCircuit } from '../context'
import { selectionOf, type Stage } from './gestures/gesture'

/** What the canvas itself does, as it takes a dialog or a field. */
interface Canvas {
  surface: Readonly<Ref<HTMLElement | null>>
  search(text: string): void
  rename(placed: Placed): void
  wire(placed: Placed): void
  fit(): void
}

export const ZOOM_STEP = 1.25
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** Shared by all canvases, so that parts can be carried from one circuit or document to another. */
const clipboard = shallowRef<{ fragment: Fragment; tab: number }>()

/** What can be done to a canvas's selection: by key, by its context menu, and by the desktop's Edit menu. */
export function useActions(
  stage: Stage,
  canvas: Canvas,
): { onKey(event: KeyboardEvent): void; menu: ComputedRef<MenuItem[]> } {
  const { tab, edit } = useCircuit()
  const all = (): Placed[] => routingOf(stage.drawing, stage.circuit).parts
  const chosen = computed(() => all().filter(({ part }) => stage.selection.value.parts.has(part.id)))
  const ids = (): string[] => chosen.value.map(({ part }) => part.id)
  const wires = (): string[] => [...stage.selection.value.wires]
  const selection = (): Fragment => copy(stage.drawing, stage.circuit, ids())
  function insert({ drawing, ids: added }: Added): void {
    stage.commit(drawing)
    stage.selection.value = selectionOf(added)
    if (chosen.value.length > 0) stage.viewport.reveal(chosen.value[0].extent)
  }
  const withOne = (act: (placed: Placed) => void) => () =>
    chosen.value.length === 1 ? act(chosen.value[0]) : stage.object('select one part first')

  const actions = {
    selectAll: () => (stage.selection.value = selectionOf(all().map(({ part }) => part.id))),
    copy: () => ids().length > 0 && (clipboard.value = { fragment: selection(), tab: tab.id }),
    cut: (): unknown => [actions.copy(), actions.erase()],
    paste: () =>
      clipboard.value &&
      insert(paste(stage.drawing, stage.circuit, clipboard.value.fragment, clipboard.value.tab === tab.id)),
    duplicate: () => insert(paste(stage.drawing, stage.circuit, selection(), true)),
    turn: () => stage.commit(turnParts(stage.drawing, stage.circuit, ids())),
    mirror: () => stage.commit(mirrorParts(stage.drawing, stage.circuit, ids())),
    reroute: () => stage.commit(reroute(stage.drawing, stage.circuit, wires())),
    erase: () => insert({ drawing: remove(stage.drawing, stage.circuit, ids(), wires()), ids: [] }),
    rename: withOne(canvas.rename),
    wire: withOne(canvas.wire),
    extract() {
      try {
        insert(extractSubcircuit(stage.drawing, stage.circuit, ids()))
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        stage.object(error.message)
      }
    },
  }

  function step([dx, dy]: Point, selects: boolean): void {
    if (!selects && ids().length > 0)
      return edit(
        (drawing) =>
          moveParts(drawing, stage.circuit, new Map(ids().map((id) => [id, [dx * GRID, dy * GRID]]))),
        'nudge',
      )
    const next = neighbourOf(chosen.value.at(0), all(), [dx, dy])
    if (next) insert({ drawing: stage.drawing, ids: [next.part.id] })
  }

  const withModifier: Record<string, () => unknown> = {
    a: actions.selectAll,
    c: actions.copy,
    x: actions.cut,
    v: actions.paste,
    d: actions.duplicate,
    g: actions.extract,
  }
  const plain: Record<string, () => unknown> = {
    Delete: actions.erase,
    Backspace: actions.erase,
    Enter: actions.wire,
    F2: actions.rename,
    ']': actions.turn,
    '[': actions.mirror,
    '+': () => stage.viewport.zoomBy(ZOOM_STEP),
    '=': () => stage.viewport.zoomBy(ZOOM_STEP),
    '-': () => stage.viewport.zoomBy(1 / ZOOM_STEP),
    '0': canvas.fit,
  }

  function onKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event
    const arrow = ARROWS[key] && (() => step(ARROWS[key], shiftKey))
    const typed = /^[a-z]$/i.test(key) && !altKey ? () => canvas.search(key) : undefined
    const action =
      (ctrlKey && !altKey) || metaKey ? withModifier[key.toLowerCase()] : (plain[key] ?? arrow ?? typed)
    if (!action) return
    event.preventDefault()
    event.stopPropagation()
    action()
  }

  // The Edit menu sends these to the document, since no text is selected.
  for (const name of ['cut', 'copy', 'paste'] as const)
    useEventListener(document, name, () => canvas.surface.value === document.activeElement && actions[name]())

  const menu = computed(() => {
    const [hasParts, hasOne, hasWires] = [
      chosen.value.length > 0,
      chosen.value.length === 1,
      wires().length > 0,
    ]
    const offered: [boolean, MenuItem][] = [
      [!hasParts && !hasWires, { label: 'Insert a part…', run: () => canvas.search('') }],
      [hasOne, { label: 'Rename', detail: 'F2', run: actions.rename }],
      [hasOne, { label: 'Connect…', detail: 'Enter', run: actions.wire }],
      [hasParts, { label: 'Turn', detail: ']', run: actions.turn }],
      [hasParts, { label: 'Mirror', detail: '[', run: actions.mirror }],
      [hasParts, { label: 'Make a subcircuit of this', detail: `${MODIFIER}G`, run: actions.extract }],
      [hasWires, { label: 'Find a new route', run: actions.reroute }],
      [hasParts, { label: 'Cut', detail: `${MODIFIER}X`, run: actions.cut }],
      [hasParts, { label: 'Copy', detail: `${MODIFIER}C`, run: actions.copy }],
      [!!clipboard.value, { label: 'Paste', detail: `${MODIFIER}V`, run: actions.paste }],
      [hasParts, { label: 'Duplicate', detail: `${MODIFIER}D`, run: actions.duplicate }],
      [hasParts || hasWires, { label: 'Delete', detail: 'Del', run: actions.erase }],
      [!hasParts, { label: 'Select all', detail: `${MODIFIER}A`, run: actions.selectAll }],
    ]
    return offered.flatMap(([applies, item]) => (applies ? item : []))
  })
  return { onKey, menu }
}

/** The next part in a direction. Being off to the side counts double. */
function neighbourOf(from: Placed | undefined, all: Placed[], [dx, dy]: Point): Placed | undefined {
  if (!from) return all.at(0)
  const ahead = ({ part }: Placed): number => (part.x - from.part.x) * dx + (part.y - from.part.y) * dy
  const aside = ({ part }: Placed): number =>
    Math.abs((part.x - from.part.x) * dy + (part.y - from.part.y) * dx)
  return all
    .filter((other) => ahead(other) > 0)
    .sort((a, b) => ahead(a) + 2 * aside(a) - ahead(b) - 2 * aside(b))
    .at(0)
}
