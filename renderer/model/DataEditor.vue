<script setup lang="ts">
import { FileCode } from '@lucide/vue'
import { computed } from 'vue'
import type { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import { CodeEditor } from '../ui/code-editor'

const { tab } = defineProps<{ tab: Tab<string> }>()
const workspace = useWorkspace()
const models = computed(() => workspace.tabs.filter(({ kind }) => kind === 'model'))

function solveWith(model: Tab): void {
  model.useData(tab as Tab)
  workspace.active = model
}
</script>

<template>
  <div class="fill">
    <div class="bar">
      <span class="muted note">{{
        models.length > 0
          ? 'Data for a MiniZinc model.'
          : 'Data for a MiniZinc model. Open the model to solve it.'
      }}</span>
      <button v-for="model in models" :key="model.id" class="button quiet" @click="solveWith(model)">
        <FileCode />{{ model.dataTab === tab ? 'Used by' : 'Use with' }} {{ model.name }}
      </button>
    </div>
    <CodeEditor
      label="Data"
      language="mzn"
      :model-value="tab.content"
      @update:model-value="tab.replace($event, 'typing')"
    />
  </div>
</template>

<style scoped>
.note {
  padding: 0 8px;
}
</style>
