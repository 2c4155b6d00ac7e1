<script setup lang="ts">
import { useElementSize, useRafFn } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'
import type { Solution } from '@engine/window/jobs'
import { formatNumber } from '@engine/window/words'
import VirtualRows from '../../ui/VirtualRows.vue'
import { wishesBroken } from '../use-solutions'

const CARD_WIDTH = 150
const WIDE_CARD_WIDTH = 270
/** Drawing the first screenful at once would stall the window, so this many pictures come one to a frame. */
const STAGGERED = 20

/** `solutions` grows in place, so `count` says how many there are. */
const { solutions, count, measure, isWide } = defineProps<{
  solutions: readonly Solution[]
  count: number /** What a solution's objective is called. */
  measure?: string
  isWide?: boolean
}>()
const chosen = defineModel<number>({ required: true })
const { width } = useElementSize(useTemplateRef('list'))
const perRow = computed(() =>
  count > 0 && solutions[0].blockingClause
    ? 1
    : Math.max(1, Math.floor(width.value / (isWide ? WIDE_CARD_WIDTH : CARD_WIDTH))),
)
const indicesIn = (row: number): number[] =>
  Array.from({ length: Math.min(perRow.value, count - row * perRow.value) }, (_, i) => row * perRow.value + i)

const drawn = ref(0)
const frames = useRafFn(() => {
  if (++drawn.value < STAGGERED) return
  drawn.value = Infinity
  frames.pause()
})

function captionOf(index: number): string {
  const broken = wishesBroken(solutions[index])
  const { objective } = solutions[index]
  return [
    formatNumber(index + 1),
    broken > 0 && `gives up ${formatNumber(broken)}`,
    measure && objective !== undefined && `${measure} ${formatNumber(objective)}`,
  ]
    .filter(Boolean)
    .join(' · ')
}
</script>

<template>
  <div ref="list" class="list">
    <VirtualRows class="rows" label="Solutions" :count="Math.ceil(count / perRow)" :row-height="124">
      <template #default="{ index: row }">
        <div class="cards" :style="{ gridTemplateColumns: `repeat(${perRow}, minmax(0, 1fr))` }">
          <button
            v-for="index in indicesIn(row)"
            :key="index"
            class="card"
            :aria-label="`Solution ${index + 1}`"
            :aria-pressed="index === chosen"
            @click="chosen = index"
          >
            <span class="number muted small">{{ captionOf(index) }}</span>
            <div class="thumbnail" inert><slot v-if="index < drawn" :solution="solutions[index]" /></div>
            <p v-if="solutions[index].blockingClause" class="grow mono">
              <span class="muted">Blocked by</span><br />{{ solutions[index].blockingClause }}
            </p>
          </button>
        </div>
      </template>
    </VirtualRows>
  </div>
</template>

<style scoped>
.list {
  position: relative;
  flex: 1;
  min-height: 250px;
}
.rows {
  position: absolute;
  inset: 0;
}
.cards {
  display: grid;
  gap: 8px;
  height: 116px;
  padding-right: 4px;
}
.card {
  position: relative;
  display: flex;
  gap: 12px;
  height: 116px;
  padding: 20px 8px 8px;
  overflow: hidden;
  contain: strict;
}
.card[aria-pressed='true'] {
  border-color: var(--accent);
  box-shadow: inset 0 0 0 1px var(--accent);
}
.number {
  position: absolute;
  top: 1px;
  left: 8px;
}
.thumbnail {
  flex: 1;
  min-width: 0;
  height: 100%;
  overflow: hidden;
  font-size: 11px;
}
.thumbnail :deep(svg) {
  width: 100%;
  height: 100%;
  min-width: 0 !important;
}
.thumbnail :deep(pre) {
  font-size: 10px;
}
p.grow {
  flex: 2;
}
</style>
