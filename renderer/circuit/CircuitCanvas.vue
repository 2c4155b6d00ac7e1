<script setup lang="ts">
import { refAutoReset } from '@vueuse/core'
import { computed, onMounted, shallowRef, useId, useTemplateRef, watch } from 'vue'
import {
  boundsOf,
  changePart,
  describePart,
  elementOf,
  faceOf,
  GRID,
  routingOf,
  titleOf,
  typeOf,
  wireKey,
  type Part,
  type Placed,
} from '@engine/window/circuits'
import { usePointing } from '../shell/pointing'
import ContextMenu from '../ui/ContextMenu.vue'
import type { MenuItem } from '../ui/menu-item'
import PickerDialog from '../ui/PickerDialog.vue'
import { selectionOf, type Sketch, type Stage } from './canvas/gestures/gesture'
import { hitAt, type Hit } from './canvas/hit'
import LiveLayer from './canvas/LiveLayer.vue'
import MiniMap from './canvas/MiniMap.vue'
import { addAt, type Landing } from './canvas/new-parts'
import RenameField from './canvas/RenameField.vue'
import StillLayer from './canvas/StillLayer.vue'
import { useActions, ZOOM_STEP } from './canvas/use-actions'
import { useButtons } from './canvas/use-buttons'
import { useHint } from './canvas/use-hint'
import { usePointer } from './canvas/use-pointer'
import { useViewport } from './canvas/use-viewport'
import { wiringChoices } from './canvas/wiring-choices'
import CanvasHeader from './CanvasHeader.vue'
import { useCircuit } from './context'
import { PART_DATA, type PaletteEntry } from './palette'
import PartInspector from './PartInspector.vue'
import { useCanvasView } from './use-canvas-view'

const PARTS_FOR_MINIMAP = 40
/** In pixels, and at most a step of the grid. */
const REACH = 7
/** Below this zoom, text and the grid are only noise, and slow to paint. */
const LEGIBLE_ZOOM = 0.35
const OBJECTION_MS = 5000

const { side, differing, isActive } = defineProps<{
  side: number
  differing: readonly string[]
  isActive: boolean
}>()
const emit = defineEmits<{ activate: []; search: [text: string] }>()
const { tab, simulation } = useCircuit()
const pointing = usePointing()
const view = useCanvasView(side, () => differing)
const surface = useTemplateRef('surface')
const inspector = useTemplateRef('inspector')
const idPrefix = useId()
const viewport = useViewport(surface)
const { camera } = viewport
const sheet = computed(() => view.trail.value[view.trail.value.length - 1])
const selection = shallowRef(selectionOf([]))
const sketch = shallowRef<Sketch>({})
const objection = refAutoReset<string | undefined>(undefined, OBJECTION_MS)
const renaming = shallowRef<Placed>()
const wiring = shallowRef<{ title: string; items: MenuItem[] }>()
/** Where the part that is being searched for will go. */
let landing: Landing = {}

const stage: Stage = {
  get drawing() {
    return tab.content
  },
  get circuit() {
    return sheet.value.id
  },
  get reach() {
    return Math.min(REACH / camera.value.zoom, GRID)
  },
  viewport,
  selection,
  sketch,
  commit(drawing) {
    objection.value = undefined
    tab.replace(drawing)
  },
  object: (reason) => (objection.value = reason),
  operate,
  offerPart: (at, wiredTo, via) => search('', { at, wiredTo, via }),
}

const draft = computed(() => sketch.value.draft)
const lifted = computed(() => sketch.value.drag?.lifted)
const routing = computed(() => routingOf(draft.value ?? tab.content, sheet.value.id))
const inspected = computed(() => sheet.value.parts.filter(({ id }) => selection.value.parts.has(id)))
const pointer = usePointer(surface, stage, () => inspected.value.forEach(operate))
useButtons(surface, stage, side, view)
const hitOf = (event: MouseEvent): Hit => hitAt(routing.value, viewport.toSheet(event), stage.reach)
const hovered = computed(() =>
  pointer.isBusy.value || !pointer.position.value
    ? undefined
    : hitAt(routing.value, pointer.position.value, stage.reach),
)
const hint = useHint(stage, view, { routing, hovered, objection })
const transform = computed(() => `translate(${camera.value.x},${camera.value.y}) scale(${camera.value.zoom})`)
const gridStyle = computed(() => {
  const { x, y, zoom } = camera.value
  const pitch = 2 * GRID * zoom
  return {
    backgroundSize: `${pitch}px ${pitch}px`,
    backgroundPosition: `${x - pitch / 2}px ${y - pitch / 2}px`,
  }
})

