<script setup lang="ts">
import type { InputOf } from '@engine/jobs/jobs'
import { branchingRules } from '@engine/textbook/step'
import { formatNumber } from '@engine/words'
import { useJob } from '../../results/use-job'
import { BRANCHING_TITLES } from './titles'

const { input } = defineProps<{ input: InputOf<'trace'> }>()
const runs = branchingRules.map((branching) => ({
  branching,
  job: useJob('trace', () => ({ ...input, branching, decisions: [], quiet: true })),
}))
</script>

<template>
  <table class="data">
    <thead>
      <tr>
        <th>Branching rule</th>
        <th>Steps</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ branching, job } in runs" :key="branching">
        <td>{{ BRANCHING_TITLES[branching] }}</td>
        <td>
          {{
            job.isRunning || !job.result
              ? '…'
              : `${job.result.status === 'unknown' ? 'more than ' : ''}${formatNumber(job.result.steps)}`
          }}
        </td>
      </tr>
    </tbody>
  </table>
</template>
