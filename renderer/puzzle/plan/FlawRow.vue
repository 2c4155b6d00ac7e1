<script setup lang="ts">
import { computed, ref } from 'vue'
import { readable } from '@engine/window/plans'
import { drop } from '@engine/window/puzzles'
import { formatNumber } from '@engine/window/words'
import { useJob } from '../../results/use-job'
import { asSentence } from '../../results/verdict'
import { usePuzzle } from '../context'
import { isGap, type Flaw } from './flaws'
import TrialList from './TrialList.vue'
import { usePlan } from './use-plan'

const MAX_CELLS_NAMED = 4

const { flaw, isOpen } = defineProps<{ flaw: Flaw; isOpen?: boolean }>()
defineEmits<{ show: [] }>()
const { apply } = usePuzzle()
const { source, kept, values, lit, proposal } = usePlan()
const showsMends = ref(isOpen)
const mends = useJob('trials', () => {
  const { isLocked } = kept.value
  if (!showsMends.value || flaw.rule === undefined || proposal.values.value) return undefined
  return {
    source: source.value,
    plan: { values: kept.value.values, isLocked },
    about: { rule: flaw.rule, key: flaw.key },
  }
})
/** Where few cells are to blame, what they hold says what is wrong. */
const finding = computed(() => {
  if (flaw.finding ?? (flaw.cost !== undefined || flaw.cells.length > MAX_CELLS_NAMED || isGap(flaw)))
    return flaw.finding && asSentence(flaw.finding)
  const valueOf = (name: string): string =>
    readable(values.value[kept.value.sheet.placeNamed(name)] ?? 'open')
  return flaw.cells.map((name) => `${readable(name)}: ${valueOf(name)}`).join('; ')
})
const point = (isOn: boolean): void => void (lit.value = isOn && !isGap(flaw) ? flaw.cells : [])

function allow({ rule = '', key = {} }: Flaw): void {
  point(false)
  apply((puzzle) => drop(puzzle, [{ id: rule, cases: Object.keys(key).length > 0 ? [{ key }] : undefined }]))
}
</script>

<template>
  <li :class="flaw.cost === undefined ? 'broken' : 'wish'">
    <button
      class="sentence"
      @click="$emit('show')"
      @mouseenter="point(true)"
      @focus="point(true)"
      @mouseleave="point(false)"
      @blur="point(false)"
    >
      {{ flaw.label }}
    </button>
    <p v-if="finding || flaw.cost" class="small muted">
      {{ [finding, flaw.cost && `Costs ${formatNumber(flaw.cost)}`].filter(Boolean).join('. ') }}
    </p>
    <p v-if="flaw.rule !== undefined && !proposal.values.value" class="row small links">
      <button :aria-expanded="showsMends" @click="showsMends = !showsMends">
        {{ isGap(flaw) ? 'Who could cover?' : 'What would help?' }}
      </button>
      <button v-if="flaw.cost === undefined" title="Make an exception to the rule" @click="allow(flaw)">
        Allow it
      </button>
    </p>
    <template v-if="mends.result && !mends.isRunning">
      <TrialList
        v-if="mends.result.length > 0"
        :trials="mends.result"
        label="Changes that would help"
        names-cells
      />
      <p v-else class="small muted">No change of one unlocked cell helps.</p>
    </template>
  </li>
</template>

<style scoped>
li {
  position: relative;
  padding: 3px 0 3px 16px;
  overflow-wrap: anywhere;
}
/* The mark that its cells have in the plan. */
li::before {
  content: '';
  position: absolute;
  top: 8px;
  left: 0;
  width: 9px;
  height: 9px;
  background: var(--bad);
  clip-path: polygon(0 0, 100% 0, 100% 100%);
}
.wish::before {
  background: var(--warn);
}
.sentence {
  line-height: 1.35;
}
.sentence:hover {
  text-decoration: underline;
}
.links {
  gap: 14px;
  color: var(--accent);
}
</style>
