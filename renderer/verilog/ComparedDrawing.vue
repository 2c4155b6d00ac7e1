<script setup lang="ts">
import { FolderOpen, Pencil } from '@lucide/vue'
import { computed } from 'vue'
import { directionOf, portOf, type Drawing, type Level, type Part } from '@engine/window/circuits'
import { holdsCircuit, stemOf } from '@engine/window/files'
import { InputError } from '@engine/window/words'
import SheetPicture from '../circuit/SheetPicture.vue'
import { importDrawing, openTab } from '../shell/files'
import { host } from '../shell/host'
import { kindFor } from '../shell/kinds'
import { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import IconButton from '../ui/IconButton.vue'
import { compareWith, type Compared } from './use-compared'

const { tab, compared, shown } = defineProps<{
  tab: Tab<string>
  compared?: Compared
  /** The numbers on its ports, by name. */
  shown?: Record<string, number | string>
}>()
const workspace = useWorkspace()
const drawings = computed(() => workspace.tabs.filter(({ kind }) => kind === 'circuit') as Tab<Drawing>[])
const choices = computed(() =>
  drawings.value.flatMap((own) => own.content.circuits.map((sheet): Compared => ({ tab: own, sheet }))),
)
const chosen = computed({
  get: () => choices.value.findIndex((own) => own.tab === compared?.tab && own.sheet === compared.sheet),
  set(place) {
    const choice = choices.value[place]
    if (choice) compareWith(tab, choice.tab, choice.sheet.id)
    else tab.useData(undefined)
  },
})

function shownBy(part: Part): Level | undefined {
  const value = directionOf(part) && shown?.[portOf(part).name]
  if (value === undefined) return undefined
  return /^\d+$/.test(String(value)) ? BigInt(value) : String(value)
}

async function open(): Promise<void> {
  const [file] = await host.chooseFiles()
  if (!file) return
  if ('fault' in file) throw new InputError(file.fault.message, file.fault)
  if (!holdsCircuit(file.name)) throw new InputError('this is not a circuit file', { file: file.name })
  const drawing =
    kindFor(file.name) === 'verilog'
      ? workspace.add(new Tab('circuit', `${stemOf(file.name)}.cwc`, await importDrawing(file)))
      : ((await openTab(file)) as Tab<Drawing>)
  compareWith(tab, drawing, drawing.content.main)
  workspace.active = tab as Tab
}
</script>

<template>
  <div class="bar">
    <select v-model="chosen" aria-label="Drawing to compare with">
      <option :value="-1">No drawing</option>
      <option v-for="(choice, place) in choices" :key="place" :value="place">
        {{ choice.sheet.name }}, in {{ choice.tab.name }}
      </option>
    </select>
    <span class="grow" />
    <IconButton
      v-if="compared"
      :icon="Pencil"
      label="Edit the drawing"
      @click="workspace.active = compared.tab as Tab"
    />
    <IconButton :icon="FolderOpen" label="Open a circuit to compare with" @click="workspace.attempt(open)" />
  </div>
  <div class="grow stack padded stage">
    <SheetPicture v-if="compared" :drawing="compared.tab.content" :circuit="compared.sheet.id" :shown-by />
    <template v-else>
      <p class="muted">
        Is this Verilog the same as a drawn circuit? Choose an open one above, or open a file.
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
