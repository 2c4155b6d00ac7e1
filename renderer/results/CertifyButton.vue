<script setup lang="ts">
import { BadgeCheck, Download } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { stemOf } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { counted } from '@engine/window/words'
import ResolutionGraph from '../logic/ResolutionGraph.vue'
import { exportFile } from '../shell/files'
import MenuButton from '../ui/MenuButton.vue'
import AnswerHeadline from './AnswerHeadline.vue'
import { useJob } from './use-job'
import type { Verdict } from './verdict'

/** `claim` says what the clauses express, so that the badge can say what was checked. */
const { source, claim } = defineProps<{ source: Source; claim: string }>()
const isAsked = ref(false)
const job = useJob('certify', () => (isAsked.value ? { source } : undefined))
watch([() => source.file.content, () => source.question], () => (isAsked.value = false))

const verdict = computed((): Verdict | undefined => {
  if (job.result?.verdict.status === 'rejected')
    return { tone: 'bad', text: 'The proof was rejected', detail: job.result.verdict.reason }
  if (job.result?.verdict.status !== 'verified') return undefined
  const proof = `a DRAT proof of ${counted(job.result.verdict.lemmas, 'lemma')}`
  const clauses = `the ${counted(job.result.clauseCount, 'clause')} for “${claim}”`
  return {
    tone: 'good',
    text: 'Certified',
    detail: `An independent checker accepted ${proof} that ${clauses} have no model. The translation to clauses is not part of the proof.`,
  }
})
const exports = [
  {
    label: 'Clauses (DIMACS)',
    run: () => exportFile(`${stemOf(source.file.name)}.cnf`, job.result?.dimacs ?? ''),
  },
  {
    label: 'Proof (DRAT)',
    run: () => exportFile(`${stemOf(source.file.name)}.drat`, job.result?.proof ?? ''),
  },
]
</script>

<template>
  <div v-if="!isAsked">
    <button class="button" @click="isAsked = true"><BadgeCheck />Certify</button>
  </div>
  <div v-else class="stack">
    <AnswerHeadline :job :verdict />
    <div v-if="verdict"><MenuButton label="Export the certificate" :icon="Download" :items="exports" /></div>
    <ResolutionGraph v-if="job.result?.refutation" :steps="job.result.refutation" />
  </div>
</template>
