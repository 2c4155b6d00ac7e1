<script setup lang="ts">
import { Lock } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed } from 'vue'
import { lockPlanBefore, readable } from '@engine/window/plans'
import { isDate } from '@engine/window/puzzles'
import { usePuzzle } from '../context'
import { usePlan } from './use-plan'

const { apply } = usePuzzle()
const { kept, selected } = usePlan()
const dateAt = (place: number): string | undefined => kept.value.sheet.dateAt(place, kept.value.values)
const hasDates = computed(() => kept.value.values.some((_, place) => dateAt(place)))
const suggested = computed(() => (selected.value.length > 0 ? dateAt(selected.value[0]) : undefined))
const lock = (date?: string): void => apply((puzzle) => lockPlanBefore(puzzle, date), 'lock before')

function onInput({ target }: Event): void {
  const { value } = target as HTMLInputElement
  if (isDate(value)) lock(value)
}
</script>

<template>
  <PopoverRoot v-if="hasDates || kept.lockedBefore">
    <PopoverTrigger class="button quiet" :class="{ on: kept.lockedBefore }">
      <Lock />{{ kept.lockedBefore ? `Before ${readable(kept.lockedBefore)}` : 'Lock the past' }}
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="floating" align="start" :side-offset="4" :collision-padding="8">
        <div class="stack past">
          <label class="row"
            >Lock everything before
            <input class="field" type="date" :value="kept.lockedBefore" @input="onInput"
          /></label>
          <div v-if="suggested || kept.lockedBefore" class="row">
            <button
              v-if="suggested && suggested !== kept.lockedBefore"
              class="button"
              @click="lock(suggested)"
            >
              Before {{ readable(suggested) }}
            </button>
            <button v-if="kept.lockedBefore" class="button" @click="lock()">Unlock the past</button>
          </div>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.button.quiet.on {
  background: var(--accent-soft);
  color: var(--accent);
}
.past {
  padding: 8px;
}
</style>
