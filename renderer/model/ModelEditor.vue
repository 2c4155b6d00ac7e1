<script setup lang="ts">
import { FileInput, X } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { extensionOf, type SourceFile } from '@engine/window/files'
import type { EncodingName, Source } from '@engine/window/jobs'
import { useLitLines } from '../logic/use-lit-lines'
import SolutionsPanel from '../results/SolutionsPanel.vue'
import { useJob } from '../results/use-job'
import { openTab } from '../shell/files'
import { neighboursOf } from '../shell/follow-files'
import { host } from '../shell/host'
import { kindFor } from '../shell/kinds'
import type { Tab } from '../shell/tab'
import Workbench from '../shell/Workbench.vue'
import { useWorkspace } from '../shell/workspace'
import { CodeEditor } from '../ui/code-editor'
import IconButton from '../ui/IconButton.vue'
import ModelSolution from './ModelSolution.vue'

const { tab } = defineProps<{ tab: Tab<string> }>()
const workspace = useWorkspace()
const { litLines, point } = useLitLines()
const panel = useTemplateRef('panel')
const encoding = ref<EncodingName>('auto')
/** The data lies in a tab of its own, so what is solved is what can be seen there. */
const dataFile = computed(
  () => tab.dataTab && { name: tab.dataTab.name, content: String(tab.dataTab.content) },
)
const typed = computed(() => new Map(Object.entries(tab.parameters ?? {})))
const missing = shallowRef<{ name: string; type: string }[]>([])

const withData = (...data: (SourceFile | undefined)[]): Source => ({
  file: { name: tab.name, content: tab.content },
  neighbours: neighboursOf(tab as Tab),
  data: data.filter((file) => file !== undefined),
  encoding: encoding.value,
})
const source = computed(() => {
  const given = missing.value
    .filter(({ name }) => typed.value.get(name)?.trim())
    .map(({ name }) => `${name} = ${typed.value.get(name)};\n`)
  return withData(
    dataFile.value,
    given.length > 0 ? { name: 'parameters', content: given.join('') } : undefined,
  )
})
const fault = computed(() => panel.value?.answer.job.fault)

// Asking costs a run of the compiler, so it waits until something is wrong.
const needsParameters = computed(
  () => extensionOf(tab.name) === 'mzn' && (fault.value !== undefined || missing.value.length > 0),
)
const parameters = useJob('parameters', () =>
  needsParameters.value ? { source: withData(dataFile.value) } : undefined,
)
watch(
  () => parameters.result,
  (result) => result && (missing.value = result),
)

async function chooseData(): Promise<void> {
  const [file] = await host.chooseFiles()
  if (file && 'fault' in file) workspace.refuse(file.fault)
  else if (file && !['data', 'model'].includes(kindFor(file.name) ?? ''))
    workspace.refuse({ file: file.name, message: "a model's data is a .dzn or .json file" })
  else if (file) useData(await workspace.attempt(() => openTab(file)))
}

function useData(dataTab: Tab | undefined): void {
  tab.useData(dataTab)
  workspace.active = tab as Tab
}
</script>

<template>
  <Workbench :source>
    <div class="bar">
      <button class="button quiet" @click="chooseData">
        <FileInput />{{ dataFile ? `Data: ${dataFile.name}` : 'Choose a data file…' }}
      </button>
      <IconButton v-if="dataFile" :icon="X" label="Use no data file" @click="useData(undefined)" />
    </div>
    <CodeEditor
      label="MiniZinc model"
      language="mzn"
      :model-value="tab.content"
      :fault="fault?.file === tab.name ? fault : undefined"
      :lit-lines
      @update:model-value="tab.replace($event, 'typing')"
      @point="point"
    />
    <div v-if="missing.length > 0" class="stack padded parameters">
      <h3>These parameters need values</h3>
      <label v-for="{ name, type } in missing" :key="name" class="row mono"
        >{{ name }} =
        <input
          class="field grow"
          :placeholder="type"
          :value="typed.get(name)"
          @change="tab.setParameter(name, ($event.target as HTMLInputElement).value)"
        />
      </label>
    </div>
    <template #answer>
      <SolutionsPanel ref="panel" :source text rule-noun="constraint" :encoding @encode="encoding = $event">
        <template #default="{ solution, names, against }"
          ><ModelSolution :solution :names="against ? [] : names" :against
        /></template>
      </SolutionsPanel>
    </template>
  </Workbench>
</template>

<style scoped>
.parameters {
  max-height: 40%;
  border-top: 1px solid var(--line);
  overflow: auto;
}
</style>
