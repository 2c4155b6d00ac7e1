<script setup lang="ts">
import { computed } from 'vue'
import { forms, type FormName } from '@engine/window/puzzles'
import {
  gridKind,
  MAX_HEADING_ROW,
  openableKinds,
  SEPARATORS,
  tableKinds,
  type Layout,
  type Part,
} from '@engine/window/tables'
import { asSentence } from '../../results/verdict'

/** With a `form`, only its tables can be chosen. */
const { part, form } = defineProps<{ part: Part; layout?: Layout; form?: FormName; hasOthers: boolean }>()
const emit = defineEmits<{
  kind: [kind: Part['kind']]
  headingRow: [row: number]
  separator: [separator: string]
}>()

const kinds = computed(() =>
  form ? tableKinds.filter((kind) => kind.form === form) : [...openableKinds, gridKind],
)
const formNames = computed(() => [...new Set(kinds.value.map((kind) => kind.form))])
const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value

function chooseKind(id: string): void {
  emit(
    'kind',
    kinds.value.find((kind) => kind.id === id),
  )
}
</script>

<template>
  <div class="row wrap choices">
    <label class="row">
      <span class="muted">Read as</span>
      <select aria-label="Read as" :value="part.kind?.id ?? ''" @change="chooseKind(valueOf($event))">
        <option value="" :disabled="!hasOthers">{{ hasOthers ? 'Left out' : 'Choose…' }}</option>
        <optgroup v-for="name in formNames" :key="name" :label="forms[name].title">
          <option v-for="{ id, title } in kinds.filter((kind) => kind.form === name)" :key="id" :value="id">
            {{ title }}
          </option>
        </optgroup>
      </select>
    </label>
    <label v-if="layout" class="row">
      <span class="muted">Headings</span>
      <select
        aria-label="Headings"
        :value="layout.headingRow"
        @change="emit('headingRow', Number(valueOf($event)))"
      >
        <option :value="-1">None</option>
        <option v-for="({ line }, row) in part.sheet.rows.slice(0, MAX_HEADING_ROW)" :key="line" :value="row">
          Line {{ line }}
        </option>
      </select>
    </label>
    <label v-if="part.sheet.separator" class="row">
      <span class="muted">Cells parted by</span>
      <select
        aria-label="Cells parted by"
        :value="part.sheet.separator"
        @change="emit('separator', valueOf($event))"
      >
        <option v-for="(separator, name) in SEPARATORS" :key="name" :value="separator">
          {{ asSentence(name) }}
        </option>
      </select>
    </label>
    <slot />
  </div>
</template>

<style scoped>
.choices.row {
  gap: 6px 18px;
}
select {
  max-width: 170px;
}
</style>
