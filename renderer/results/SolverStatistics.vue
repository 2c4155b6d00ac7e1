<script setup lang="ts">
import type { Statistics } from '@engine/window/jobs'
import { counted } from '@engine/window/words'
import FoldOut from '../ui/FoldOut.vue'

defineProps<{ statistics: Statistics; seconds: number }>()
</script>

<template>
  <FoldOut title="Solver statistics">
    <p class="muted">
      {{ counted(statistics.decisions, 'decision') }}, {{ counted(statistics.propagations, 'propagation') }},
      {{ counted(statistics.conflicts, 'conflict') }} and {{ counted(statistics.restarts, 'restart') }} in
      {{ seconds.toFixed(2) }} s.
    </p>
  </FoldOut>
</template>
