<script setup lang="ts">
// Beside the plan: how it stands, and what there is to know about the selection.
import { computed } from 'vue'
import { readable } from '@engine/window/plans'
import type { Picture } from '@engine/window/puzzles'
import { counted } from '@engine/window/words'
import FoldOut from '../../ui/FoldOut.vue'
import CellPanel from './CellPanel.vue'
import FlawList from './FlawList.vue'
import { isGap, type Flaw } from './flaws'
import { looksOf } from './looks'
import PlanStatus from './PlanStatus.vue'
import type { Inspection } from './use-inspection'
import { usePlan } from './use-plan'

const MAX_OPEN_LISTED = 60
const HINTS = {
  gantt: 'Drag a task to move it, or click it to ask why it is there.',
  other:
    'Click a cell to change it or to ask why, and drag one onto another to swap. Typing and pasting work too.',
}

const { picture, inspection } = defineProps<{ picture: Picture; inspection: Inspection }>()
defineEmits<{ show: [flaw: Flaw] }>()
const plan = usePlan()
const { kept, flaws, selected } = plan
const { flawsAbout } = looksOf(plan)
const { cell, about, parts, place, trials } = inspection

const isWish = ({ cost }: Flaw): boolean => cost !== undefined
const onTheDay = computed(() => (about.value ? flawsAbout(about.value) : []))
const here = computed(() => {
  const names = new Set(selected.value.map((own) => kept.value.sheet.variables[own]?.name))
  const own = flaws.value.filter((flaw) => !isGap(flaw) && flaw.cells.some((name) => names.has(name)))
  return [...new Set([...(cell.value?.about ? flawsAbout(cell.value.about) : []), ...own])]
})
/** Those of the selection come first. */
const broken = computed(() =>
  [...new Set([...here.value, ...flaws.value])].filter(
    (flaw) => !isWish(flaw) && !onTheDay.value.includes(flaw),
  ),
)
const wishes = computed(() => flaws.value.filter(isWish))
/** The open cells that the picture has no place for. */
const unplaced = computed(() => {
  const { sheet, values } = kept.value
  const drawn = new Set(picture.kind === 'grid' ? picture.cells.flat().map(({ variable }) => variable) : [])
  return sheet.variables.filter(({ name, index }) => values[index] === null && !drawn.has(name))
})
</script>

<template>
  <PlanStatus />
  <div v-if="onTheDay.length > 0" :key="JSON.stringify(about)" class="card">
    <FlawList :flaws="onTheDay" label="On this day" is-open />
  </div>
  <FlawList :flaws="broken" label="Broken rules" @show="$emit('show', $event)" />
  <CellPanel
    v-if="selected.length > 0 || cell?.landing"
    v-model="place"
    :trials
    :places="parts"
    :landing="cell?.landing"
  >
    <FlawList :flaws="here.filter(isWish)" label="Given up here" />
  </CellPanel>
  <p v-else-if="flaws.every(isWish)" class="muted small">
    {{ picture.kind === 'gantt' ? HINTS.gantt : HINTS.other }}
  </p>
  <FoldOut v-if="unplaced.length > 0" title="Not placed yet" open>
    <div class="row wrap">
      <button
        v-for="{ name, index } in unplaced.slice(0, MAX_OPEN_LISTED)"
        :key="index"
        class="chip"
        @click="selected = [index]"
      >
        {{ readable(name) }}
      </button>
      <span v-if="unplaced.length > MAX_OPEN_LISTED" class="muted small"
        >and {{ unplaced.length - MAX_OPEN_LISTED }} more</span
      >
    </div>
  </FoldOut>
  <FoldOut v-if="wishes.length > 0" :title="`${counted(wishes.length, 'wish', 'wishes')} given up`">
    <FlawList :flaws="wishes" label="Wishes given up" @show="$emit('show', $event)" />
  </FoldOut>
</template>
