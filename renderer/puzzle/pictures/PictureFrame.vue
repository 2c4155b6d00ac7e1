<script setup lang="ts">
// A picture that is too wide scrolls. It then ends above the foot of the pane, so that its scrollbar is in sight,
// and keeps its headings in place.
import { useResizeObserver } from '@vueuse/core'
import { nextTick, onUpdated, ref, useTemplateRef, watch } from 'vue'
import type { Picture } from '@engine/window/puzzles'
import type { OnPick } from '../../results/browse/cell-tests'
import type { Marks } from '../../results/marks'
import SolutionPicture from './SolutionPicture.vue'

const LEAST_HEIGHT = 240
const MARGIN = 12

const { marks } = defineProps<{ picture: Picture; marks?: Marks; pick?: OnPick }>()
const frame = useTemplateRef('frame')
const maxHeight = ref<string>()
const paneOf = (): HTMLElement | undefined =>
  frame.value?.parentElement?.closest<HTMLElement>('.scroll') ?? undefined

function fit(): void {
  const [own, pane] = [frame.value, paneOf()]
  if (!own || !pane) return
  const top = own.getBoundingClientRect().top - pane.getBoundingClientRect().top + pane.scrollTop
  const room = Math.max(LEAST_HEIGHT, pane.clientHeight - top - MARGIN)
  maxHeight.value = own.scrollWidth > own.clientWidth ? `${Math.floor(room)}px` : undefined
}
useResizeObserver(
  () => [frame.value, paneOf()],
  () => requestAnimationFrame(fit),
)
onUpdated(fit)
onUpdated(holdHeadings)

function holdHeadings(): void {
  const svg = frame.value?.querySelector('svg')
  if (!frame.value || !svg?.clientWidth) return
  const scale = svg.viewBox.baseVal.width / svg.clientWidth
  const [x, y] = [frame.value.scrollLeft * scale, frame.value.scrollTop * scale]
  frame.value.style.setProperty('--held', x + y > 0 ? 'visible' : 'hidden')
  for (const [held, shift] of Object.entries({
    rows: `${x}px 0`,
    columns: `0 ${y}px`,
    corner: `${x}px ${y}px`,
  }))
    svg.querySelector<SVGElement>(`[data-held=${held}]`)?.style.setProperty('translate', shift)
}

/** Brings the cells that are pointed at into the frame, and leaves the pane where it is. */
async function showLit(): Promise<void> {
  await nextTick()
  const lit = frame.value?.querySelector('[data-mark=lit]')?.getBoundingClientRect()
  if (!frame.value || !lit) return
  const view = frame.value.getBoundingClientRect()
  const left = frame.value.querySelector('[data-held=rows]')?.getBoundingClientRect().right ?? view.left
  frame.value.scrollBy({
    left: lit.left < left || lit.right > view.right ? lit.left - (left + view.right) / 2 : 0,
    top: lit.top < view.top || lit.bottom > view.bottom ? lit.top - (view.top + view.bottom) / 2 : 0,
  })
}
watch(() => marks, showLit)
</script>

<template>
  <p v-if="picture.kind === 'grid' && picture.caption" class="muted small">{{ picture.caption }}</p>
  <div
    ref="frame"
    class="scroll"
    tabindex="0"
    role="group"
    aria-label="Picture"
    :style="{ maxHeight }"
    @scroll="holdHeadings"
  >
    <SolutionPicture :picture :marks :pick />
  </div>
</template>
