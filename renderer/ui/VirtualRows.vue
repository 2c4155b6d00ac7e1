<script setup lang="ts">
// All rows have one height, so finding those in view is a division. A library that keeps a record for each row has to
// renew them all whenever a list of 100,000 grows.
import { useElementSize } from '@vueuse/core'
import { computed, onActivated, ref, useTemplateRef } from 'vue'

const OVERSCAN = 1

const { count, rowHeight } = defineProps<{ count: number; rowHeight: number; label: string }>()
const viewport = useTemplateRef('viewport')
const { height } = useElementSize(viewport)
const top = ref(0)
const noteScroll = (): void => void (top.value = viewport.value?.scrollTop ?? 0)
onActivated(noteScroll)

const rows = computed(() => {
  const inView = Math.ceil(height.value / rowHeight) + 1
  const first = Math.max(0, Math.min(Math.floor(top.value / rowHeight), count - inView) - OVERSCAN)
  return Array.from({ length: Math.min(inView + 2 * OVERSCAN, count - first) }, (_, i) => first + i)
})

/** Scrolls no further than it must. */
function reveal(index: number): void {
  const start = index * rowHeight
  viewport.value?.scrollTo({ top: Math.min(start, Math.max(top.value, start + rowHeight - height.value)) })
}
defineExpose({ reveal })
</script>

<template>
  <div
    ref="viewport"
    class="scroll"
    role="list"
    tabindex="0"
    :aria-label="label"
    @scroll.passive="noteScroll"
  >
    <div v-if="$slots.head" class="head" role="listitem"><slot name="head" /></div>
    <div class="extent" :style="{ height: `${count * rowHeight}px` }">
      <div
        v-for="index in rows"
        :key="index"
        class="item"
        role="listitem"
        :style="{ top: `${index * rowHeight}px`, height: `${rowHeight}px` }"
      >
        <slot :index />
      </div>
    </div>
  </div>
</template>

<style scoped>
.head {
  position: sticky;
  top: 0;
  z-index: 1;
}
.extent {
  position: relative;
}
.item {
  position: absolute;
  left: 0;
  min-width: 100%;
  max-width: 100%;
}
</style>
