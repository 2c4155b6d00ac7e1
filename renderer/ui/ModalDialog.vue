<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import IconButton from './IconButton.vue'

const { width = 480 } = defineProps<{ title: string; width?: number }>()
const emit = defineEmits<{ close: [] }>()
const dialog = useTemplateRef('dialog')

onMounted(() => dialog.value?.showModal())
// Only a dialog that is closed gives the focus back to where it came from.
onBeforeUnmount(() => dialog.value?.close())

/** A stray click must not throw away a text that is being written. */
function dismiss(): void {
  if (!dialog.value?.querySelector('textarea')) dialog.value?.close()
}
</script>

<template>
  <dialog
    ref="dialog"
    :aria-label="title"
    :style="{ width: `${width}px` }"
    @close="emit('close')"
    @mousedown.self="dismiss"
    @keydown.stop
  >
    <div class="stack padded">
      <h2>{{ title }}</h2>
      <slot />
      <IconButton class="close" :icon="X" label="Close" @click="dialog?.close()" />
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  /* A splitter takes any press near it for a drag, unless it can tell from this that it is covered. */
  z-index: 10;
  max-height: 80vh;
  margin-top: 10vh;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 14px;
  color: inherit;
  background: var(--surface);
  box-shadow: var(--shadow);
}
dialog::backdrop {
  background: rgb(10 12 20 / 40%);
}
.close {
  position: absolute;
  top: 12px;
  right: 12px;
}
</style>