const focus = (): void => surface.value?.focus({ preventScroll: true })
const fit = (): void => viewport.fit(boundsOf(routing.value))
const roughly = (length: number): number => Math.ceil(length / 100)
watch(
  [() => sheet.value.id, () => roughly(viewport.size.width.value), () => roughly(viewport.size.height.value)],
  fit,
  { flush: 'post' },
)
// Ids are a circuit's own, so a selection does not carry over to the next.
watch(
  () => sheet.value.id,
  () => (selection.value = selectionOf([])),
)
watch(
  () => (hovered.value && 'placed' in hovered.value ? hovered.value.placed.part.id : undefined),
  (id) => (pointing.at = id && elementOf(sheet.value.id, id)),
)
// What is pointed at from elsewhere, such as the part that a repair names, comes into view.
watch(
  () => pointing.at,
  (element) => {
    const named =
      !pointer.position.value &&
      routing.value.parts.find(({ part }) => elementOf(sheet.value.id, part.id) === element)
    if (named) viewport.reveal(named.extent)
  },
)
onMounted(() => isActive && focus())

function operate(part: Part): void {
  const { id, kind, width = 1 } = part
  // An input that drives the flip-flops' clocks is not among the netlist's inputs.
  const inputs =
    view.path.value.length === 0 ? simulation.sides.value[side].compiled.netlist?.inputs : undefined
  if (kind === 'clock' || (kind === 'input' && inputs?.every((port) => port.id !== id))) simulation.tick()
  else if (kind === 'input' && width === 1 && faceOf(part) !== 'button' && view.path.value.length === 0)
    simulation.setInput(side, id, view.valueAt({ part: id, pin: 'out' }) ? 0n : 1n)
}

function search(text: string, place: Landing = { at: pointer.position.value ?? landing.at }): void {
  landing = place
  emit('search', text)
}

/** `isFound` says that it comes from the search, and so goes where that was opened. */
function add(entry: PaletteEntry, isFound: boolean): void {
  addAt(stage, entry, isFound ? landing : {})
  landing = {}
  focus()
}

function drop(event: DragEvent): void {
  const entry = event.dataTransfer?.getData(PART_DATA)
  if (!entry) return
  emit('activate')
  landing = { at: viewport.toSheet(event) }
  add(JSON.parse(entry), true)
}

function rename(placed: Placed): void {
  if (typeOf(placed.part).options.some(({ name }) => name === 'label')) renaming.value = placed
  else stage.object(`a part of the kind “${titleOf(placed.part, tab.content)}” has no name to change`)
}

function finishRenaming(label: string | undefined): void {
  const part = renaming.value?.part
  renaming.value = undefined
  if (part && label && label !== part.label)
    stage.commit(changePart(tab.content, sheet.value.id, part.id, { label }))
  focus()
}

/** Its two clicks have flipped an input twice, which leaves it as it was. */
function onDoubleClick(event: MouseEvent): void {
  const hit = hitOf(event)
  if (hit.on === 'nothing' && !pointer.isBusy.value) search('', { at: viewport.toSheet(event) })
  if ((hit.on !== 'part' && hit.on !== 'label') || hit.placed.part.kind === 'clock') return
  if (hit.on === 'part' && faceOf(hit.placed.part) === 'button') return
  if (hit.on === 'part' && hit.placed.part.kind === 'subcircuit')
    view.path.value = [...view.path.value, hit.placed.part.id]
  else if (hit.on === 'label' || !inspector.value?.openPage()) rename(hit.placed)
}

function selectForMenu(event: MouseEvent): void {
  const hit = hitOf(event)
  landing = { at: viewport.toSheet(event) }
  if (hit.on === 'wire')
    selection.value = selectionOf(
      [],
      hit.wires.map(({ wire }) => wireKey(wire)),
    )
  else if (hit.on !== 'nothing' && !selection.value.parts.has(hit.placed.part.id))
    selection.value = selectionOf([hit.placed.part.id])
}

