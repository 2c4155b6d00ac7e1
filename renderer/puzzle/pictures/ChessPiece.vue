<script lang="ts">
const BASE = 'M-9,9 h18 v3 h-18 z'

/** By the character that stands for it in text, which many fonts lack. Each is 24 high, about its centre. */
export const CHESS_PIECES: Record<string, { name: string; outline: string }> = {
  '♛': {
    name: 'Queen',
    outline: `M-8,7.5 L-12,-7 L-6.5,0 L-6,-10 L-2,-1 L0,-12 L2,-1 L6,-10 L6.5,0 L12,-7 L8,7.5 z ${BASE}`,
  },
  '♜': {
    name: 'Rook',
    outline: `M-6,7.5 L-5,-3 L-8,-5.5 V-12 h3.5 v3 h2.7 v-3 h3.6 v3 h2.7 v-3 H8 V-5.5 L5,-3 L6,7.5 z ${BASE}`,
  },
}
</script>

<script setup lang="ts">
defineProps<{ character: string }>()
</script>

<template>
  <path :d="CHESS_PIECES[character].outline" role="img" :aria-label="CHESS_PIECES[character].name" />
</template>

<style scoped>
path[role] {
  fill: var(--text);
  stroke: var(--text);
  stroke-width: 1;
  stroke-linejoin: round;
}
</style>
