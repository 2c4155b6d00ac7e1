<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next'
import { computed } from 'vue'
import { unusedName } from '@engine/circuit/drawing/drawing'
import type { Blank, Field } from '@engine/puzzles/rules/fields'
import { counted } from '@engine/words'
import { usePointing } from '../shell/pointing'
import FoldOut from '../ui/FoldOut.vue'
import IconButton from '../ui/IconButton.vue'
import MenuButton from '../ui/MenuButton.vue'
import { usePuzzle } from './context'
import RuleRow from './RuleRow.vue'

const MAX_LISTED = 150

const { tab, form, fault } = usePuzzle()
const pointing = usePointing()
const lists = computed(() => form.value.lists(tab.content))

/** Of the rules that follow from the tables, those that need attention are always on view. */
const implied = computed(() => {
  const { off, wishes } = tab.content
  const notable = new Set([
    ...off,
    ...wishes.map(({ rule }) => rule),
    ...pointing.blamed,
    fault.value?.element,
  ])
  const all = [...new Map(form.value.impliedRules?.(tab.content).map((rule) => [rule.id, rule])).values()]
  return {
    notable: all.filter(({ id }) => notable.has(id)),
    others: all.filter(({ id }) => !notable.has(id)),
  }
})

function addRule(kind: string, fields: Record<string, Field>): void {
  let picked = 0
  const initialOf = (field: Field): Blank => {
    if (field.type === 'name') return lists.value[field.list].items[picked++]?.name ?? ''
    return field.type === 'number'
      ? field.initial
      : field.type === 'option'
        ? field.options[0]
        : field.type === 'names'
          ? []
          : ''
  }
  const id = unusedName(kind, (taken) => tab.content.rules.some((rule) => rule.id === taken), '-')
  tab.edit(({ rules }) =>
    rules.push({
      id,
      kind,
      ...Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, initialOf(field)])),
    }),
  )
}

const additions = computed(() =>
  Object.entries(form.value.kinds).flatMap(([kind, { title, fields, implied }]) =>
    implied ? [] : { label: title, run: () => addRule(kind, fields) },
  ),
)
</script>

<template>
  <section class="stack" aria-label="Rules">
    <div class="row">
      <h2 class="grow">Rules</h2>
      <MenuButton label="Add rule" :icon="Plus" :items="additions" />
    </div>
    <p v-if="tab.content.rules.length === 0" class="muted">
      Add a rule to narrow the solutions down. A star makes it a wish.
    </p>
    <ul class="stack">
      <RuleRow v-for="rule in tab.content.rules" :key="rule.id" :rule :lists />
      <RuleRow v-for="rule in implied.notable.slice(0, MAX_LISTED)" :key="rule.id" :rule :lists is-implied />
      <li
        v-for="({ name, value }, index) in tab.content.pins"
        :key="name"
        class="card row pin"
        :class="{ blamed: pointing.blamed.includes(`pin:${name}`) }"
      >
        <span class="grow">{{ name }} is pinned to {{ value }}</span>
        <IconButton
          :icon="X"
          :label="`Unpin ${name}`"
          @click="tab.edit(({ pins }) => pins.splice(index, 1))"
        />
      </li>
    </ul>
    <FoldOut
      v-if="implied.others.length > 0"
      :title="`${counted(implied.others.length, 'more rule')} from the data`"
    >
      <ul class="stack">
        <RuleRow v-for="rule in implied.others.slice(0, MAX_LISTED)" :key="rule.id" :rule :lists is-implied />
      </ul>
      <p v-if="implied.others.length > MAX_LISTED" class="muted">The first {{ MAX_LISTED }} are shown.</p>
    </FoldOut>
  </section>
</template>

<style scoped>
ul.stack {
  gap: 5px;
}
.pin {
  padding: 3px 5px 3px 12px;
}
.blamed {
  border-color: var(--bad);
}
</style>
