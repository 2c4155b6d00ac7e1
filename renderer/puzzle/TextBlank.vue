<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import type { Field } from '@engine/window/puzzles'
import { usePuzzle } from './context'

const WIDEST_TEXT = 200

/** A blank with a prefix is only an offer, until it is chosen or filled in. */
const { field } = defineProps<{ field: Field & { type: 'text' }; label: string; isWrong?: boolean }>()
const text = defineModel<string>({ required: true })
const { form } = usePuzzle()
const input = useTemplateRef('input')
const isInUse = ref(false)
const width = computed(() => `${Math.min((text.value || field.example).length, WIDEST_TEXT) + 3}ch`)

async function begin(): Promise<void> {
  isInUse.value = true
  await nextTick()
  input.value?.focus()
}
</script>

<template>
  <button v-if="field.prefix && text === '' && !isInUse" class="offer" @click="begin">
    {{ field.prefix }}…
  </button>
  <span v-else class="text">
    <span v-if="field.prefix" class="prefix">{{ field.prefix }}</span>
    <input
      ref="input"
      v-model="text"
      class="field"
      :class="{ mono: form.mentionsInText }"
      :aria-label="label"
      :aria-invalid="isWrong"
      :placeholder="field.example"
      spellcheck="false"
      :style="{ width }"
      @focus="isInUse = true"
      @blur="isInUse = false"
    />
  </span>
</template>

<style scoped>
.text {
  display: inline-flex;
  align-items: center;
  gap: 5px;
  max-width: 100%;
}
.prefix {
  flex: none;
}
.field,
.offer {
  min-height: 26px;
  padding: 1px 7px;
  border-radius: 6px;
  line-height: 22px;
}
.field {
  background: var(--sunken);
}
.field:not([aria-invalid='true'], :hover) {
  border-color: transparent;
}
.offer {
  border: 1px dashed var(--line);
  color: var(--muted);
}
.field:hover,
.offer:hover {
  border-color: var(--accent);
}
</style>
