<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed } from 'vue'
import type { Blank, Field } from '@engine/puzzles/rules/fields'
import type { NameLists } from '@engine/puzzles/rules/name-list'
import { namesText } from '@engine/puzzles/rules/sentence'
import NumberField from '../ui/NumberField.vue'

const { field, lists } = defineProps<{ field: Field; label: string; lists: NameLists }>()
const blank = defineModel<Blank>({ required: true })
const list = computed(() => ('list' in field ? lists[field.list] : undefined))

/** A name that no longer exists stays on offer, so that it can be unticked. */
const choices = computed(() => {
  const known = [...(field.type === 'names' ? (list.value?.groups ?? []) : []), ...(list.value?.items ?? [])]
  const lost = [blank.value]
    .flat()
    .map(String)
    .filter((name) => !known.some((choice) => choice.name === name))
  return [...lost.map((name) => ({ name, label: name || 'choose…' })), ...known]
})
</script>

<template>
  <NumberField
    v-if="field.type === 'number'"
    class="blank number"
    :label
    :min="field.min"
    :max="field.max"
    :model-value="Number(blank)"
    @update:model-value="blank = $event"
  />
  <input
    v-else-if="field.type === 'text'"
    v-model="blank"
    class="field blank mono"
    :aria-label="label"
    :placeholder="field.example"
    spellcheck="false"
    :style="{ width: `${(String(blank) || field.example).length + 3}ch` }"
  />
  <span v-else-if="field.type !== 'names'" class="blank choice">
    <span aria-hidden="true">{{ list ? choices.find(({ name }) => name === blank)?.label : blank }}</span>
    <select v-model="blank" :aria-label="label">
      <option v-for="option in field.type === 'option' ? field.options : []" :key="option">
        {{ option }}
      </option>
      <option v-for="choice in list ? choices : []" :key="choice.name" :value="choice.name">
        {{ choice.label }}
      </option>
    </select>
  </span>
  <PopoverRoot v-else-if="list && Array.isArray(blank)">
    <PopoverTrigger class="blank choice" :class="{ quiet: field.quiet && blank.length === 0 }">{{
      namesText(field, blank, list)
    }}</PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="floating" align="start" :side-offset="4" :aria-label="label">
        <div class="scroll names">
          <button class="option" @click="blank = []">{{ field.all }}</button>
          <label v-for="choice in choices" :key="choice.name" class="option"
            ><input v-model="blank" type="checkbox" :value="choice.name" />{{ choice.label }}</label
          >
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.blank,
.blank.field {
  min-height: 26px;
  padding: 1px 7px;
  border: 1px solid transparent;
  border-radius: 6px;
  background: var(--sunken);
  line-height: 22px;
}
.blank.number[type='number'] {
  width: 58px;
  padding-right: 2px;
}
.choice {
  position: relative;
}
.blank:hover,
.choice:focus-within {
  border-color: var(--accent);
}
.choice select {
  position: absolute;
  inset: 0;
  width: 100%;
  min-height: 0;
  opacity: 0;
  cursor: pointer;
}
.blank.quiet {
  border: 1px dashed var(--line);
  background: none;
  color: var(--muted);
}
.names {
  max-height: 280px;
}
</style>
