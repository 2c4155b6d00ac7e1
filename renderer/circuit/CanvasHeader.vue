<script setup lang="ts">
import { ChevronRight, Ellipsis, Maximize, WandSparkles, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import {
  addCircuit,
  adopt,
  compile,
  faceOf,
  removeCircuit,
  renameCircuit,
  sheetNamed,
  showCircuit,
  type Drawing,
} from '@engine/window/circuits'
import { holdsCircuit, verilogSkeleton } from '@engine/window/files'
import { InputError } from '@engine/window/words'
import { exportConverted, exportFile, importDrawing } from '../shell/files'
import { host } from '../shell/host'
import { newVerilog } from '../shell/new-documents'
import { useWorkspace } from '../shell/workspace'
import { toPng, toSvgText } from '../ui/export-picture'
import IconButton from '../ui/IconButton.vue'
import MenuButton from '../ui/MenuButton.vue'
import ModalDialog from '../ui/ModalDialog.vue'
import { compareWith } from '../verilog/use-compared'
import BuildDialog from './BuildDialog.vue'
import { useCircuit } from './context'
import SheetPicture from './SheetPicture.vue'
import type { CanvasView } from './use-canvas-view'

const NETLISTS = { v: 'Verilog', blif: 'BLIF', bench: '.bench', aig: 'AIGER', aag: 'AIGER text' }

const { side, view } = defineProps<{ side: number; view: CanvasView }>()
const emit = defineEmits<{ fit: []; zoom: [steps: number] }>()
const { tab, source, edit } = useCircuit()
const { attempt } = useWorkspace()
const { path, trail } = view
const sheet = computed(() => trail.value[trail.value.length - 1])
/** A picture of plain gates is a diagram. One with controls or displays is of the circuit at work. */
const showsValues = computed(() => sheet.value.parts.some((part) => faceOf(part) || part.kind === 'probe'))
const newName = ref<string>()
const isBuilding = ref(false)
const isExporting = ref(false)
const picture = useTemplateRef('picture')

async function importFile(): Promise<void> {
  const [file] = await host.chooseFiles()
  if (!file) return
  if ('fault' in file) throw new InputError(file.fault.message, file.fault)
  if (!holdsCircuit(file.name)) throw new InputError('this is not a circuit file', { file: file.name })
  take(await importDrawing(file))
}

async function tidy(): Promise<void> {
  const [before, { id }] = [tab.content, sheet.value]
  const after = await (await import('./tidy')).tidied(before, id)
  if (tab.content !== before) return
  tab.replace(after)
  await nextTick(() => emit('fit'))
}

async function exportPicture(format: 'svg' | 'png'): Promise<void> {
  isExporting.value = true
  await nextTick()
  const svg = picture.value?.querySelector('svg')
  const content = svg && (format === 'svg' ? toSvgText(svg) : await toPng(svg))
  isExporting.value = false
  if (content) await exportFile(`${sheet.value.name}.${format}`, content)
}

function writeVerilog(): void {
  const { id, name } = sheet.value
  const { netlist } = compile(tab.content, id)
  if (!netlist) throw new InputError(`mend what is marked in ${name} first`)
  compareWith(newVerilog(name.replace(/[\\/:*?"<>|]/g, '-'), verilogSkeleton(netlist)), tab, id)
}

function rename(): void {
  edit((drawing) => renameCircuit(drawing, sheet.value.id, newName.value ?? ''))
  newName.value = undefined
}

const take = (other: Drawing): void => edit((drawing) => adopt(drawing, side, other))

const items = [
  { label: 'New circuit', run: () => edit((drawing) => addCircuit(drawing, side)) },
  { label: 'Rename…', run: () => (newName.value = sheet.value.name) },
  {
    label: 'Delete this circuit',
    run: () => attempt(() => edit((drawing) => removeCircuit(drawing, sheet.value.id))),
  },
  { label: 'Build from formulas or a table…', run: () => (isBuilding.value = true) },
  { label: 'Import a circuit file here…', run: () => attempt(importFile) },
  { label: 'Write Verilog to compare with it', run: () => attempt(writeVerilog) },
  ...(['svg', 'png'] as const).map((format) => ({
    label: `Export as ${format.toUpperCase()}`,
    run: () => attempt(() => exportPicture(format)),
  })),
  ...Object.entries(NETLISTS).map(([format, title]) => ({
    label: `Export as ${title}`,
    run: () => exportConverted({ ...source.value, circuit: sheet.value.name }, format),
  })),
]
</script>

<template>
  <div class="bar">
    <select
      v-if="trail.length === 1"
      aria-label="Circuit on this side"
      :value="sheet.id"
      @change="edit((drawing) => showCircuit(drawing, side, ($event.target as HTMLSelectElement).value))"
    >
      <option v-for="{ id, name } in tab.content.circuits" :key="id" :value="id">{{ name }}</option>
    </select>
    <template v-for="({ name }, depth) in trail" v-else :key="depth">
      <ChevronRight v-if="depth > 0" />
      <button class="button quiet" @click="path = path.slice(0, depth)">{{ name }}</button>
    </template>
    <span class="grow" />
    <IconButton :icon="WandSparkles" label="Tidy up" @click="attempt(tidy)" />
    <IconButton :icon="ZoomOut" label="Zoom out" @click="emit('zoom', -1)" />
    <IconButton :icon="ZoomIn" label="Zoom in" @click="emit('zoom', 1)" />
    <IconButton :icon="Maximize" label="Fit to view" @click="emit('fit')" />
    <slot />
    <MenuButton label="Circuit menu" icon-only :icon="Ellipsis" :items />
    <div v-if="isExporting" ref="picture" hidden>
      <SheetPicture
        :drawing="tab.content"
        :circuit="sheet.id"
        :shown-by="showsValues ? view.shownBy : undefined"
      />
    </div>
    <BuildDialog v-if="isBuilding" @built="take" @close="isBuilding = false" />
    <ModalDialog
      v-if="newName !== undefined"
      title="Rename the circuit"
      :width="360"
      @close="newName = undefined"
    >
      <form class="row" @submit.prevent="rename">
        <input v-model="newName" class="field grow" aria-label="Name" />
        <button
          class="button primary"
          :disabled="!newName.trim() || !!sheetNamed(tab.content, newName.trim())"
        >
          Rename
        </button>
      </form>
    </ModalDialog>
  </div>
</template>

<style scoped>
.bar {
  gap: 2px;
}
select {
  min-width: 0;
  font-weight: 600;
}
</style>
