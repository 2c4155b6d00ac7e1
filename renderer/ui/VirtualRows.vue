<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, useTemplateRef, watch } from 'vue'

const { count, rowHeight } = defineProps<{ count: number; rowHeight: number; label: string }>()
const viewport = useTemplateRef('viewport')
const rows = useVirtualizer(
  computed(() => ({
    count,
    getScrollElement: () => viewport.value,
    estimateSize: () => rowHeight,
    overscan: 2,
  })),
)

watch(
  () => rowHeight,
  () => rows.value.measure(),
)
defineExpose({ reveal: (index: number) => rows.value.scrollToIndex(index) })
</script>

<template>
  <div ref="viewport" class="scroll" role="list" tabindex="0" :aria-label="label">
    <div class="extent" :style="{ height: `${rows.getTotalSize()}px` }">
      <div
        v-for="{ index, start } in rows.getVirtualItems()"
        :key="index"
        class="item"
        role="listitem"
        :style="{ top: `${start}px`, height: `${rowHeight}px` }"
      >
        <slot :index />
      </div>
    </div>
  </div>
</template>

<style scoped>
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
