<script setup lang="ts">
import { computed } from 'vue'
import type { Source } from '@engine/window/jobs'
import { counted } from '@engine/window/words'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob } from '../results/use-job'
import type { Verdict } from '../results/verdict'

const { source } = defineProps<{ source: Source }>()
const job = useJob('ports', () => ({ source }))
const verdict = computed(
  (): Verdict | undefined =>
    job.result && {
      tone: 'plain',
      text: 'Ready to compare',
      detail: `It has ${counted(job.result.inputs.length, 'input')} and ${counted(job.result.outputs.length, 'output')}${job.result.isSequential ? ', and keeps state' : ''}.`,
    },
)
defineExpose({ job })
</script>

<template>
  <AnswerHeadline :job :verdict heads-answer />
  <table v-if="job.result" class="data">
    <thead>
      <tr>
        <th>Port</th>
        <th>Direction</th>
        <th>Bits</th>
      </tr>
    </thead>
    <tbody>
      <template v-for="side in ['input', 'output'] as const" :key="side">
        <tr v-for="{ name, width } in job.result[`${side}s`]" :key="name">
          <td class="mono">{{ name }}</td>
          <td>{{ side }}</td>
          <td>{{ width }}</td>
        </tr>
      </template>
    </tbody>
  </table>
</template>