function escape(): void {
  if (pointer.isBusy.value) pointer.cancel()
  else selection.value = selectionOf([])
}

const { onKey, menu } = useActions(stage, {
  surface,
  search,
  rename,
  fit,
  wire: (placed) =>
    (wiring.value = {
      title: `Connect ${describePart(placed.part, tab.content)}`,
      items: wiringChoices(stage, placed),
    }),
})

defineExpose({ add, search })
</script>

<template>
  <section
    class="fill grow canvas"
    :class="{ active: isActive && simulation.sides.value.length > 1 }"
    :aria-label="`Circuit ${view.trail.value[0].name}`"
    @pointerdown.capture="emit('activate')"
    @focusin="emit('activate')"
  >
    <CanvasHeader :side :view @fit="fit" @zoom="viewport.zoomBy(ZOOM_STEP ** $event)"><slot /></CanvasHeader>
    <div class="grow frame">
      <ContextMenu :items="menu" @closed="renaming || wiring || focus()">
        <div
          ref="surface"
          class="surface"
          :class="[
            pointer.isPanning.value ? 'panning' : sketch.line ? 'on-pin' : `on-${hovered?.on}`,
            { distant: camera.zoom < LEGIBLE_ZOOM },
          ]"
          :style="gridStyle"
          tabindex="0"
          role="application"
          aria-label="Drawing"
          :aria-activedescendant="inspected.length === 1 ? idPrefix + inspected[0].id : undefined"
          @keydown.esc="escape"
          @keydown="onKey"
          @dblclick="onDoubleClick"
          @contextmenu.capture="selectForMenu"
          @dragover.prevent
          @drop="drop"
        >
          <svg class="still">
            <g :transform><StillLayer :routing :lifted :selected="selection.parts" :id-prefix /></g>
          </svg>
          <svg aria-hidden="true">
            <g :transform><LiveLayer :routing :sketch :hovered :selected-wires="selection.wires" /></g>
          </svg>
        </div>
      </ContextMenu>
      <MiniMap v-if="sheet.parts.length >= PARTS_FOR_MINIMAP" :routing :viewport />
      <p v-if="sheet.parts.length === 0" class="muted empty">
        Drag parts here from the palette, or type a part’s name.<br />Then drag from a pin to wire it.
      </p>
      <p v-if="hint" class="hint small" :class="{ warning: hint.isWarning }" :role="objection && 'alert'">
        {{ hint.text }}<span v-if="hint.advice" class="muted"> · {{ hint.advice }}</span>
      </p>
      <RenameField
        v-if="renaming"
        :name="renaming.part.label ?? ''"
        :at="viewport.toSurface([renaming.part.x, renaming.part.y])"
        @done="finishRenaming"
      />
    </div>
    <PickerDialog v-if="wiring" v-bind="wiring" @close="wiring = undefined" />
    <PartInspector
      v-if="isActive && !pointer.isBusy.value"
      ref="inspector"
      :parts="inspected"
      :sheet
      :side
      :view
    />
  </section>
</template>

<style scoped>
.canvas {
  position: relative;
}
.canvas.active > :first-child {
  box-shadow: inset 0 -2px var(--accent);
}
.frame {
  position: relative;
  overflow: hidden;
}
.surface,
.surface > svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.surface {
  outline: none;
  touch-action: none;
  user-select: none;
}
.surface:not(.distant) {
  background-image: radial-gradient(circle, var(--line-strong) 0.6px, transparent 1px);
}
/* Each is a layer of its own, so that a drag paints only what moves. */
.surface > svg {
  pointer-events: none;
  will-change: transform;
}
.distant :deep(text) {
  display: none;
}
.on-pin {
  cursor: crosshair;
}
.on-part,
.on-label,
.panning {
  cursor: grab;
}
.on-wire {
  cursor: pointer;
}
.empty {
  position: absolute;
  inset: 42% 24px auto;
  text-align: center;
  pointer-events: none;
}
.hint {
  position: absolute;
  inset: 8px auto auto 8px;
  max-width: calc(100% - 16px);
  padding: 3px 9px;
  border: 1px solid var(--line);
  border-radius: 7px;
  background: var(--surface);
  pointer-events: none;
  user-select: none;
}
.hint.warning {
  background: var(--warn-soft);
}
</style>
