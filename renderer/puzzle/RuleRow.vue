<script setup lang="ts">
import { CircleHelp, Star, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import {
  makeWish,
  piecesOf,
  removeRule,
  scaleOf,
  sentenceOf,
  setBlank,
  setWeight,
  switchRule,
  type Blank,
  type NameLists,
  type Rule,
  type Wish,
} from '@engine/window/puzzles'
import { usePointing } from '../shell/pointing'
import IconButton from '../ui/IconButton.vue'
import { usePuzzle } from './context'
import { customEditors } from './custom-editors'
import FaultNote from './FaultNote.vue'
import RuleBlank from './RuleBlank.vue'
import RuleExceptions from './RuleExceptions.vue'
import WishCost from './WishCost.vue'

/** An implied rule follows from the tables: it can be switched off or wished for, but not edited. */
const { rule, lists, formerWishes, suggested } = defineProps<{
  rule: Rule
  lists: NameLists
  formerWishes: Map<string, Wish>
  /** The blanks of a new rule that the user has not chosen. */
  suggested?: Set<string>
  isImplied?: boolean
}>()
const { tab, form, fault, apply } = usePuzzle()
const pointing = usePointing()
const kind = computed(() => form.value.kinds[rule.kind])
const isOn = computed(() => !tab.content.off.includes(rule.id))
const wish = computed(() => tab.content.wishes.findLast((one) => one.rule === rule.id))
const sentence = computed(() => sentenceOf(kind.value, rule, lists, wish.value !== undefined))
const isBlamed = computed(() => pointing.blamed.includes(rule.id))
const ownFault = computed(() => (fault.value?.element === rule.id ? fault.value : undefined))
const guide = computed(() => customEditors[tab.content.form]?.guide)
const showsGuide = ref(false)

function fill(name: string, blank: Blank): void {
  suggested?.delete(name)
  apply((puzzle) => setBlank(puzzle, rule.id, name, blank), `${rule.id} ${name}`)
}

function toggleWish(): void {
  if (wish.value) formerWishes.set(rule.id, wish.value)
  apply((puzzle) =>
    wish.value ? setWeight(puzzle, rule.id, undefined) : makeWish(puzzle, rule.id, formerWishes.get(rule.id)),
  )
}
</script>

<template>
  <li
    class="card rule"
    :class="{ off: !isOn, blamed: isBlamed, lit: pointing.at === rule.id }"
    :aria-label="sentence"
    :data-element="rule.id"
    @mouseenter="pointing.at = rule.id"
    @mouseleave="pointing.at = undefined"
    @focusin="pointing.at = rule.id"
  >
    <input
      type="checkbox"
      aria-label="In force"
      :checked="isOn"
      @change="apply((puzzle) => switchRule(puzzle, rule.id, !isOn))"
    />
    <div class="grow row wrap words">
      <span v-if="isImplied">{{ sentence }}</span>
      <template v-for="(piece, index) in piecesOf(kind, rule, wish !== undefined)" v-else :key="index">
        <span v-if="'words' in piece">{{ piece.words }}</span>
        <RuleBlank
          v-else
          :field="piece.field"
          :label="piece.name"
          :lists
          :is-suggested="suggested?.has(piece.name)"
          :is-wrong="ownFault?.span?.field === piece.name"
          :model-value="rule[piece.name]"
          @update:model-value="fill(piece.name, $event)"
        />
      </template>
      <span v-if="isBlamed" class="chip bad">{{ pointing.areBroken ? 'broken' : 'clashes' }}</span>
      <WishCost v-if="wish && isOn" :wish :scale="scaleOf(form, tab.content, rule.kind)" />
      <FaultNote v-if="ownFault" :fault="ownFault" />
      <component :is="guide" v-if="showsGuide" :puzzle="tab.content" />
      <RuleExceptions v-if="isOn" :rule :lists />
    </div>
    <IconButton
      v-if="guide"
      :icon="CircleHelp"
      label="Syntax guide"
      :aria-pressed="showsGuide"
      @click="showsGuide = !showsGuide"
    />
    <IconButton :icon="Star" label="Only a wish" :aria-pressed="wish !== undefined" @click="toggleWish" />
    <IconButton
      v-if="!isImplied"
      :icon="X"
      label="Remove the rule"
      @click="apply((puzzle) => removeRule(puzzle, rule.id))"
    />
  </li>
</template>

<style scoped>
.rule {
  display: flex;
  align-items: flex-start;
  padding: 5px 5px 5px 11px;
}
.rule > input {
  margin: 8px 10px 0 0;
}
.words.row {
  min-height: 30px;
  padding-block: 2px;
  margin-right: 6px;
  gap: 3px 5px;
  overflow-wrap: anywhere;
}
.off .words {
  color: var(--muted);
  text-decoration: line-through;
}
.lit {
  border-color: var(--accent);
}
.blamed {
  border-color: var(--bad);
}
</style>
