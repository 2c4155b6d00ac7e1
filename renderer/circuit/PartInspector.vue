<script setup lang="ts">
import { AlignCenterHorizontal, AlignCenterVertical, FlipVertical2, RotateCw, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import {
  changePart,
  isGate,
  mirrorParts,
  moveParts,
  partTypes,
  pinsOf,
  readNumber,
  remove,
  titleOf,
  turnParts,
  typeOf,
  wideGateKinds,
  writeValue,
  type Part,
  type PartChanges,
  type Point,
  type Sheet,
} from '@engine/window/circuits'
import { asSentence } from '../results/verdict'
import IconButton from '../ui/IconButton.vue'
import MenuButton from '../ui/MenuButton.vue'
import { useCircuit } from './context'
import OptionField from './OptionField.vue'
import { readField } from './read-field'
import type { CanvasView } from './use-canvas-view'

const { parts, sheet, side, view } = defineProps<{
  parts: Part[]
  sheet: Sheet
  side: number
  view: CanvasView
}>()
const { tab, simulation, edit, retype } = useCircuit()
const part = computed(() => (parts.length === 1 ? parts[0] : undefined))
const ids = computed(() => parts.map(({ id }) => id))
const inputs = computed(() =>
  part.value ? pinsOf(part.value, tab.content).filter(({ flow }) => flow !== 'out') : [],
)
const fault = computed(() => (part.value ? view.faultsOf(part.value.id) : [])[0])
const options = computed(() => {
  const own = part.value
  return own ? typeOf(own).options.filter(({ appliesTo }) => appliesTo?.(own) ?? true) : []
})

/** The option whose dialog is open. */
const openOption = ref<string>()

/** False if the part has no option that is edited in a dialog. */
function openPage(): boolean {
  openOption.value = options.value.find(({ field }) => field.type === 'page')?.name
  return openOption.value !== undefined
}
defineExpose({ openPage })

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value

function change(changes: PartChanges): void {
  const [id] = ids.value
  retype(`${sheet.id} ${id} ${Object.keys(changes)}`, (drawing) => changePart(drawing, sheet.id, id, changes))
}

function setInput(event: Event): void {
  const value = readField(event, (text) => readNumber(text, parts[0]))
  if (value !== undefined) simulation.setInput(side, ids.value[0], value)
}

function align(axis: 'x' | 'y'): void {
  const shiftOf = (other: Part): Point =>
    axis === 'x' ? [parts[0].x - other.x, 0] : [0, parts[0].y - other.y]
  edit((drawing) => moveParts(drawing, sheet.id, new Map(parts.map((other) => [other.id, shiftOf(other)]))))
}

const negations = computed(() =>
  inputs.value.map(({ name }, place) => {
    const negated = part.value?.negated ?? []
    const isNegated = negated.includes(name)
    return {
      label: `${isNegated ? 'Remove the inverter at' : 'Invert'} input ${place + 1}`,
      run: () => change({ negated: isNegated ? negated.filter((pin) => pin !== name) : [...negated, name] }),
    }
  }),
)
</script>

<template>
  <div
    v-if="parts.length > 0"
    :key="String(ids)"
    class="floating inspector row wrap"
    role="group"
    aria-label="Selected part"
  >
    <template v-if="part">
      <select
        v-if="wideGateKinds.some((kind) => kind === part?.kind)"
        aria-label="Gate type"
        :value="part.kind"
        @change="change({ kind: valueOf($event) })"
      >
        <option v-for="kind in wideGateKinds" :key="kind" :value="kind">{{ partTypes[kind].title }}</option>
      </select>
      <h3 v-else>{{ titleOf(part, tab.content) }}</h3>
      <OptionField
        v-for="option in options"
        :key="option.name"
        :option
        :part
        :is-open="openOption === option.name"
        @toggle="openOption = $event ? option.name : undefined"
        @set="change({ [option.name]: $event })"
      />
      <label
        v-if="part.kind === 'input' && (part.width ?? 1) > 1 && view.path.value.length === 0"
        class="row muted"
        >Value
        <input class="field short" :value="writeValue(view.shownBy(part) ?? 0n, part)" @change="setInput" />
      </label>
      <MenuButton v-if="isGate(part.kind) || part.negated?.length" label="Invert" :items="negations" />
    </template>
    <template v-else>
      <h3>{{ parts.length }} parts</h3>
      <IconButton :icon="AlignCenterVertical" label="Align in a column" @click="align('x')" />
      <IconButton :icon="AlignCenterHorizontal" label="Align in a row" @click="align('y')" />
    </template>
    <IconButton :icon="RotateCw" label="Turn" @click="edit((drawing) => turnParts(drawing, sheet.id, ids))" />
    <IconButton
      :icon="FlipVertical2"
      label="Mirror"
      @click="edit((drawing) => mirrorParts(drawing, sheet.id, ids))"
    />
    <IconButton :icon="Trash2" label="Delete" @click="edit((drawing) => remove(drawing, sheet.id, ids))" />
    <p v-if="fault" class="error">{{ asSentence(fault.message) }}.</p>
  </div>
</template>

<style scoped>
.inspector {
  position: absolute;
  z-index: 6;
  inset: auto 10px 10px;
  padding: 7px 10px;
}
.short {
  width: 92px;
}
label .field {
  color: var(--text);
}
.error {
  width: 100%;
}
</style>
