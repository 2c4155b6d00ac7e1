<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { computed, ref } from 'vue'
import { isGate, type Drawing } from '@engine/window/circuits'
import { circuitFormat, writeJsonDocument } from '@engine/window/files'
import { counted, listed } from '@engine/window/words'
import SheetPicture from '../circuit/SheetPicture.vue'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob } from '../results/use-job'
import type { Verdict } from '../results/verdict'

/** A larger circuit cannot be made out in a preview, and takes long to route. */
const MAX_PARTS_SHOWN = 150

const { drawing, noun } = defineProps<{
  /** Its question compares it with what it was built from, which `noun` names. */
  drawing: Drawing
  noun: string
  action: string
}>()
const emit = defineEmits<{ built: [drawing: Drawing] }>()

const isLayingOut = ref(false)
const tidy = computedAsync(
  async () => {
    const plain = drawing
    return (await import('../circuit/tidy')).tidied(plain, plain.main, true)
  },
  undefined,
  isLayingOut,
)
const proof = useJob('compare', () => ({
  source: { file: { name: 'Built.cwc', content: writeJsonDocument(circuitFormat, drawing) } },
}))

const verdict = computed((): Verdict | undefined => {
  if (proof.isRunning || proof.result?.status === 'unknown' || !proof.result) return undefined
  if (proof.result.status !== 'equivalent') return { tone: 'bad', text: `This circuit differs from ${noun}` }
  const kinds = drawing.circuits[0].parts.flatMap(({ kind }) => (isGate(kind) ? kind.toUpperCase() : []))
  const counts = [...new Set(kinds)].map(
    (kind) => `${kinds.filter((other) => other === kind).length} ${kind}`,
  )
  const widths = drawing.circuits[0].parts.flatMap(({ kind, inputs = 2 }) =>
    isGate(kind) && kind !== 'not' ? Number(inputs) : [],
  )
  const widest = Math.max(...widths)
  const width = widths.every((own) => own === widest) ? `${widest} inputs each` : `up to ${widest} inputs`
  const sentences = [
    counts.length > 1 && `${listed(counts)}.`,
    widths.length > 0 && `${kinds.includes('NOT') ? 'Apart from NOT, the' : 'The'} gates have ${width}.`,
  ]
  return {
    tone: 'good',
    text: `${counted(kinds.length, counts.length === 1 ? `${kinds[0]} gate` : 'gate')}, proved equal to ${noun}`,
    detail: sentences.filter(Boolean).join(' '),
  }
})
</script>

<template>
  <AnswerHeadline :job="proof" :verdict>
    <button
      class="button primary action"
      :disabled="isLayingOut || !tidy"
      @click="tidy && emit('built', tidy)"
    >
      {{ action }}
    </button>
  </AnswerHeadline>
  <SheetPicture
    v-if="tidy && tidy.circuits[0].parts.length <= MAX_PARTS_SHOWN"
    class="preview"
    :style="{
      minHeight: `${tidy.circuits[0].parts.length * 14}px`,
      maxHeight: `${tidy.circuits[0].parts.length * 32}px`,
    }"
    :drawing="tidy"
    :circuit="tidy.main"
  />
</template>

<style scoped>
.headline .button.action {
  align-self: center;
  color: var(--on-accent);
}
.preview {
  flex: 1 1 0;
  width: 100%;
}
</style>
