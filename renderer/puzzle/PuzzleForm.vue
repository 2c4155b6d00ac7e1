<script setup lang="ts">
import { FileCode } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import { stemOf } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { rowsIn, setTitle } from '@engine/window/puzzles'
import { converted } from '../shell/files'
import { useSeeking } from '../shell/pointing'
import { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import { usePuzzle } from './context'
import { customEditors } from './custom-editors'
import FormSettings from './FormSettings.vue'
import RuleList from './RuleList.vue'
import FormSections from './sections/FormSections.vue'
import { sectionsOf } from './sections/sections-of'
import TableEditor from './TableEditor.vue'

const { source } = defineProps<{ source: Source }>()
const workspace = useWorkspace()
const { tab, form, apply } = usePuzzle()
const custom = customEditors[tab.content.form]
/** A small puzzle has none, and stands on one page. */
const sections = form.value.isPlanning ? sectionsOf(tab.content) : undefined
/** There, a filled-in puzzle opens on its rules; an empty one starts with its data. */
const areRulesFirst =
  form.value.tables.some(({ key }) => rowsIn(tab.content, key).length > 3) && !form.value.showsDataFirst
useSeeking(useTemplateRef('root'))

async function openAsMiniZinc(): Promise<void> {
  const name = `${stemOf(tab.name)}.mzn`
  workspace.add(new Tab('model', name, String(await converted(source, 'mzn'))))
}
</script>

<template>
  <div ref="root" class="grow" :class="sections ? 'fill' : 'scroll'">
    <div class="stack head">
      <div class="row">
        <input
          class="grow title"
          aria-label="Title"
          maxlength="200"
          :placeholder="form.title"
          :value="tab.content.title"
          @input="apply((puzzle) => setTitle(puzzle, ($event.target as HTMLInputElement).value), 'title')"
        />
        <button class="button quiet" @click="workspace.attempt(openAsMiniZinc)">
          <FileCode />Open as MiniZinc
        </button>
      </div>
      <FormSettings v-if="!sections?.some(({ hasSettings }) => hasSettings)" />
    </div>
    <FormSections v-if="sections" :sections />
    <div v-else class="stack padded page">
      <RuleList v-if="areRulesFirst" />
      <component :is="custom.before" v-if="custom?.before" :puzzle="tab.content" />
      <TableEditor v-for="table in form.tables" :key="table.key" :table />
      <component :is="custom.after" v-if="custom?.after" :puzzle="tab.content" />
      <RuleList v-if="!areRulesFirst" />
      <component :is="custom.last" v-if="custom?.last" :puzzle="tab.content" />
    </div>
  </div>
</template>

<style scoped>
.head {
  padding: 10px 18px 4px;
}
.page {
  gap: 20px;
  padding-bottom: 40px;
}
.title {
  padding: 2px 0;
  border: 0;
  background: none;
  color: inherit;
  font: 660 20px var(--font);
  letter-spacing: -0.01em;
}
.title::placeholder {
  color: var(--muted);
}
</style>
