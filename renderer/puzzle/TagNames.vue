<script setup lang="ts">
import { computed } from 'vue'
import { renameTag, rowsIn, tagsInEntry, type Entry, type Table } from '@engine/window/puzzles'
import { counted } from '@engine/window/words'
import FoldOut from '../ui/FoldOut.vue'
import { usePuzzle } from './context'
import EntryField from './EntryField.vue'

const NAME: Entry = { key: 'name', title: 'Name', type: 'text' }
const MAX_LISTED = 200

/** The skills, teachers or machines that a table's cells hold. Each can be renamed in all of them at once. */
const { table } = defineProps<{ table: Table }>()
const { tab, form, tryEdit } = usePuzzle()

const kinds = computed(() =>
  Object.entries(form.value.tags ?? {}).flatMap(([noun, { title, called = noun }]) => {
    const rows = title ? rowsIn(tab.content, table.key) : []
    const held = rows.flatMap((row) =>
      table.columns.slice(1).flatMap((column) => tagsInEntry(column, row[column.key], noun)),
    )
    return title && held.length > 0 ? { noun, called, title, names: [...new Set(held)] } : []
  }),
)
const heading = computed(
  () => `Rename ${kinds.value.map(({ title }) => title.toLowerCase()).join(' or ')} everywhere`,
)
</script>

<template>
  <FoldOut v-if="kinds.length > 0" :title="heading" class="tags">
    <div
      v-for="{ noun, called, title, names } in kinds"
      :key="noun"
      class="names"
      role="group"
      :aria-label="title"
    >
      <span v-if="kinds.length > 1" class="muted small title">{{ title }}</span>
      <EntryField
        v-for="(name, index) in names.slice(0, MAX_LISTED)"
        :key="index"
        :entry="NAME"
        :value="name"
        :label="`Rename the ${called} ${name}`"
        :commit="(to) => tryEdit((puzzle) => renameTag(puzzle, noun, name, String(to)))"
      />
      <p v-if="names.length > MAX_LISTED" class="muted title">
        And {{ counted(names.length - MAX_LISTED, 'other') }}.
      </p>
    </div>
  </FoldOut>
</template>

<style scoped>
.tags.fold {
  padding-top: 0;
  border-top: 0;
  gap: 6px;
}
.names {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
  gap: 4px;
  padding-right: 34px;
}
.title {
  grid-column: 1 / -1;
  padding-left: 10px;
}
</style>
