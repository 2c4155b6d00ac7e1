<script setup lang="ts">
import { useRefHistory } from '@vueuse/core'
import { computed, ref, shallowRef } from 'vue'
import { blankTable, needsDefinitions } from '@engine/window/analysis'
import { settingsOf, type Drawing } from '@engine/window/circuits'
import type { Source } from '@engine/window/jobs'
import BuildView from '../analysis/BuildView.vue'
import { sourceOfTable } from '../analysis/documents'
import TableInput from '../analysis/TableInput.vue'
import { useJob } from '../results/use-job'
import { asSentence } from '../results/verdict'
import ModalDialog from '../ui/ModalDialog.vue'
import TabStrip from '../ui/TabStrip.vue'
import { useCircuit } from './context'

const emit = defineEmits<{ built: [drawing: Drawing]; close: [] }>()
const { tab } = useCircuit()
const stored = settingsOf(tab.content).table
const from = ref<'Formulas' | 'Truth table'>(stored ? 'Truth table' : 'Formulas')
const text = ref('sum = a ^ b\ncarry = a & b')
const table = shallowRef(stored ?? blankTable(['a', 'b', 'c'], ['y'], 0))
const history = useRefHistory(table)
const problem = ref('')

const named = computed(() => (/=|<->|↔/.test(text.value) ? text.value : `y = ${text.value}`))
const source = computed((): Source =>
  from.value === 'Formulas'
    ? { file: { name: 'Formulas.logic', content: named.value } }
    : sourceOfTable(table.value),
)
const job = useJob('minimise', () => ({ source: source.value }))

/** The document's own undo does not reach into a dialog. */
function stepBack({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): void {
  if (key.toLowerCase() === 'z' && (ctrlKey || metaKey) && target instanceof HTMLButtonElement)
    history[shiftKey ? 'redo' : 'undo']()
}

function take(drawing: Drawing): void {
  emit('built', drawing)
  emit('close')
}
</script>

<template>
  <ModalDialog title="Build a circuit" :width="1040" @close="emit('close')">
    <div class="halves">
      <div class="stack">
        <TabStrip v-model="from" label="Build from" :choices="['Formulas', 'Truth table']" />
        <div v-show="from === 'Formulas'" class="stack">
          <textarea v-model="text" class="field mono" rows="10" aria-label="Formulas" spellcheck="false" />
          <p class="muted small">
            One output on each line, as <code>y = ab + c'</code> or<br /><code
              >f(a,b,c) = m(1,3,7) + d(5)</code
            >.
          </p>
        </div>
        <TableInput
          v-if="from === 'Truth table'"
          v-model="table"
          v-model:problem="problem"
          class="grow"
          @keydown="stepBack"
        />
      </div>
      <div class="stack scroll" tabindex="0" role="region" aria-label="The circuit">
        <p v-if="problem" class="error" role="alert">{{ asSentence(problem) }}.</p>
        <BuildView
          v-else
          :job
          :source
          :is-formulas="from === 'Formulas' && !needsDefinitions(text)"
          :noun="from === 'Formulas' ? 'the formulas' : 'the table'"
          action="Build"
          @built="take"
        />
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template: 100% / 350px minmax(0, 1fr);
  gap: 20px;
  height: min(600px, 80vh - 70px);
}
</style>
