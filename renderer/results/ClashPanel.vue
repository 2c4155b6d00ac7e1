<script setup lang="ts">
import { computed, onScopeDispose, watchEffect } from 'vue'
import type { Source } from '@engine/jobs/source'
import { counted } from '@engine/words'
import { usePointing } from '../shell/pointing'
import AnswerHeadline from './AnswerHeadline.vue'
import CertifyButton from './CertifyButton.vue'
import { useJob } from './use-job'
import type { Verdict } from './verdict'

const { source, noun = 'rule' } = defineProps<{
  source: Source
  noun?: string
  drop?: (ids: string[]) => void
}>()
const pointing = usePointing()
const job = useJob('explain', () => ({ source }))

const verdict = computed((): Verdict => {
  const { rules = [], isMinimal, arithmetic, status } = job.result ?? {}
  if (status !== 'unsat')
    return { tone: 'bad', text: 'Impossible', detail: job.isRunning ? 'Looking for the reason…' : undefined }
  if (rules.length === 0)
    return {
      tone: 'bad',
      text: 'Impossible',
      detail: 'The variables have too few values, whatever the rules.',
    }
  const text =
    rules.length === 1
      ? `Impossible: this ${noun} cannot hold`
      : `Impossible: these ${counted(rules.length, noun)} clash`
  return {
    tone: 'bad',
    text,
    detail: arithmetic ?? (isMinimal ? undefined : 'Fewer of them may clash as well.'),
  }
})
watchEffect(() => (pointing.blamed = job.result?.rules.map(({ id }) => id) ?? []))
onScopeDispose(() => (pointing.blamed = []))
</script>

<template>
  <AnswerHeadline :job :verdict />
  <ul v-if="job.result" class="stack" aria-label="The clash">
    <li
      v-for="{ id, label } in job.result.rules.slice(0, 200)"
      :key="id"
      class="card row"
      @mouseenter="pointing.at = id"
      @mouseleave="pointing.at = undefined"
    >
      <span class="grow">{{ label }}</span>
      <button v-if="drop" class="button" @click="drop([id])">Drop</button>
    </li>
  </ul>
  <div v-if="drop && job.result?.drop" class="card stack">
    <h3>{{ job.result.drop.isFewest ? `The fewest ${noun}s to drop` : 'One way out' }}</h3>
    <p v-for="{ id, label } in job.result.drop.rules" :key="id">{{ label }}</p>
    <div>
      <button class="button primary" @click="drop(job.result.drop.rules.map(({ id }) => id))">
        Try without {{ job.result.drop.rules.length === 1 ? 'it' : 'them' }}
      </button>
    </div>
  </div>
  <CertifyButton :source :claim="`all ${noun}s hold`" />
</template>

<style scoped>
ul.stack {
  gap: 6px;
}
li.card {
  padding-block: 6px;
}
</style>
