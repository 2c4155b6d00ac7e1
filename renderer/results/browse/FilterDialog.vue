<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import type { Cell, CellTest, CellValue } from '@engine/window/jobs'
import { readable } from '@engine/window/plans'
import ModalDialog from '../../ui/ModalDialog.vue'
import TabStrip from '../../ui/TabStrip.vue'
import CellList from './CellList.vue'

const { cells } = defineProps<{ cells: readonly Cell[] }>()
const emit = defineEmits<{ add: [test: CellTest]; close: [] }>()
const chosen = shallowRef(cells[0])
const relation = ref('is')
const typed = ref<number | ''>('')

function add(value: CellValue): void {
  emit('add', { cell: chosen.value.name, value, isBarred: relation.value === 'is not' })
  emit('close')
}
</script>

<template>
  <ModalDialog title="Keep only those in which…" :width="600" @close="emit('close')">
    <div class="halves">
      <CellList v-slot="{ cell }" :cells>
        <button class="option" :aria-current="cell === chosen" @click="chosen = cell">
          <span class="clip">{{ readable(cell.name) }}</span>
        </button>
      </CellList>
      <div class="stack">
        <div class="row">
          <h3 class="clip">{{ readable(chosen.name) }}</h3>
          <TabStrip v-model="relation" class="relation" label="Relation" :choices="['is', 'is not']" />
        </div>
        <div v-if="chosen.values" class="row wrap scroll values" role="group" aria-label="Values">
          <button v-for="value in chosen.values" :key="String(value)" class="button" @click="add(value)">
            {{ value }}
          </button>
        </div>
        <form v-else class="row" @submit.prevent="add(Number(typed))">
          <input v-model.number="typed" class="field" type="number" required aria-label="Value" />
          <button class="button primary">Add the filter</button>
        </form>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: 18px;
}
[aria-current='true'] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.relation {
  flex: none;
}
.values {
  max-height: 270px;
}
.values .button {
  min-width: 38px;
}
</style>
