<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { computed } from 'vue'
import { dismissRemarks, remarkedSheets } from '@engine/documents/circuit/circuits'
import { counted } from '@engine/words'
import RemarkList from '../../results/RemarkList.vue'
import { useCircuit } from '../context'

/** A verdict lists them among its own remarks. Without one, they are listed here. */
defineProps<{ lists?: boolean }>()
const { tab, edit } = useCircuit()
const remarks = computed(() => remarkedSheets(tab.content).flatMap((sheet) => sheet.remarks ?? []))
const count = computed(() => new Set(remarks.value.map(({ message }) => message)).size)
</script>

<template>
  <template v-if="count > 0">
    <RemarkList v-if="lists" :remarks />
    <div class="dismiss">
      <button class="button quiet small" @click="edit(dismissRemarks)">
        <X />Dismiss {{ count === 1 ? 'the remark' : counted(count, 'remark') }} from the import
      </button>
    </div>
  </template>
</template>

<style scoped>
.dismiss {
  margin: -6px 0 -4px;
  text-align: end;
}
</style>
