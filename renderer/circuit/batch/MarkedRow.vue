<script setup lang="ts">
import { computed } from 'vue'
import { notesOn } from '@engine/window/circuits'
import { listed } from '@engine/window/words'
import RemarkList from '../../results/RemarkList.vue'
import OutputChips from '../check/OutputChips.vue'
import { outputsOf, type Row } from './rows'

const OUTPUTS_SHOWN = 12

const { row, shared } = defineProps<{ row: Row; shared: readonly string[] }>()
const emit = defineEmits<{ open: []; choose: [circuit: string] }>()
const mark = computed(() => (row.verdict === 'waiting' ? undefined : row.mark))
const circuit = computed({
  get: () => row.chosen ?? row.mark?.circuit ?? '',
  set: (name) => emit('choose', name),
})
/** A lone output has the row's own verdict. Of very many, those that are wrong come first. */
const outputs = computed(() => {
  const all = outputsOf(mark.value)
  if (all.length <= OUTPUTS_SHOWN) return all.length > 1 ? all : []
  return all.toSorted((a, b) => Number(a.status === 'equivalent') - Number(b.status === 'equivalent'))
})
const ownRemarks = computed(() =>
  row.remarks.filter(({ line, message }) => line || !shared.includes(message)),
)
const sharedNumbers = computed(() =>
  shared.flatMap((text, place) =>
    row.remarks.some(({ message }) => message === text) ? String(place + 1) : [],
  ),
)
const offersChoice = computed(() => (row.mark?.circuits.length ?? 0) > 1)
</script>

<template>
  <tr>
    <td>
      <button class="link" @click="emit('open')">{{ row.name }}</button>
      <select v-if="offersChoice" v-model="circuit" :aria-label="`Circuit of ${row.name}`">
        <option value="" disabled>Choose a circuit</option>
        <option v-for="name in row.mark?.circuits" :key="name" :value="name">{{ name }}</option>
      </select>
    </td>
    <td>
      <span
        class="chip verdict"
        :class="{
          good: row.verdict === 'equivalent',
          bad: row.verdict === 'different',
          warn: ['breaks a rule', 'ports do not match', 'not proved'].includes(row.verdict),
        }"
        >{{ row.verdict }}</span
      >
    </td>
    <td>
      <div class="stack">
        <OutputChips v-if="outputs.length > 0" :outputs="outputs.slice(0, OUTPUTS_SHOWN)">
          <span v-if="outputs.length > OUTPUTS_SHOWN" class="muted small"
            >and {{ outputs.length - OUTPUTS_SHOWN }} more</span
          >
        </OutputChips>
        <p v-if="row.detail" class="muted">{{ row.detail }}</p>
        <p v-for="note in mark ? notesOn(mark) : []" :key="note">{{ note }}</p>
        <RemarkList :remarks="ownRemarks" />
        <p v-if="sharedNumbers.length > 0" class="small see">
          See remark{{ sharedNumbers.length > 1 ? 's' : '' }} {{ listed(sharedNumbers) }} above.
        </p>
      </div>
    </td>
  </tr>
</template>

<style scoped>
td {
  padding-block: 7px;
  vertical-align: baseline;
}
.stack {
  gap: 4px;
  white-space: normal;
  overflow-wrap: anywhere;
}
td .remarks {
  padding: 6px 10px;
}
select {
  display: block;
  max-width: 200px;
  min-height: 26px;
  margin-top: 4px;
  padding-block: 1px;
}
.verdict {
  white-space: nowrap;
}
.warn {
  background: var(--warn-soft);
  color: var(--warn);
}
.see {
  color: var(--warn);
}
.link {
  color: var(--accent);
  text-decoration: underline;
}
</style>
