<script setup lang="ts">
import { computed } from 'vue'
import {
  PRIORITIES,
  setCosting,
  setWeight,
  type Costing,
  type Scale,
  type Wish,
} from '@engine/window/puzzles'
import { formatNumber } from '@engine/window/words'
import NumberField from '../ui/NumberField.vue'
import { usePuzzle } from './context'

/** Without a scale, the rule is either kept or broken. */
const { wish, scale } = defineProps<{ wish: Wish; scale?: Scale }>()
const { apply } = usePuzzle()

const weight = computed({
  get: () => wish.weight,
  set: (cost) => apply((puzzle) => setWeight(puzzle, wish.rule, cost)),
})
const per = computed({
  get: () => wish.per ?? 'case',
  set: (costing) => apply((puzzle) => setCosting(puzzle, wish.rule, costing)),
})
const isCustom = computed(() => PRIORITIES.every((priority) => priority.weight !== wish.weight))
const costings = computed((): Record<Costing, string> => ({
  case: 'each time it is broken',
  unit: `for each ${scale?.unit.one} it is out by`,
  'unit squared': 'and rising, to spread misses',
}))
const examples = computed(() => {
  const [one, two, three] = [1, 2, 3].map((miss) =>
    formatNumber(wish.weight * { case: 1, unit: miss, 'unit squared': miss ** 2 }[per.value]),
  )
  return `Out by 1, 2 or 3 ${scale?.unit.many}, it costs ${one}, ${two} or ${three}.`
})
</script>

<template>
  <div class="row wrap muted cost" role="group" aria-label="What the wish costs">
    <select v-model="weight" class="field" aria-label="Priority">
      <option v-for="priority in PRIORITIES" :key="priority.weight" :value="priority.weight">
        {{ priority.title }}
      </option>
      <option v-if="isCustom" :value="weight">Your own</option>
    </select>
    costs
    <NumberField v-model="weight" label="Cost" :min="1" :max="1_000_000" />
    <select v-if="scale" v-model="per" class="field" aria-label="How a miss counts">
      <option v-for="(words, costing) in costings" :key="costing" :value="costing">{{ words }}</option>
    </select>
    <span v-else>{{ costings.case }}</span>
    <small v-if="scale && per !== 'case'">{{ examples }}</small>
  </div>
</template>

<style scoped>
.cost.row {
  width: 100%;
  margin-block: 2px;
  gap: 3px 5px;
}
.cost .field {
  width: auto;
  max-width: 100%;
  min-height: 26px;
  padding-block: 0;
  color: var(--text);
}
.cost input.field[type='number'] {
  width: 68px;
}
small {
  width: 100%;
  font-size: 12px;
}
</style>
