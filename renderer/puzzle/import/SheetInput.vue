<script setup lang="ts">
import { FileSpreadsheet, FolderOpen, Pencil } from '@lucide/vue'
import { baseName, readText, type SourceFile } from '@engine/window/files'
import { host } from '../../shell/host'
import { useWorkspace } from '../../shell/workspace'
import { PASTED_NAME } from './waiting-tables'

defineProps<{ example: string; isText: boolean; isSmall: boolean }>()
const file = defineModel<SourceFile | undefined>({ required: true })
const workspace = useWorkspace()

function type({ target }: Event): void {
  const content = (target as HTMLTextAreaElement).value
  file.value = content === '' ? undefined : { name: file.value?.name ?? PASTED_NAME, content }
}

async function take(files: ReturnType<typeof host.chooseFiles>): Promise<void> {
  const [chosen] = await files
  if (chosen && 'fault' in chosen) workspace.notify(chosen.fault)
  else if (chosen) file.value = { name: chosen.name, content: chosen.content }
}

function drop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])]
  if (files.length === 0) return
  event.preventDefault()
  event.stopPropagation()
  void workspace.attempt(() => take(host.readDropped(files)))
}

const choose = (): unknown => workspace.attempt(() => take(host.chooseFiles()))
defineExpose({ drop })
</script>

<template>
  <div v-if="file && typeof file.content !== 'string'" class="row">
    <FileSpreadsheet class="muted" />
    <span class="grow clip name">{{ baseName(file.name) }}</span>
    <button v-if="isText" class="button quiet" @click="file = { ...file, content: readText(file) }">
      <Pencil />Edit a copy of the text
    </button>
    <button class="button quiet" @click="choose"><FolderOpen />Another file…</button>
  </div>
  <div v-else class="input" :class="{ compact: isSmall }">
    <textarea
      class="field mono"
      :value="String(file?.content ?? '')"
      :rows="isSmall ? 3 : 8"
      aria-label="Pasted table"
      :placeholder="`Paste cells from a spreadsheet, such as:\n\n${example}`"
      spellcheck="false"
      wrap="off"
      @input="type"
    />
    <div class="row">
      <button class="button" @click="choose"><FolderOpen />Choose a file…</button>
      <span v-if="!isSmall" class="muted">or drop one here: .xlsx, .csv or .tsv</span>
    </div>
  </div>
</template>

<style scoped>
.name {
  font-weight: 550;
}
.input {
  display: grid;
  gap: 10px;
}
.input.compact {
  grid-template-columns: 1fr auto;
  align-items: start;
}
textarea {
  padding-block: 6px;
  resize: none;
  tab-size: 14;
}
</style>
