<script setup lang="ts">
import { reactive } from 'vue'
import type { Cell } from '@engine/window/jobs'
import { readable } from '@engine/window/plans'
import { formatNumber } from '@engine/window/words'
import ModalDialog from '../../ui/ModalDialog.vue'
import CellList from './CellList.vue'

const { cells, by } = defineProps<{ cells: readonly Cell[]; by?: readonly string[]; noun: string }>()
const emit = defineEmits<{ choose: [by: string[] | undefined]; close: [] }>()
const ticked = reactive(new Set(cells.map(({ name }) => name).filter((name) => by?.includes(name))))

function tick(some: readonly Cell[], isTicked: boolean): void {
  for (const { name } of some)
    if (isTicked) ticked.add(name)
    else ticked.delete(name)
}

function choose(): void {
  emit('choose', ticked.size > 0 ? [...ticked] : undefined)
  emit('close')
}
</script>

<template>
  <ModalDialog :title="`Tell ${noun}s apart by…`" @close="emit('close')">
    <p class="muted">Those that agree on all that you tick count as one.</p>
    <CellList :cells>
      <template #above="{ matches }">
        <div class="row">
          <button class="button quiet" @click="tick(matches, true)">Tick these</button>
          <button class="button quiet" @click="tick(matches, false)">Clear these</button>
        </div>
      </template>
      <template #default="{ cell }">
        <label class="option">
          <input
            type="checkbox"
            :checked="ticked.has(cell.name)"
            @change="tick([cell], !ticked.has(cell.name))"
          />
          <span class="clip">{{ readable(cell.name) }}</span>
        </label>
      </template>
    </CellList>
    <div class="row">
      <span class="grow muted">{{
        ticked.size > 0
          ? `${formatNumber(ticked.size)} of ${formatNumber(cells.length)} ticked`
          : 'With none ticked, any difference counts.'
      }}</span>
      <button class="button primary" @click="choose">Done</button>
    </div>
  </ModalDialog>
</template>
