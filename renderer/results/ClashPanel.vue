<script setup lang="ts">
import { computed, onScopeDispose, watchEffect } from 'vue'
import type { Blamed, Source } from '@engine/window/jobs'
import { counted } from '@engine/window/words'
import { usePointing } from '../shell/pointing'
import AnswerHeadline from './AnswerHeadline.vue'
import BlamedRule from './BlamedRule.vue'
import { useJob } from './use-job'
import type { Verdict } from './verdict'

const {
  source,
  noun = 'rule',
  drop,
} = defineProps<{
  source: Source
  noun?: string
  drop?: (rules: Blamed[]) => void
}>()
const pointing = usePointing()
const job = useJob('explain', () => ({ source, withCases: drop !== undefined }))

const verdict = computed((): Verdict => {
  const { rules = [], isMinimal, arithmetic, status } = job.result ?? {}
  // The rules were mended, and the search for a solution has yet to come back.
  if (status === 'sat')
    return { tone: 'plain', text: 'No rules clash now', detail: 'Looking for a solution…' }
  if (status !== 'unsat')
    return { tone: 'bad', text: 'Impossible', detail: job.isRunning ? 'Looking for the reason…' : undefined }
  if (rules.length === 0)
    return {
      tone: 'bad',
      text: 'Impossible',
      detail: arithmetic ?? 'The variables have too few values, whatever the rules.',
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
  <AnswerHeadline :job :verdict heads-answer />
  <p v-if="job.result?.remedy" class="card">{{ job.result.remedy }}</p>
  <ul v-if="job.result" class="stack" aria-label="The clash">
    <li
      v-for="rule in job.result.rules.slice(0, 200)"
      :key="rule.id"
      class="card row"
      @mouseenter="pointing.at = rule.id"
      @mouseleave="pointing.at = undefined"
    >
      <BlamedRule class="grow" :rule />
      <button v-if="pointing.canSeek" class="button quiet" @click="pointing.sought = { element: rule.id }">
        Show
      </button>
      <button v-if="drop" class="button" :disabled="job.isRunning" @click="drop([rule])">Drop</button>
    </li>
  </ul>
  <div v-if="drop && job.result?.drop" class="card stack">
    <h3>{{ job.result.drop.isFewest ? `The fewest ${noun}s to drop` : 'One way out' }}</h3>
    <BlamedRule v-for="rule in job.result.drop.rules.slice(0, 200)" :key="rule.id" :rule />
    <div>
      <button class="button primary" :disabled="job.isRunning" @click="drop(job.result.drop.rules)">
        Try without {{ job.result.drop.rules.length === 1 ? 'it' : 'them' }}
      </button>
    </div>
  </div>
  <slot v-if="job.result?.status !== 'sat'" />
</template>

<style scoped>
ul.stack {
  gap: 6px;
}
li.card {
  padding-block: 6px;
}
</style>
