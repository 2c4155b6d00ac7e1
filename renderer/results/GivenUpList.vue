<script setup lang="ts">
import { computed, ref } from 'vue'
import { extentOf, namedCasesOf, type BrokenCase, type GivenUp } from '@engine/window/jobs'
import { counted, formatNumber } from '@engine/window/words'

const WISHES_AT_FIRST = 20
const CASES_AT_FIRST = 3
const MORE = 50

const { wishes } = defineProps<{ wishes: GivenUp[] }>()
/** The cases under the pointer or the focus, whose cells the picture lights up. */
const emit = defineEmits<{ point: [cases: BrokenCase[]] }>()
const wishCount = ref(WISHES_AT_FIRST)
const caseCounts = ref(new Map<string, number>())

const shown = computed(() =>
  wishes
    .toSorted((a, b) => b.cost - a.cost)
    .slice(0, wishCount.value)
    .map((wish) => {
      const all = namedCasesOf(wish)
      const cases = all.slice(0, caseCounts.value.get(wish.label) ?? CASES_AT_FIRST)
      return { wish, cases, hidden: all.length - cases.length }
    }),
)
const pointAt = (cases: BrokenCase[] = []): Record<string, () => void> => ({
  mouseenter: () => emit('point', cases),
  focus: () => emit('point', cases),
  mouseleave: () => emit('point', []),
  blur: () => emit('point', []),
})
</script>

<template>
  <ul class="card scroll given-up" tabindex="0" aria-label="Wishes given up">
    <li v-for="{ wish, cases, hidden } in shown" :key="wish.label">
      <p class="line" tabindex="0" v-on="pointAt(wish.cases)">
        <span class="grow">
          <span class="muted flagged">Given up{{ extentOf(wish) && ` (${extentOf(wish)})` }}:</span>
          {{ wish.label }}
        </span>
        <b>costs {{ formatNumber(wish.cost) }}</b>
      </p>
      <p v-for="one in cases" :key="one.label" class="line case small" tabindex="0" v-on="pointAt([one])">
        <span class="grow">
          {{ one.finding ?? one.label }}
          <span v-if="!one.finding && extentOf(one)" class="muted">({{ extentOf(one) }})</span>
        </span>
        <span class="muted">costs {{ formatNumber(one.cost) }}</span>
      </p>
      <button
        v-if="hidden > 0"
        class="more case small"
        @click="caseCounts.set(wish.label, cases.length + MORE)"
      >
        And {{ counted(hidden, 'more case') }}
      </button>
    </li>
    <li v-if="wishes.length > wishCount">
      <button class="more small" @click="wishCount += MORE">
        And {{ counted(wishes.length - wishCount, 'more wish', 'more wishes') }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
.given-up.card {
  flex: none;
  max-height: 168px;
  padding: 6px;
}
.line,
.more {
  padding: 1px 6px;
  border-radius: 5px;
}
.line {
  display: flex;
  gap: 12px;
  overflow-wrap: anywhere;
}
.line > :last-child {
  flex: none;
  font-variant-numeric: tabular-nums;
}
.line:hover,
.line:focus {
  background: var(--warn-soft);
}
b {
  font-weight: 600;
}
/* The mark that its cells have in the picture. */
.flagged::before {
  content: '';
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 7px;
  background: var(--bad);
  clip-path: polygon(0 0, 100% 0, 100% 100%);
}
.case {
  padding-left: 22px;
}
.more {
  color: var(--accent);
}
</style>
