<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, nextTick, reactive, ref, useTemplateRef, watch } from 'vue'
import { addRule, exampleOf, shownPins, withinRange, type Rule, type Wish } from '@engine/window/puzzles'
import { counted, formatNumber } from '@engine/window/words'
import { usePointing } from '../shell/pointing'
import FoldOut from '../ui/FoldOut.vue'
import type { MenuItem } from '../ui/menu-item'
import PickerDialog from '../ui/PickerDialog.vue'
import { usePuzzle } from './context'
import PinRow from './PinRow.vue'
import RuleRow from './RuleRow.vue'
import { useRuleFilter } from './use-rule-filter'

const PAGE = 30
/** A longer list can be searched. */
const MOST_AT_A_GLANCE = 12

const { tab, form, fault, apply } = usePuzzle()
const pointing = usePointing()
const list = useTemplateRef('list')
const lists = computed(() => form.value.lists(tab.content))
const shownCount = ref(PAGE)
const isAdding = ref(false)
/** What is typed to find a kind of rule. The puzzle's own names in it go into the new rule. */
const search = ref('')
watch(isAdding, () => (search.value = ''))
/** The rules that were added here stay on view, though they are at the end of a long list. Each has its suggested blanks. */
const added = reactive(new Map<string, Set<string>>())
/** What each rule cost when its star was taken off. */
const formerWishes = new Map<string, Wish>()

const implied = computed(() =>
  [...new Map(form.value.impliedRules?.(tab.content).map((rule) => [rule.id, rule])).values()].flatMap(
    (rule) => withinRange(form.value.kinds[rule.kind], rule, lists.value).rule ?? [],
  ),
)
const all = computed((): Rule[] => [...tab.content.rules, ...implied.value])
const { query, scope, scopes, isActive, lets, clear } = useRuleFilter(all, lists)
watch([query, scope], () => (shownCount.value = PAGE))
watch(
  () => pointing.sought,
  (sought) => sought && !lets(sought.element) && clear(),
)

const urgent = computed(
  () =>
    new Set([
      ...pointing.blamed.slice(0, PAGE),
      fault.value?.element,
      pointing.sought?.element,
      ...added.keys(),
    ]),
)
/** The rules that follow from the tables are folded away, unless they need attention or are searched for. */
const folded = computed(() => {
  const { off, wishes, exceptions } = tab.content
  const marked = [...wishes, ...exceptions].map(({ rule }) => rule)
  const notable = new Set([...off, ...marked, ...pointing.blamed, ...urgent.value])
  return new Set(isActive.value ? [] : implied.value.filter(({ id }) => !notable.has(id)))
})
const found = computed(() => ({
  rules: all.value.filter((rule) => !folded.value.has(rule) && lets(rule.id)),
  pins: shownPins(tab.content)
    .map((pin, index) => ({ id: pin.id, pin, index }))
    .filter(({ id }) => lets(id)),
}))
const pageOf = <Item extends { id: string }>(items: Item[]): Item[] =>
  items.filter(({ id }, place) => place < shownCount.value || urgent.value.has(id))
const shown = computed(() => ({ rules: pageOf(found.value.rules), pins: pageOf(found.value.pins) }))
const foundCount = computed(() => found.value.rules.length + found.value.pins.length)
const hiddenCount = computed(() => foundCount.value - shown.value.rules.length - shown.value.pins.length)
const isSearchable = computed(
  () => isActive.value || foundCount.value > MOST_AT_A_GLANCE || folded.value.size > PAGE,
)

async function add(kind: string, typed: string): Promise<void> {
  const before = tab.content.rules.length
  apply((puzzle) => addRule(puzzle, kind, typed))
  const rule = tab.content.rules.at(before)
  if (!rule) return
  // A name that was typed in the search is the user's own choice.
  const unsearched = addRule(tab.content, kind).puzzle.rules[before + 1]
  const suggested = Object.keys(unsearched).filter(
    (name) => JSON.stringify(unsearched[name]) === JSON.stringify(rule[name]),
  )
  added.set(rule.id, new Set(suggested))
  await nextTick()
  list.value?.children[shown.value.rules.indexOf(rule)]?.scrollIntoView({ block: 'nearest' })
}

const additions = computed((): MenuItem[] => {
  const { kinds, topics = {} } = form.value
  const typed = search.value
  const topicOf = new Map(Object.entries(topics).flatMap(([topic, own]) => own.map((kind) => [kind, topic])))
  return [...new Set([...topicOf.keys(), ...Object.keys(kinds)])]
    .filter((kind) => !kinds[kind].implied)
    .map((kind) => ({
      label: kinds[kind].title,
      keywords: kinds[kind].keywords,
      topic: topicOf.get(kind) ?? (topicOf.size > 0 ? 'Others' : undefined),
      example: exampleOf(form.value, tab.content, kind, typed),
      run: () => add(kind, typed),
    }))
})
</script>

<template>
  <section class="stack" aria-label="Rules">
    <div class="row tools">
      <h2 class="grow">Rules</h2>
      <button class="button" aria-haspopup="dialog" @click="isAdding = true"><Plus />Add rule</button>
      <PickerDialog
        v-if="isAdding"
        v-model:query="search"
        title="Add a rule"
        :items="additions"
        @close="isAdding = false"
      />
    </div>
    <div v-if="isSearchable" class="row" role="search">
      <input
        v-model="query"
        class="field grow"
        type="search"
        aria-label="Search the rules"
        placeholder="Search the rules"
      />
      <select v-model="scope" class="field scope" aria-label="Rules to show">
        <option v-for="{ title, ids } in scopes" :key="title" :value="title">
          {{ title }} ({{ formatNumber(ids.length) }})
        </option>
      </select>
    </div>
    <p v-if="isActive" class="row muted small" aria-live="polite">
      <span class="grow">{{
        foundCount === 0 ? 'No rule matches' : `${counted(foundCount, 'rule')} found`
      }}</span>
      <button class="link" @click="clear">Show all</button>
    </p>
    <p v-else-if="tab.content.rules.length === 0" class="muted">
      Add a rule to narrow the solutions down. A star makes it a wish.
    </p>
    <ul ref="list" class="stack">
      <RuleRow
        v-for="rule in shown.rules"
        :key="rule.id"
        :rule
        :lists
        :former-wishes
        :suggested="added.get(rule.id)"
        :is-implied="implied.includes(rule)"
      />
      <PinRow v-for="{ pin, index } in shown.pins" :key="index" :pin :index />
    </ul>
    <button v-if="hiddenCount > 0" class="button quiet" @click="shownCount *= 2">
      Show more rules ({{ formatNumber(hiddenCount) }} left)
    </button>
    <FoldOut v-if="folded.size > 0" :title="`${counted(folded.size, 'more rule')} from the data`">
      <ul class="stack">
        <RuleRow v-for="rule in pageOf([...folded])" :key="rule.id" :rule :lists :former-wishes is-implied />
      </ul>
      <button v-if="folded.size > shownCount" class="button quiet" @click="shownCount *= 2">
        Show more rules
      </button>
    </FoldOut>
  </section>
</template>

<style scoped>
ul.stack {
  gap: 5px;
}
.scope.field {
  width: 42%;
  text-overflow: ellipsis;
}
.link {
  color: var(--accent);
}
</style>
