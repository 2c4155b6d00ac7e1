<script setup lang="ts">
// The ways from the solver's answer to a plan of one's own.
import { FolderOpen, Pencil, Pin } from '@lucide/vue'
import { keepPlan, startPlan } from '@engine/window/plans'
import type { Shown } from '@engine/window/puzzles'
import { usePuzzle, type Edit } from '../context'
import type { PlanFiles } from './use-plan-files'

/** `values` are those of the solution on view, if it answers the puzzle as it is now. */
const { values } = defineProps<{
  values?: readonly Shown[]
  hasPlan: boolean
  /** The user has clicked the solution, which cannot be changed. */
  wasTouched: boolean
  files: PlanFiles
}>()
const emit = defineEmits<{ show: [] }>()
const { form, apply } = usePuzzle()

function take(edit: Edit): void {
  apply(edit)
  emit('show')
}
const keep = (): void => values && take((puzzle) => keepPlan(puzzle, values))
</script>

<template>
  <div class="bar">
    <p v-if="wasTouched && values" class="hint muted small">
      To change a cell, or to ask why it is so, keep this first.
    </p>
    <button v-if="hasPlan" class="button" @click="emit('show')">Back to my plan</button>
    <template v-else>
      <button class="button quiet" @click="take(startPlan)"><Pencil />Fill it in by hand</button>
      <button v-if="form.isPlanning" class="button quiet" @click="files.open">
        <FolderOpen />Open a plan…
      </button>
    </template>
    <span class="grow" />
    <button
      class="button"
      :class="form.isPlanning ? 'primary' : 'quiet'"
      title="Save it with the rules, change it by hand and hand it out"
      :disabled="!values"
      @click="keep"
    >
      <Pin />{{ hasPlan ? 'Keep this instead' : form.isPlanning ? 'Keep this plan' : 'Keep this' }}
    </button>
  </div>
</template>

<style scoped>
.bar {
  flex-wrap: wrap;
  border-top: 1px solid var(--line);
  border-bottom: 0;
}
.hint {
  flex-basis: 100%;
  text-align: right;
}
</style>
