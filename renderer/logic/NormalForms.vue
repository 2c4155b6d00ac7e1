<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Source } from '@engine/window/jobs'
import { notationTitles, type Notation } from '@engine/window/logic'
import { formatNumber } from '@engine/window/words'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import RemarkList from '../results/RemarkList.vue'
import { useJob } from '../results/use-job'
import { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'

const MAX_CHARACTERS = 4000

const { source, notation } = defineProps<{ source: Source; notation: Notation }>()
const chosenNotation = ref<Notation>()
const workspace = useWorkspace()
const job = useJob('transform', () => ({ source, notation: chosenNotation.value ?? notation }))
const chosen = ref('CNF by rewriting')
const form = computed(() => job.result?.find(({ title }) => title === chosen.value))
const cut = (text: string): string =>
  text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)} …` : text
</script>

<template>
  <RemarkList v-if="job.result" :remarks="job.remarks" />
  <AnswerHeadline v-if="!job.result" :job />
  <table v-else class="data">
    <thead>
      <tr>
        <th>Form</th>
        <th>Clauses or terms</th>
        <th>Literals</th>
        <th>Keeps</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="{ title, keeps, rows, literals, refusal } in job.result"
        :key="title"
        :class="{ chosen: title === chosen }"
        @click="chosen = title"
      >
        <td>
          <button :aria-pressed="title === chosen">{{ title }}</button>
        </td>
        <td v-if="refusal" colspan="2" class="muted">too large</td>
        <template v-else
          ><td>{{ rows === undefined ? '' : formatNumber(rows) }}</td>
          <td>{{ formatNumber(literals) }}</td></template
        >
        <td>{{ keeps === 'satisfiability' ? 'only satisfiability' : keeps }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="form?.refusal" class="muted">Not made: {{ form.refusal }}. The definitional form stays small.</p>
  <template v-else-if="form">
    <ol class="stack">
      <li v-for="({ title, text }, index) in form.steps.slice(0, 200)" :key="index">
        <span class="muted small">{{ title }}</span>
        <pre>{{ cut(text) }}</pre>
      </li>
    </ol>
    <pre v-if="form.steps.at(-1)?.text !== form.text" class="card">{{ cut(form.text) }}</pre>
    <div class="row">
      <button
        class="button"
        @click="workspace.add(new Tab('logic', `${form.title}.logic`, `${form.text}\n`))"
      >
        Open in a new tab
      </button>
      <select
        aria-label="Notation"
        :value="chosenNotation ?? notation"
        @change="chosenNotation = ($event.target as HTMLSelectElement).value as Notation"
      >
        <option v-for="(title, name) in notationTitles" :key="name" :value="name">{{ title }}</option>
      </select>
    </div>
  </template>
</template>

<style scoped>
tbody tr {
  cursor: pointer;
}
.chosen {
  background: var(--accent-soft);
}
</style>
