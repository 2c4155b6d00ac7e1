<script setup lang="ts">
import { Grid2x2 } from '@lucide/vue'
import type { Source } from '@engine/window/jobs'
import { openAsTable } from './documents'

defineProps<{ source: Source }>()
</script>

<template>
  <button
    class="button quiet"
    title="Open its truth table, with the minimal forms and the Karnaugh map"
    @click="openAsTable(source)"
  >
    <Grid2x2 />Minimise
  </button>
</template>
