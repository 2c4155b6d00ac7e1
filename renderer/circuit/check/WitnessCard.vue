<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import { sheetOf, writeValue, type Level } from '@engine/window/circuits'
import { counted } from '@engine/window/words'
import IconButton from '../../ui/IconButton.vue'
import { useCircuit } from '../context'
import { outputRows } from './outputs'

/** Of more outputs than this, only those that differ are listed. */
const FEW_ROWS = 8
const MAX_ROWS = 40

const { expected } = defineProps<{
  noun: string
  listed: number
  /** The inputs that are enough to bring the difference about. */
  matter?: readonly string[]
  /** What a table or formulas ask of the outputs, where there is no other circuit. */
  expected?: ReadonlyMap<string, Level>
}>()
const place = defineModel<number>({ required: true })
const { tab, simulation } = useCircuit()
const { sides, frame } = simulation
const parts = computed(
  () => new Map(sheetOf(tab.content, tab.content.main)?.parts.map((part) => [part.id, part])),
)
/** Both circuits' values are in the radix of the main one's port, to be compared by eye. */
const written = (value: Level, port: string = ''): string => writeValue(value, parts.value.get(port))
const outputs = computed(() =>
  outputRows(simulation, frame.value).map((row) => {
    const other = row.other?.value ?? expected?.get(row.name)
    return { ...row, other, differs: other !== undefined && other !== row.value }
  }),
)
const shown = computed(() => {
  const differing = outputs.value.filter(({ differs }) => differs)
  return (outputs.value.length > FEW_ROWS && differing.length > 0 ? differing : outputs.value).slice(
    0,
    MAX_ROWS,
  )
})
</script>

<template>
  <div class="card stack" role="group" :aria-label="noun">
    <div class="row">
      <h3 class="grow">{{ noun }} {{ place >= 0 ? place + 1 : '' }}</h3>
      <IconButton
        :icon="ChevronLeft"
        :label="`Previous ${noun.toLowerCase()}`"
        :disabled="place <= 0"
        @click="place--"
      />
      <IconButton
        :icon="ChevronRight"
        :label="`Next ${noun.toLowerCase()}`"
        :disabled="place + 1 >= listed"
        @click="place++"
      />
    </div>
    <div class="row wrap inputs scroll">
      <span
        v-for="{ id, name } in sides[0].compiled.netlist?.inputs"
        :key="name"
        class="chip mono"
        :class="{ idle: matter && !matter.includes(name) }"
        >{{ name }} = {{ written(simulation.inputOf(name), id) }}</span
      >
    </div>
    <p v-if="matter && matter.length < (sides[0].compiled.netlist?.inputs.length ?? 0)" class="muted small">
      Outlined inputs do not matter here.
    </p>
    <table class="data">
      <thead>
        <tr>
          <th>Output</th>
          <th v-for="{ name } in sides" :key="name">{{ name }}</th>
          <th v-if="expected?.size">Expected</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ id, name, value, other, differs } in shown"
          :key="name"
          :class="{ 'is-marked': differs }"
        >
          <td>{{ name }}</td>
          <td class="mono">{{ written(value, id) }}{{ differs && expected ? ' ≠' : '' }}</td>
          <td v-if="other !== undefined" class="mono">
            {{ written(other, id) }}{{ differs && !expected ? ' ≠' : '' }}
          </td>
          <td v-else-if="expected?.size" />
        </tr>
      </tbody>
    </table>
    <p v-if="shown.length < outputs.length" class="muted small">
      {{ counted(outputs.length - shown.length, 'more output') }} not shown.
    </p>
  </div>
</template>

<style scoped>
.card {
  gap: 6px;
  padding-top: 6px;
}
.inputs {
  max-height: 120px;
}
.idle {
  outline: 1px dashed var(--line-strong);
  outline-offset: -1px;
  background: none;
  color: var(--muted);
}
</style>
