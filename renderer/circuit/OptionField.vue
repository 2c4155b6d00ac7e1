<script setup lang="ts">
import { computed } from 'vue'
import type { Option, Part } from '@engine/window/circuits'
import NumberField from '../ui/NumberField.vue'
import PageDialog from './PageDialog.vue'
import { readField } from './read-field'

/** `isOpen` is about the dialog in which a long text is edited. */
const { option, part } = defineProps<{ option: Option; part: Part; isOpen: boolean }>()
const emit = defineEmits<{ set: [value: unknown]; toggle: [isOpen: boolean] }>()
const field = computed(() => option.field)
const value = computed(() => option.of(part))
const textOf = ({ target }: Event): string => (target as HTMLInputElement).value

function setText(event: Event, read: (text: string, part: Part) => unknown): void {
  const typed = readField(event, (text) => read(text, part))
  if (typed !== undefined) emit('set', typed)
}
</script>

<template>
  <input
    v-if="field.type === 'name'"
    class="field short"
    :aria-label="option.title"
    :placeholder="option.title"
    :value
    @input="emit('set', textOf($event))"
  />
  <label v-else-if="field.type === 'switch'" class="row muted">
    <input type="checkbox" :checked="value === true" @change="emit('set', !value)" />{{ option.title }}
  </label>
  <div v-else-if="field.type === 'page'">
    <button class="button" @click="emit('toggle', true)">{{ option.title }}…</button>
    <PageDialog
      v-if="isOpen"
      :title="option.title"
      :page="field"
      :part
      :saved="String(value)"
      @set="emit('set', $event)"
      @close="emit('toggle', false)"
    />
  </div>
  <label v-else class="row muted">
    {{ option.title }}
    <NumberField
      v-if="field.type === 'number'"
      :label="option.title"
      :min="field.min"
      :max="field.max"
      :model-value="Number(value)"
      @update:model-value="emit('set', $event)"
    />
    <select
      v-else-if="field.type === 'choice'"
      :aria-label="option.title"
      :value
      @change="emit('set', textOf($event))"
    >
      <option v-for="choice in field.choices" :key="choice">{{ choice }}</option>
    </select>
    <input
      v-else
      class="field"
      :class="{ short: !field.hint }"
      :placeholder="field.hint"
      :value="field.write(value)"
      @change="setText($event, field.read)"
    />
  </label>
</template>

<style scoped>
.short {
  width: 92px;
}
.field[type='number'] {
  width: 56px;
}
.field,
select {
  color: var(--text);
}
</style>
