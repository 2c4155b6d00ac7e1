<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { computed } from 'vue'
import { arrange, boundsOf, drawNetlist, routeSheet, type Drawing } from '@engine/window/circuits'
import { netlistOfGates, type GateList } from '@engine/window/synthesis'
import { graphOf, withLayout } from '../circuit/elk-graph'
import SheetPicture from '../circuit/SheetPicture.vue'
import { suitsElk } from '../circuit/tidy'
import { startElk } from '../ui/elk'

/** More would be slow to draw, and too small to read. */
const MOST_GATES = 80
/** A picture that would have to be smaller than the first scrolls instead. */
const [MIN_SCALE, MAX_SCALE] = [0.6, 1.1]

const { circuit, isFinal } = defineProps<{
  circuit: GateList
  /** It is worth a slower, neater layout. */ isFinal: boolean
}>()

const plain = computed((): Drawing | undefined => {
  if (circuit.gates.length > MOST_GATES) return undefined
  const sheet = drawNetlist(netlistOfGates(circuit))
  return { circuits: [sheet], main: sheet.id, check: {} }
})

const tidy = computedAsync(
  async () => {
    const from = plain.value
    if (!from || !isFinal || !suitsElk(from.circuits[0])) return undefined
    const [sheet] = from.circuits
    const elk = await startElk()
    const layout = await elk.layout(graphOf(sheet, from)).finally(() => elk.terminateWorker())
    return { from, drawing: arrange(from, sheet.id, withLayout(sheet, from, layout)) }
  },
  undefined,
  { shallow: true },
)

const picture = computed(() => {
  const drawing = tidy.value?.from === plain.value ? tidy.value?.drawing : plain.value
  if (!drawing) return undefined
  const { left = 0, right = 0 } = boundsOf(routeSheet(drawing.circuits[0], drawing)) ?? {}
  const [minWidth, maxWidth] = [MIN_SCALE, MAX_SCALE].map((scale) => `${scale * (right - left)}px`)
  return { drawing, style: { minWidth, maxWidth } }
})
</script>

<template>
  <div v-if="picture" class="card scroll" tabindex="0" role="group" aria-label="Picture of the circuit">
    <SheetPicture :drawing="picture.drawing" :circuit="picture.drawing.main" :style="picture.style" />
  </div>
  <p v-else class="muted">
    A circuit of more than {{ MOST_GATES }} gates is not pictured here. The editor can show it.
  </p>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  margin: 0 auto;
}
</style>
