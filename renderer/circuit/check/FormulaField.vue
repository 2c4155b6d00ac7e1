<script setup lang="ts">
import { computed, useId } from 'vue'
import { toFault, type Fault } from '@engine/window/words'
import FaultNote from '../../puzzle/FaultNote.vue'

const { label, read, showsLabel } = defineProps<{
  label: string
  showsLabel?: boolean
  placeholder: string
  /** Tells how a text is read, if that is worth telling, and throws if it cannot be. */
  read: (text: string) => string | undefined
}>()
const text = defineModel<string>({ required: true })
const noteId = useId()

const note = computed((): { reading?: string; fault?: Fault } => {
  try {
    return text.value.trim() === '' ? {} : { reading: read(text.value) }
  } catch (error) {
    return { fault: toFault(error) }
  }
})
</script>

<template>
  <div class="formula">
    <label class="row mono">
      <span v-if="showsLabel" class="side">{{ label }}</span>
      <input
        v-model="text"
        class="field mono grow"
        :placeholder
        spellcheck="false"
        :aria-label="showsLabel ? undefined : label"
        :aria-invalid="note.fault !== undefined"
        :aria-describedby="noteId"
      />
    </label>
    <FaultNote v-if="note.fault" :id="noteId" class="small" :fault="note.fault" />
    <p v-else-if="note.reading" :id="noteId" class="muted small reading">{{ note.reading }}</p>
  </div>
</template>

<style scoped>
.formula {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
.side {
  flex: none;
  max-width: 50%;
}
input {
  min-width: 0;
}
.reading::first-letter {
  text-transform: uppercase;
}
.side,
.reading {
  overflow-wrap: anywhere;
}
</style>
