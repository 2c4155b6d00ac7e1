<script setup lang="ts">
import { FolderOpen, Pencil } from '@lucide/vue'
import { computed } from 'vue'
import { directionOf, portOf, type Drawing, type Level, type Part } from '@engine/window/circuits'
import { baseName, holdsCircuit, isOf, readText, typeOfFile } from '@engine/window/files'
import { InputError } from '@engine/window/words'
import SheetPicture from '../circuit/SheetPicture.vue'
import { openTab } from '../shell/files'
import { host } from '../shell/host'
import { kindFor } from '../shell/kinds'
import type { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import { CodeEditor } from '../ui/code-editor'
import IconButton from '../ui/IconButton.vue'
import {
  compareWith,
  compareWithFile,
  compareWithNothing,
  type Compared,
  type ComparedSheet,
} from './use-compared'

const { tab, compared, shown } = defineProps<{
  tab: Tab<string>
  compared?: Compared
  /** The numbers on its ports, by name. */
  shown?: Record<string, number | string>
}>()
const workspace = useWorkspace()
const drawings = computed(() => workspace.tabs.filter(({ kind }) => kind === 'circuit') as Tab<Drawing>[])
const choices = computed(() =>
  drawings.value.flatMap((own) => own.content.circuits.map((sheet): ComparedSheet => ({ tab: own, sheet }))),
)
const drawn = computed(() => (compared && 'sheet' in compared ? compared : undefined))
const file = computed(() => (compared && 'file' in compared ? compared.file : undefined))
/** The text of a drawing's file, or of a binary one, tells a reader nothing. */
const text = computed(() => {
  if (!file.value || isOf(typeOfFile(file.value.name), 'drawing') || /\.aig(\.gz)?$/i.test(file.value.name))
    return undefined
  return readText(file.value)
})
const chosen = computed({
  get: () =>
    file.value
      ? choices.value.length
      : choices.value.findIndex((own) => own.tab === drawn.value?.tab && own.sheet === drawn.value.sheet),
  set(place) {
    const choice = choices.value[place]
    if (choice) compareWith(tab, choice.tab, choice.sheet.id)
    else compareWithNothing(tab)
  },
})

function shownBy(part: Part): Level | undefined {
  const value = directionOf(part) && shown?.[portOf(part).name]
  if (value === undefined) return undefined
  return /^\d+$/.test(String(value)) ? BigInt(value) : String(value)
}

async function open(): Promise<void> {
  const [opened] = await host.chooseFiles()
  if (!opened) return
  if ('fault' in opened) throw new InputError(opened.fault.message, opened.fault)
  if (!holdsCircuit(opened.name)) throw new InputError('this is not a circuit file', { file: opened.name })
  if (kindFor(opened.name) === 'verilog') return compareWithFile(tab, { file: opened })
  const drawing = (await openTab(opened)) as Tab<Drawing>
  compareWith(tab, drawing, drawing.content.main)
  workspace.active = tab as Tab
}
</script>

<template>
  <div class="bar">
    <span v-if="compared" class="muted role">Reference</span>
    <select v-model="chosen" aria-label="Drawing to compare with">
      <option :value="-1">No drawing</option>
      <option v-for="(choice, place) in choices" :key="place" :value="place">
        {{ choice.sheet.name }}, in {{ choice.tab.name }}
      </option>
      <option v-if="file" :value="choices.length">{{ baseName(file.name) }}</option>
    </select>
    <span class="grow" />
    <IconButton
      v-if="drawn"
      :icon="Pencil"
      label="Edit the drawing"
      @click="workspace.active = drawn.tab as Tab"
    />
    <IconButton :icon="FolderOpen" label="Open a circuit to compare with" @click="workspace.attempt(open)" />
  </div>
  <CodeEditor
    v-if="file && text !== undefined"
    label="Reference"
    :language="kindFor(file.name) === 'verilog' ? 'verilog' : 'plaintext'"
    :model-value="text"
    readonly
  />
  <div v-else class="grow stack padded stage">
    <SheetPicture v-if="drawn" :drawing="drawn.tab.content" :circuit="drawn.sheet.id" :shown-by />
    <p v-else-if="file" class="muted">
      The submission is compared with {{ baseName(file.name) }}, which is not drawn here.
    </p>
    <template v-else>
      <p class="muted">
        Is this Verilog the same as another circuit? Choose an open drawing above, or open a file.
      </p>
      <button class="button" @click="workspace.attempt(open)"><FolderOpen />Open a circuit…</button>
    </template>
  </div>
</template>

<style scoped>
select {
  min-width: 0;
  font-weight: 600;
}
.role {
  padding-left: 6px;
}
.stage {
  align-items: center;
  justify-content: center;
  min-height: 0;
  text-align: center;
}
.stage > svg {
  width: 100%;
  height: 100%;
}
p {
  max-width: 32ch;
}
</style>
