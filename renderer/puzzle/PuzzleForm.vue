<script setup lang="ts">
import { CircleHelp, FileCode } from '@lucide/vue'
import { computed, ref } from 'vue'
import { stemOf } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { setSetting, setTitle, type Entry } from '@engine/window/puzzles'
import { converted } from '../shell/files'
import { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import IconButton from '../ui/IconButton.vue'
import { usePuzzle } from './context'
import { customEditors } from './custom-editors'
import EntryField from './EntryField.vue'
import FaultNote from './FaultNote.vue'
import RuleList from './RuleList.vue'
import TableEditor from './TableEditor.vue'

const { source } = defineProps<{ source: Source }>()
const workspace = useWorkspace()
const { tab, form, fault, tryEdit, apply } = usePuzzle()
const stem = computed(() => stemOf(tab.name))
const settingOf = (key: string): unknown => Reflect.get(tab.content, key)
/** A filled-in puzzle opens on its rules; an empty one starts with its data. */
const areRulesFirst =
  form.value.tables.some(({ key }) => (settingOf(key) as unknown[]).length > 3) && !form.value.showsDataFirst
const custom = computed(() => customEditors[tab.content.form])
const showsGuide = ref(false)
const isFormula = ({ mentions }: Entry): boolean => typeof mentions === 'function'
const settings = computed(() => {
  const hidden = form.value.hiddenSettings?.(tab.content) ?? []
  return form.value.settings.filter(({ key }) => !hidden.includes(key))
})
const settingFault = computed(() =>
  form.value.settings.some(({ key }) => key === fault.value?.element) ? fault.value : undefined,
)

async function openAsMiniZinc(): Promise<void> {
  workspace.add(new Tab('model', `${stem.value}.mzn`, String(await converted(source, 'mzn'))))
}
</script>

<template>
  <div class="grow scroll stack padded form">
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
    <div v-if="form.settings.length > 0" class="row wrap settings">
      <label
        v-for="entry in settings"
        :key="entry.key"
        class="row"
        :class="{ reversed: entry.type === 'switch', formula: isFormula(entry) }"
      >
        <span class="muted">{{ entry.title }}</span>
        <EntryField
          :entry
          :label="entry.title"
          :value="settingOf(entry.key)"
          :commit="(value) => tryEdit((puzzle) => setSetting(puzzle, entry, value), entry.key)"
        />
      </label>
      <component :is="custom.setting" v-if="custom?.setting" :puzzle="tab.content" />
      <IconButton
        v-if="custom?.guide && settings.some(isFormula)"
        :icon="CircleHelp"
        label="Syntax guide"
        :aria-pressed="showsGuide"
        @click="showsGuide = !showsGuide"
      />
      <FaultNote v-if="settingFault" :fault="settingFault" />
      <component :is="custom?.guide" v-if="showsGuide" :puzzle="tab.content" />
    </div>
    <RuleList v-if="areRulesFirst" />
    <component :is="custom.before" v-if="custom?.before" :puzzle="tab.content" />
    <TableEditor v-for="table in form.tables" :key="table.key" :table />
    <component :is="custom.after" v-if="custom?.after" :puzzle="tab.content" />
    <RuleList v-if="!areRulesFirst" />
    <component :is="custom.last" v-if="custom?.last" :puzzle="tab.content" />
  </div>
</template>

<style scoped>
.form {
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
.settings.row {
  gap: 8px 20px;
  margin-top: -8px;
}
.formula {
  flex: 1 1 calc(100% - 50px);
}
.formula :deep(.entry) {
  flex: 1;
}
.formula :deep(.field) {
  font: 12.5px var(--mono);
  font-variant-ligatures: none;
}
.reversed {
  flex-direction: row-reverse;
}
</style>
