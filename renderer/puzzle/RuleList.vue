<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { addRule, exampleOf, shownPins, withinRange } from '@engine/window/puzzles'
import { counted } from '@engine/window/words'
import { usePointing } from '../shell/pointing'
import FoldOut from '../ui/FoldOut.vue'
import PickerDialog from '../ui/PickerDialog.vue'
import { usePuzzle } from './context'
import PinRow from './PinRow.vue'
import RuleRow from './RuleRow.vue'

const PAGE = 150

const { tab, form, fault, apply } = usePuzzle()
const pointing = usePointing()
const lists = computed(() => form.value.lists(tab.content))

const pins = computed(() => shownPins(tab.content))
const shownCount = ref(PAGE)
const isAdding = ref(false)

/** Of the rules that follow from the tables, those that need attention are always on view. */
const implied = computed(() => {
  const { off, wishes, exceptions } = tab.content
  const marked = [...wishes, ...exceptions].map(({ rule }) => rule)
  const notable = new Set([...off, ...marked, ...pointing.blamed, fault.value?.element])
  const all = [
    ...new Map(form.value.impliedRules?.(tab.content).map((rule) => [rule.id, rule])).values(),
  ].flatMap((rule) => withinRange(form.value.kinds[rule.kind], rule, lists.value).rule ?? [])
  return {
    notable: all.filter(({ id }) => notable.has(id)),
    others: all.filter(({ id }) => !notable.has(id)),
  }
})
const longestList = computed(() =>
  Math.max(tab.content.rules.length, implied.value.notable.length, pins.value.length),
)

function add(kind: string): void {
  apply((puzzle) => addRule(puzzle, kind))
  shownCount.value = Math.max(shownCount.value, tab.content.rules.length)
}

const additions = computed(() =>
  Object.entries(form.value.kinds).flatMap(([kind, { title, keywords, implied }]) =>
    implied
      ? []
      : { label: title, keywords, example: exampleOf(form.value, tab.content, kind), run: () => add(kind) },
  ),
)
</script>

<template>
  <section class="stack" aria-label="Rules">
    <div class="row">
      <h2 class="grow">Rules</h2>
      <button class="button quiet" aria-haspopup="dialog" @click="isAdding = true"><Plus />Add rule</button>
      <PickerDialog v-if="isAdding" title="Add a rule" :items="additions" @close="isAdding = false" />
    </div>
    <p v-if="tab.content.rules.length === 0" class="muted">
      Add a rule to narrow the solutions down. A star makes it a wish.
    </p>
    <ul class="stack">
      <RuleRow v-for="rule in tab.content.rules.slice(0, shownCount)" :key="rule.id" :rule :lists />
      <RuleRow v-for="rule in implied.notable.slice(0, shownCount)" :key="rule.id" :rule :lists is-implied />
      <PinRow v-for="(pin, index) in pins.slice(0, shownCount)" :key="index" :pin :index />
    </ul>
    <button v-if="longestList > shownCount" class="button quiet" @click="shownCount += PAGE">
      Show more rules
    </button>
    <FoldOut
      v-if="implied.others.length > 0"
      :title="`${counted(implied.others.length, 'more rule')} from the data`"
    >
      <ul class="stack">
        <RuleRow v-for="rule in implied.others.slice(0, shownCount)" :key="rule.id" :rule :lists is-implied />
      </ul>
      <button v-if="implied.others.length > shownCount" class="button quiet" @click="shownCount += PAGE">
        Show more rules
      </button>
    </FoldOut>
  </section>
</template>

<style scoped>
ul.stack {
  gap: 5px;
}
</style>
