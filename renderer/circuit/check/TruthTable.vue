<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { namedBits, portValues, readLevel, simulate } from '@engine/window/circuits'
import { exportSpreadsheet } from '../../shell/files'
import { ask } from '../../shell/jobs'
import { useWorkspace } from '../../shell/workspace'
import VirtualRows from '../../ui/VirtualRows.vue'
import { useCircuit } from '../context'

const MAX_BITS = 20
const ROW_HEIGHT = 24

const { source, simulation } = useCircuit()
const { attempt } = useWorkspace()
const netlists = computed(() => simulation.sides.value.map(({ compiled }) => compiled.netlist))
const bits = computed(() => namedBits(netlists.value[0]?.inputs ?? []).length)
const headings = computed(() =>
  [...(netlists.value[0]?.inputs ?? []), ...(netlists.value[0]?.outputs ?? [])].map(({ name }) => name),
)

/** Only the rows on view are worked out. Where the other circuit differs, its value follows. */
function rowAt(index: number): { inputs: Record<string, string>; cells: string[] } {
  const [main, other] = netlists.value
  const pairing = simulation.pairing.value
  if (!main) return { inputs: {}, cells: [] }
  let shift = bits.value
  const inputs = main.inputs.map((port) =>
    BigInt((index >> (shift -= port.bits.length)) % 2 ** port.bits.length),
  )
  const values = simulate(main, inputs)
  const inputBits = namedBits(main.inputs).map(({ signal }) => values[signal])
  const otherValues =
    other &&
    pairing &&
    simulate(
      other,
      portValues(
        other,
        pairing.inputs.map((place) => inputBits[place]),
      ),
    )
  const theirs: number[] = []
  if (other && pairing)
    namedBits(other.outputs).forEach(({ signal }, own) => (theirs[pairing.outputs[own]] = signal))
  let place = 0
  const outputs = main.outputs.map((port) => {
    const value = readLevel(main, port.bits, values)
    const places = port.bits.map(() => place++)
    const rival =
      otherValues && places.every((own) => own in theirs)
        ? readLevel(
            other,
            places.map((own) => theirs[own]),
            otherValues,
          )
        : value
    return rival === value ? String(value) : `${value}≠${rival}`
  })
  return {
    inputs: Object.fromEntries(main.inputs.map(({ name }, i) => [name, String(inputs[i])])),
    cells: [...inputs.map(String), ...outputs],
  }
}

async function exportTable(): Promise<void> {
  const pieces: string[] = []
  await ask('table', { source: source.value }, ({ events }) => pieces.push(...events))
  await exportSpreadsheet(`${netlists.value[0]?.name}.csv`, pieces.join(''))
}
</script>

<template>
  <p v-if="bits > MAX_BITS" class="muted">
    With {{ bits }} input bits the table is too long to show. The verdict covers all of it.
  </p>
  <template v-else>
    <div class="scroll">
      <div :style="{ minWidth: `${44 * headings.length}px` }">
        <div class="line muted small">
          <span v-for="(heading, index) in headings" :key="index" class="clip" :title="heading">{{
            heading
          }}</span>
        </div>
        <VirtualRows
          label="Rows of the truth table"
          :count="2 ** bits"
          :row-height="ROW_HEIGHT"
          :style="{ height: `${Math.min(2 ** bits, 10) * ROW_HEIGHT}px` }"
        >
          <template #default="{ index }">
            <button
              v-for="{ inputs, cells } in [rowAt(index)]"
              :key="index + String(cells)"
              class="line mono"
              :class="{ differs: String(cells).includes('≠') }"
              @click="simulation.show([inputs])"
            >
              <span v-for="(cell, column) in cells" :key="column">{{ cell }}</span>
            </button>
          </template>
        </VirtualRows>
      </div>
    </div>
    <div>
      <button class="button quiet" @click="attempt(exportTable)"><Download />Export as CSV</button>
    </div>
  </template>
</template>

<style scoped>
.line {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  width: 100%;
  height: 24px;
  border-bottom: 1px solid var(--line);
  line-height: 23px;
  text-align: center;
}
button:hover {
  background: var(--sunken);
}
.differs {
  background: var(--bad-soft);
}
</style>
