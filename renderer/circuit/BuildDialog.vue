<script setup lang="ts">
import { ref } from 'vue'
import {
  drawNetlist,
  formulasAsCircuit,
  readTable,
  tableAsCircuit,
  type Drawing,
} from '@engine/window/circuits'
import { InputError, toFault } from '@engine/window/words'
import { asSentence } from '../results/verdict'
import ModalDialog from '../ui/ModalDialog.vue'
import TabStrip from '../ui/TabStrip.vue'

const emit = defineEmits<{ built: [drawing: Drawing]; close: [] }>()
const from = ref<'Formulas' | 'Truth table'>('Formulas')
const texts = ref({
  Formulas: 'sum = a ^ b\ncarry = a & b',
  'Truth table': 'a b | y\n0 0 | 0\n0 1 | 1\n1 x | 1',
})
const problem = ref('')

function formulasIn(text: string): { output: string; formula: string }[] {
  return text.split('\n').map((line) => {
    const [, output = 'y', formula] = /^(?:\s*([^=<|]+?)\s*=(?!>))?(.*)$/.exec(line) ?? []
    return { output, formula }
  })
}

async function build(): Promise<void> {
  try {
    const text = texts.value[from.value]
    const { netlist, remarks = [] } =
      from.value === 'Formulas' ? formulasAsCircuit(formulasIn(text)) : tableAsCircuit(readTable(text))
    if (remarks.length > 0) throw new InputError(remarks[0].replace(/;.*/, ''))
    const sheet = { ...drawNetlist(netlist), name: 'Built' }
    const drawing = { circuits: [sheet], main: sheet.id, check: {} }
    emit('built', (await (await import('./tidy')).tidied(drawing, sheet.id)) ?? drawing)
    emit('close')
  } catch (error) {
    problem.value = asSentence(toFault(error).message)
  }
}
</script>

<template>
  <ModalDialog title="Build a circuit" @close="emit('close')">
    <TabStrip v-model="from" label="Build from" :choices="['Formulas', 'Truth table']" />
    <textarea v-model="texts[from]" class="field mono" rows="8" :aria-label="from" spellcheck="false" />
    <p v-if="problem" class="error" role="alert">{{ problem }}.</p>
    <div><button class="button primary" @click="build">Build</button></div>
  </ModalDialog>
</template>
