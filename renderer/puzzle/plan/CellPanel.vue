<script setup lang="ts">
// The selected cells: what can be done to them and, for one, what each other value would break.
import { computed } from 'vue'
import { readable, type Landing, type Trial } from '@engine/window/plans'
import { counted } from '@engine/window/words'
import TabStrip from '../../ui/TabStrip.vue'
import { landed } from './pieces'
import TrialList from './TrialList.vue'
import { useActions } from './use-actions'
import { usePlan } from './use-plan'

const { landing, places } = defineProps<{
  trials: Trial[]
  /** Those of the one selected piece, such as a lesson's time and room. */
  places: number[]
  landing?: Landing
}>()
const place = defineModel<number | undefined>({ required: true })
const { kept, selected, set, proposal } = usePlan()
const { actions } = useActions()
const nameAt = (own: number): string => readable(kept.value.sheet.variables[own].name)
const value = computed(() => kept.value.values[place.value ?? -1] ?? null)
const outsiders = computed(() => {
  const { sheet, values, isLocked } = kept.value
  const canCome = (own: number): boolean => values[own] !== landing?.values[0] && !isLocked[own]
  return landing?.movers.filter((name) => canCome(sheet.placeNamed(name))) ?? []
})

function askWhy(): void {
  if (place.value === undefined || value.value === null) return
  const demand = { place: place.value, value: value.value, isBarred: true }
  proposal.request.value = { how: 'fewest', demand }
}

function bring({ target }: Event): void {
  const list = target as HTMLSelectElement
  if (landing) set(landed(kept.value, [list.value], landing))
  list.value = ''
}
</script>

<template>
  <section class="card stack" aria-label="Selected">
    <TabStrip
      v-if="places.length > 1 && place !== undefined"
      :model-value="nameAt(place)"
      label="Part"
      :choices="places.map(nameAt)"
      @update:model-value="place = places.find((own) => nameAt(own) === $event)"
    />
    <h3 v-if="place !== undefined">
      {{ nameAt(place) }}: {{ readable(value ?? 'open') }}
      <span v-if="kept.isLocked[place]" class="chip">locked</span>
    </h3>
    <h3 v-else>{{ selected.length > 0 ? counted(selected.length, 'cell') : 'Nothing stands here' }}</h3>
    <div v-if="actions.length > 0" class="row wrap">
      <button v-if="value !== null" class="button" @click="askWhy">Why this?</button>
      <button v-for="{ label, run } in actions" :key="label" class="button" @click="run">{{ label }}</button>
    </div>
    <select v-if="outsiders.length > 0" aria-label="Bring here" value="" @change="bring">
      <option value="" disabled>Bring here…</option>
      <option v-for="name in outsiders" :key="name" :value="name">{{ readable(name) }}</option>
    </select>
    <slot />
    <TrialList v-if="trials.length > 0" class="scroll others" :trials label="Other values" tabindex="0" />
  </section>
</template>

<style scoped>
.stack {
  gap: 8px;
}
h3 {
  overflow-wrap: anywhere;
}
.chip {
  font-weight: 400;
}
.button {
  min-height: 26px;
  padding-block: 1px;
  font-size: 12.5px;
}
.others {
  max-height: 290px;
}
</style>
