<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import type { Point } from '@engine/window/circuits'

const { name, at } = defineProps<{ name: string; at: Point }>()
const emit = defineEmits<{ done: [name: string | undefined] }>()
const text = ref(name)
const field = useTemplateRef('field')
let isDone = false
onMounted(() => field.value?.select())

/** Ending it takes the focus away, which must not end it a second time. */
function finish(result: string | undefined): void {
  if (!isDone) emit('done', result)
  isDone = true
}
</script>

<template>
  <input
    ref="field"
    v-model="text"
    class="field"
    aria-label="New name"
    placeholder="Name"
    :style="{ left: `clamp(64px, ${at[0]}px, 100% - 64px)`, top: `${at[1]}px` }"
    @keydown.enter="finish(text.trim())"
    @keydown.esc="finish(undefined)"
    @change="finish(text.trim())"
    @blur="finish(text.trim())"
  />
</template>

<style scoped>
.field {
  position: absolute;
  width: 120px;
  text-align: center;
  transform: translate(-50%, -50%);
}
</style>
