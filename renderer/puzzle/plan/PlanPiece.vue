<script setup lang="ts">
import { Lock } from '@lucide/vue'
import { computed } from 'vue'
import { readable } from '@engine/window/plans'
import ChessPiece, { CHESS_PIECES } from '../pictures/ChessPiece.vue'
import type { Look } from './looks'

const { look, name, fullText } = defineProps<{ name: string; text: string; fullText: string; look: Look }>()
const about = computed(() =>
  [[readable(name), fullText].filter(Boolean).join(': '), ...look.notes].join('\n'),
)
</script>

<template>
  <div
    class="piece"
    :class="[
      look.severity,
      { locked: look.isLocked, open: look.isOpen, changed: look.isChanged, lit: look.isLit },
    ]"
    :title="about"
  >
    <svg v-if="Object.hasOwn(CHESS_PIECES, text)" viewBox="-13 -13 26 26" width="22" height="22">
      <ChessPiece :character="text" /></svg
    ><template v-else>{{ text }}</template
    ><Lock v-if="look.isLocked" aria-hidden="true" />
  </div>
</template>

<style scoped>
.piece {
  position: relative;
  display: grid;
  flex: 1 0 auto;
  place-content: center;
  padding: var(--padding);
  white-space: pre;
}
.open {
  background: radial-gradient(circle, var(--line-strong) 1.5px, transparent 2px);
}
.locked {
  background: repeating-linear-gradient(
    135deg,
    transparent 0 4px,
    color-mix(in srgb, var(--text) 7%, transparent) 4px 6px
  );
}
.piece > svg.lucide {
  position: absolute;
  bottom: 2px;
  left: 2px;
  display: var(--lock, block);
  width: 9px;
  height: 9px;
  color: var(--muted);
}
/* The corner tells a wish and a rule from the rest without colour, and the frame one from the other. */
.wish::after,
.broken::after {
  content: '';
  position: absolute;
  top: 0;
  right: 0;
  width: 6px;
  height: 6px;
  background: var(--warn);
  clip-path: polygon(0 0, 100% 0, 100% 100%);
}
.broken {
  box-shadow: inset 0 0 0 1.5px var(--bad);
}
.broken::after {
  width: 8px;
  height: 8px;
  background: var(--bad);
}
.changed {
  box-shadow: inset 0 0 0 2px var(--text);
  font-weight: 750;
}
.lit {
  box-shadow: inset 0 0 0 2.5px var(--accent);
}
</style>
