<script setup lang="ts">
import type { InputOf } from '@engine/window/jobs'
import { branchingRules } from '@engine/window/logic'
import { formatNumber } from '@engine/window/words'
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
