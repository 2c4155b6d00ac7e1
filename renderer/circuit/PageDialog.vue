<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Page, Part } from '@engine/window/circuits'
import { asSentence } from '../results/verdict'
import ModalDialog from '../ui/ModalDialog.vue'

/** Edits an option that is too long for the inspector. */
const { title, page, part, saved } = defineProps<{ title: string; page: Page; part: Part; saved: string }>()
const emit = defineEmits<{ set: [text: string]; close: [] }>()
const text = ref(saved)
const objection = computed(() => page.objection(text.value, part))

function apply(): void {
  emit('set', text.value)
  emit('close')
}
</script>

<template>
  <ModalDialog :title :width="560" @close="emit('close')">
    <p class="muted">{{ page.help(part) }}</p>
    <textarea
      v-model="text"
      class="field mono"
      rows="12"
      spellcheck="false"
      :aria-label="title"
      :aria-invalid="objection !== undefined"
      :placeholder="page.hint"
    />
    <dl class="small">
      <template v-for="(meaning, typed) in page.legend" :key="typed">
        <dt class="mono">{{ typed }}</dt>
        <dd class="muted">{{ meaning }}</dd>
      </template>
    </dl>
    <p v-if="objection" class="error" role="alert">{{ asSentence(objection) }}.</p>
    <div class="row">
      <button class="button primary" :disabled="objection !== undefined" @click="apply">Apply</button>
      <button class="button" @click="emit('close')">Cancel</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr auto 1fr;
  gap: 2px 12px;
  margin: 0;
}
dd {
  margin: 0;
}
</style>
