<script setup lang="ts">
import { FolderOpen } from 'lucide-vue-next'
import { readText } from '@engine/formats/text'
import { host } from '../shell/host'
import { useWorkspace } from '../shell/workspace'

defineProps<{ example: string }>()
const text = defineModel<string>({ required: true })
const workspace = useWorkspace()

async function chooseFile(): Promise<void> {
  const [file] = await host.chooseFiles()
  if (file && 'fault' in file) workspace.notify(file.fault)
  else if (file) text.value = readText(file)
}
</script>

<template>
  <textarea
    v-model="text"
    class="field mono"
    rows="5"
    aria-label="Pasted table"
    :placeholder="`Paste cells from a spreadsheet, such as:\n${example}`"
    spellcheck="false"
  />
  <div>
    <button class="button" @click="workspace.attempt(chooseFile)"><FolderOpen />Choose a CSV file…</button>
  </div>
</template>
