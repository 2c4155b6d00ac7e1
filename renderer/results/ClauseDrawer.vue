<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Source } from '@engine/window/jobs'
import { showClause } from '@engine/window/logic'
import { counted, formatNumber } from '@engine/window/words'
import { exportConverted } from '../shell/files'
import { usePointing } from '../shell/pointing'
import { CodeEditor } from '../ui/code-editor'
import TabStrip from '../ui/TabStrip.vue'
import { useJob } from './use-job'
import { asSentence } from './verdict'

const MAX_SHOWN = 20_000

const { source } = defineProps<{ source: Source }>()
const emit = defineEmits<{ watch: [] }>()
const pointing = usePointing()
const editor = useTemplateRef('editor')
const notation = ref<'Named' | 'DIMACS'>('Named')
const job = useJob('clauses', () => ({ source, limit: MAX_SHOWN }))

/** Each line of the text, with the element that it came from. */
const lines = computed(() => {
  if (!job.result) return []
  const { clauses, runs, names, variableCount, clauseCount } = job.result
  const isNamed = notation.value === 'Named'
  const written = (clause: number[]): string =>
    isNamed ? showClause(clause, (variable) => names[variable]) : [...clause, 0].join(' ')
  const body = runs.flatMap(({ id, label, first }, run) => {
    const texts = clauses.slice(first, runs[run + 1]?.first).map(written)
    return [...(label ? [`${isNamed ? '#' : 'c'} ${label}`] : []), ...texts].map((text) => ({
      id,
      text: text.replace(/[\r\n]/g, ' '),
    }))
  })
  return isNamed ? body : [{ id: '', text: `p cnf ${variableCount} ${clauseCount}` }, ...body]
})
const litLines = computed(() => lines.value.flatMap(({ id }, index) => (id === pointing.at ? index + 1 : [])))
const text = computed(() => lines.value.map((line) => line.text).join('\n'))

let isPointingHere = false
function point(line: number | undefined): void {
  isPointingHere = line !== undefined
  pointing.at = (line && lines.value[line - 1]?.id) || undefined
}
watch([litLines, editor], ([[first]]) => first && !isPointingHere && editor.value?.reveal(first), {
  flush: 'post',
})
</script>

<template>
  <section class="fill" aria-label="Clauses">
    <div class="bar">
      <TabStrip v-model="notation" label="Notation" :choices="['Named', 'DIMACS']" />
      <span v-if="job.result" class="muted grow clip size">
        {{ counted(job.result.variableCount, 'variable') }}, {{ counted(job.result.clauseCount, 'clause')
        }}{{ job.result.clauseCount > MAX_SHOWN ? `; the first ${formatNumber(MAX_SHOWN)} are shown` : '' }}
      </span>
      <span v-else class="muted grow size">{{
        job.fault ? `${asSentence(job.fault.message)}.` : 'Encoding…'
      }}</span>
      <button class="button quiet" :disabled="!job.result" @click="emit('watch')">Watch it solve</button>
      <button class="button quiet" :disabled="!job.result" @click="exportConverted(source, 'cnf')">
        <Download />Export DIMACS
      </button>
    </div>
    <CodeEditor
      ref="editor"
      label="Clauses"
      readonly
      :language="notation === 'Named' ? 'clauses' : 'cnf'"
      :model-value="text"
      :lit-lines
      @point="point"
    />
  </section>
</template>

<style scoped>
.size {
  padding-left: 10px;
}
</style>
