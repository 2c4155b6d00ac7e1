<script setup lang="ts">
import { computed } from 'vue'
import { dismissRemarks, remarkedSheets } from '@engine/window/circuits'
import DismissRemarks from '../../results/DismissRemarks.vue'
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
    <DismissRemarks :count @dismiss="edit(dismissRemarks)" />
  </template>
</template>
