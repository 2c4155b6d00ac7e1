<script setup lang="ts">
import { ChevronRight, Ellipsis, Maximize, WandSparkles } from 'lucide-vue-next'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { sheetNamed, unusedName, type Drawing } from '@engine/circuit/drawing/drawing'
import { InputError } from '@engine/fault'
import { circuitFormats } from '@engine/formats/circuit-formats'
import { extensionOf } from '@engine/formats/file'
import { exportConverted, exportFile, importDrawing } from '../shell/files'
import { host } from '../shell/host'
import { useWorkspace } from '../shell/workspace'
import { toPng, toSvgText } from '../ui/export-picture'
import IconButton from '../ui/IconButton.vue'
import MenuButton from '../ui/MenuButton.vue'
import ModalDialog from '../ui/ModalDialog.vue'
import BuildDialog from './BuildDialog.vue'
import { useCircuit } from './context'
import { adopt, renameCircuit } from './edits'
import SheetPicture from './SheetPicture.vue'
import type { EditSheet } from './use-canvas-keys'
import type { CanvasView } from './use-canvas-view'

const NETLISTS = { v: 'Verilog', blif: 'BLIF', bench: '.bench', aig: 'AIGER', aag: 'AIGER text' }

const { side, view, edit } = defineProps<{ side: number; view: CanvasView; edit: EditSheet }>()
const emit = defineEmits<{ fit: [] }>()
const { tab, source } = useCircuit()
const { attempt } = useWorkspace()
const { path, trail } = view
const sheet = computed(() => trail.value[trail.value.length - 1])
const newName = ref<string>()
const isBuilding = ref(false)
const isExporting = ref(false)
const picture = useTemplateRef('picture')

/** Puts on this side the circuit that `choose` names, and may have added. */
function show(choose: (drawing: Drawing) => string): void {
  path.value = []
  tab.edit((drawing) => (drawing[side === 0 ? 'main' : 'other'] = choose(drawing)))
}

function addEmpty({ circuits }: Drawing): string {
  const name = unusedName('Circuit', (taken) => circuits.some((other) => other.name === taken))
  circuits.push({ name, parts: [], wires: [] })
  return name
}

async function importFile(): Promise<void> {
  const [file] = await host.chooseFiles()
  if (!file) return
  if ('fault' in file) throw new InputError(file.fault.message, file.fault)
  if (!circuitFormats.includes(extensionOf(file.name)))
    throw new InputError('this is not a circuit file', { file: file.name })
  const imported = await importDrawing(file)
  show((drawing) => adopt(drawing, imported))
}

async function tidy(): Promise<void> {
  const before = sheet.value
  const after = await (await import('./tidy')).tidied(before, tab.content)
  if (!after) throw new InputError(`${before.name} is too large to tidy up; move some of it into subcircuits`)
  if (sheet.value !== before) return
  edit((draft) => Object.assign(draft, after))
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

function rename(): void {
  const name = newName.value?.trim()
  if (name && !sheetNamed(tab.content, name))
    tab.edit((drawing) => renameCircuit(drawing, sheet.value.name, name))
  newName.value = undefined
}

function removeCircuit(): void {
  const { name } = sheet.value
  if (tab.content.circuits.some(({ parts }) => parts.some(({ circuit }) => circuit === name)))
    throw new InputError(`${name} is used as a subcircuit; remove those first`)
  tab.edit((drawing) => {
    drawing.circuits = drawing.circuits.filter((other) => other.name !== name)
    if (drawing.main === name) drawing.main = drawing.circuits[0]?.name ?? addEmpty(drawing)
    if (drawing.other === name) delete drawing.other
  })
}

const items = [
  { label: 'New circuit', run: () => show(addEmpty) },
  { label: 'Rename…', run: () => (newName.value = sheet.value.name) },
  { label: 'Delete this circuit', run: () => attempt(removeCircuit) },
  { label: 'Build from formulas or a table…', run: () => (isBuilding.value = true) },
  { label: 'Import a circuit file here…', run: () => attempt(importFile) },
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
      :value="sheet.name"
      @change="show(() => ($event.target as HTMLSelectElement).value)"
    >
      <option v-for="{ name } in tab.content.circuits" :key="name" :value="name">{{ name }}</option>
    </select>
    <template v-for="({ name }, depth) in trail" v-else :key="depth">
      <ChevronRight v-if="depth > 0" />
      <button class="button quiet" @click="path = path.slice(0, depth)">{{ name }}</button>
    </template>
    <span class="grow" />
    <IconButton :icon="WandSparkles" label="Tidy up" @click="attempt(tidy)" />
    <IconButton :icon="Maximize" label="Fit to view" @click="emit('fit')" />
    <MenuButton label="Circuit menu" icon-only :icon="Ellipsis" :items />
    <div v-if="isExporting" ref="picture" hidden>
      <SheetPicture :drawing="tab.content" :name="sheet.name" />
    </div>
    <BuildDialog
      v-if="isBuilding"
      @built="(built) => show((drawing) => adopt(drawing, built))"
      @close="isBuilding = false"
    />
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
select {
  font-weight: 600;
}
</style>
