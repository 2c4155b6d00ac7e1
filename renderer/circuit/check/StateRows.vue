<script setup lang="ts">
import { computed, ref } from 'vue'
import { rowsOf, type StateTable } from '@engine/window/synthesis'
import { formatNumber } from '@engine/window/words'

const ROWS_AT_A_TIME = 300

const { table, present } = defineProps<{ table: StateTable; present: number | undefined }>()
const shown = ref(ROWS_AT_A_TIME)
const rows = computed(() => rowsOf(table))
const parts = computed(() => {
  const registers = table.registers.map(({ name }) => name)
  return [
    { title: 'Present', names: registers },
    { title: 'Inputs', names: table.inputs },
    { title: 'Next', names: registers },
    { title: 'Outputs', names: table.outputs.map(({ name }) => name) },
  ]
})
</script>

<template>
  <div class="rows scroll cued" tabindex="0" role="group" aria-label="Table of the states">
    <table class="data">
      <thead>
        <tr>
          <template v-for="{ title, names } in parts" :key="title">
            <th v-if="names.length > 0" :colspan="names.length" class="first" scope="colgroup">
              {{ title }}
            </th>
          </template>
        </tr>
        <tr>
          <template v-for="{ title, names } in parts" :key="title">
            <th v-for="(name, at) in names" :key="at" :class="{ first: at === 0 }" scope="col">{{ name }}</th>
          </template>
        </tr>
      </thead>
      <tbody class="mono">
        <tr
          v-for="(row, index) in rows.slice(0, shown)"
          :key="index"
          :aria-current="table.transitions[index].from === present || undefined"
        >
          <template v-for="(words, part) in row" :key="part">
            <td v-for="(word, at) in words" :key="at" :class="{ first: at === 0 }">{{ word }}</td>
          </template>
        </tr>
      </tbody>
    </table>
    <button v-if="rows.length > shown" class="button quiet" @click="shown += ROWS_AT_A_TIME">
      Show more of the {{ formatNumber(rows.length) }} rows
    </button>
  </div>
  <p class="muted small">An x is an input that does not matter. The present state’s rows are bold.</p>
</template>

<style scoped>
.rows {
  max-height: 60vh;
}
thead {
  position: sticky;
  top: 0;
  background: var(--surface);
}
table.data :is(th, td) {
  padding-inline: 5px;
  text-align: center;
}
.first:not(:first-child) {
  border-left: 1px solid var(--line-strong);
}
[aria-current] {
  background: var(--accent-soft);
  font-weight: 700;
}
</style>
