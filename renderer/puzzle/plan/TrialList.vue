<script setup lang="ts">
import { Check, X } from '@lucide/vue'
import { readable, type Trial } from '@engine/window/plans'
import { counted, formatNumber } from '@engine/window/words'
import { usePlan } from './use-plan'

const MAX_NAMED = 3

/** With `namesCells` the trials are of several cells, and each says which. */
const { namesCells } = defineProps<{ trials: Trial[]; label: string; namesCells?: boolean }>()
const { kept, lit, set, proposal } = usePlan()
const nameOf = ({ place }: Trial): string => kept.value.sheet.variables[place]?.name ?? ''
const titleOf = (trial: Trial): string =>
  `${namesCells ? `${readable(nameOf(trial))}: ` : ''}${readable(trial.value)}`

function outcomeOf({ breaks, dearer }: Trial): string {
  const hidden = breaks.length - MAX_NAMED
  if (breaks.length > 0)
    return [
      ...breaks.slice(0, MAX_NAMED),
      ...(hidden > 0 ? [`And ${counted(hidden, 'more rule')}`] : []),
    ].join('\n')
  const cost = dearer === 0 ? '' : `, and ${dearer > 0 ? 'costs' : 'saves'} ${formatNumber(Math.abs(dearer))}`
  return `Breaks nothing new${cost}`
}

function askWhyNot({ place, value }: Trial): void {
  proposal.request.value = { how: 'fewest', demand: { place, value } }
}
</script>

<template>
  <ul :aria-label="label">
    <li
      v-for="trial in trials"
      :key="`${trial.place} ${trial.value}`"
      @mouseenter="lit = namesCells ? [nameOf(trial)] : []"
      @mouseleave="lit = []"
    >
      <div class="row">
        <button
          class="choice clip"
          :title="`Make it ${readable(trial.value)}`"
          @click="((lit = []), set(new Map([[trial.place, trial.value]])))"
        >
          {{ titleOf(trial) }}
        </button>
        <button
          v-if="trial.breaks.length > 0"
          class="why small"
          :aria-label="`Why not ${titleOf(trial)}?`"
          @click="((lit = []), askWhyNot(trial))"
        >
          Why not?
        </button>
      </div>
      <p class="outcome small" :class="{ fine: trial.breaks.length === 0 }" :title="trial.breaks.join('\n')">
        <component
          :is="trial.breaks.length === 0 ? Check : X"
          role="img"
          :aria-label="trial.breaks.length === 0 ? 'Fine' : 'Breaks'"
        />{{ outcomeOf(trial) }}
      </p>
    </li>
  </ul>
</template>

<style scoped>
li {
  padding: 5px 0;
  border-top: 1px solid var(--line);
}
.row {
  justify-content: space-between;
}
.choice {
  padding: 1px 9px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  font-weight: 550;
}
.choice:hover {
  background: var(--accent-soft);
}
.why {
  flex: none;
  color: var(--accent);
}
.outcome {
  display: flex;
  gap: 4px;
  margin-top: 2px;
  white-space: pre-line;
  color: var(--muted);
  overflow-wrap: anywhere;
}
.outcome svg.lucide {
  width: 13px;
  height: 13px;
  margin-top: 3px;
  color: var(--bad);
}
.fine svg.lucide {
  color: var(--good);
}
</style>
