<script setup lang="ts">
import { computed, ref } from 'vue'
import { caseSentence, removeException, type NameLists, type Rule } from '@engine/window/puzzles'
import { usePuzzle } from './context'

const SHOWN_AT_FIRST = 4

/** The cases of a rule that are switched off. */
const { rule } = defineProps<{ rule: Rule; lists: NameLists }>()
const { tab, form, apply } = usePuzzle()
const keys = computed(() =>
  tab.content.exceptions.filter((one) => one.rule === rule.id).map((one) => one.case),
)
const shownCount = ref(SHOWN_AT_FIRST)
</script>

<template>
  <ul v-if="keys.length > 0" class="exceptions" aria-label="Exceptions">
    <li v-for="(key, index) in keys.slice(0, shownCount)" :key="index" class="row">
      <span class="chip">left out</span>
      <s class="grow muted">{{ caseSentence(form.kinds[rule.kind], rule, lists, key) }}</s>
      <button class="button" @click="apply((puzzle) => removeException(puzzle, rule.id, key))">
        Restore
      </button>
    </li>
    <li v-if="keys.length > shownCount">
      <button class="button quiet" @click="shownCount += 50">Show more of {{ keys.length }}</button>
    </li>
  </ul>
</template>

<style scoped>
.exceptions {
  display: grid;
  gap: 3px;
  width: 100%;
}
.chip {
  flex: none;
  background: var(--warn-soft);
  color: var(--warn);
}
.button {
  min-height: 24px;
  padding-block: 0;
  font-size: 12.5px;
}
</style>
