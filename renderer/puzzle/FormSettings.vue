<script setup lang="ts">
import { CircleHelp } from '@lucide/vue'
import { computed, ref } from 'vue'
import { setSetting, type Entry } from '@engine/window/puzzles'
import IconButton from '../ui/IconButton.vue'
import { usePuzzle } from './context'
import { customEditors } from './custom-editors'
import EntryField from './EntryField.vue'
import FaultNote from './FaultNote.vue'

const { tab, form, fault, tryEdit } = usePuzzle()
const settingOf = (key: string): unknown => Reflect.get(tab.content, key)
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
</script>

<template>
  <div v-if="form.settings.length > 0" class="row wrap settings">
    <label
      v-for="entry in settings"
      :key="entry.key"
      :data-element="entry.key"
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
</template>

<style scoped>
.settings.row {
  gap: 8px 20px;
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
