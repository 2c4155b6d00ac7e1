<script setup lang="ts">
import { LoaderCircle, X } from '@lucide/vue'
import { formatNumber } from '@engine/window/words'
import IconButton from '../ui/IconButton.vue'
import { useWorkspace, type Notice } from './workspace'

/** The others wait their turn. */
const MAX_SHOWN = 4

const workspace = useWorkspace()

function act(notice: Notice): void {
  workspace.dismiss(notice)
  void workspace.attempt(() => notice.action?.run())
}
</script>

<template>
  <div class="notices stack">
    <p v-if="workspace.chores.length > 0" class="floating row chore" aria-live="polite">
      <LoaderCircle class="spinner" />{{ workspace.chores[0] }}…
    </p>
    <button v-if="workspace.notices.length > MAX_SHOWN" class="button" @click="workspace.notices = []">
      Dismiss all {{ formatNumber(workspace.notices.length) }}
    </button>
    <div
      v-for="notice in workspace.notices.slice(-MAX_SHOWN)"
      :key="notice.text"
      class="floating row"
      role="alert"
    >
      <span class="grow">{{ notice.text }}</span>
      <button v-if="notice.action" class="button" @click="act(notice)">{{ notice.action.label }}</button>
      <IconButton :icon="X" label="Dismiss" @click="workspace.dismiss(notice)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 40;
  right: 18px;
  bottom: 18px;
  width: 440px;
}
.chore {
  padding: 10px 14px;
  /* Quick work is over before it shows. */
  animation: wait 0.5s step-end;
}
@keyframes wait {
  from {
    opacity: 0;
  }
}
.notices > div {
  padding: 8px 6px 8px 14px;
  border-left: 3px solid var(--bad);
  overflow-wrap: anywhere;
}
</style>
