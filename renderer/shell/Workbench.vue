<script setup lang="ts">
import { Pane, Splitpanes } from 'splitpanes'
import 'splitpanes/dist/splitpanes.css'
import { defineAsyncComponent, ref } from 'vue'
import type { Source } from '@engine/jobs/source'
import ClauseDrawer from '../results/ClauseDrawer.vue'
import ModalDialog from '../ui/ModalDialog.vue'
import { useWorkspace } from './workspace'

const WatchSolving = defineAsyncComponent(() => import('../logic/watch/WatchSolving.vue'))

const { answerShare = 48 } = defineProps<{ source: Source; answerShare?: number }>()
const workspace = useWorkspace()
const isWatching = ref(false)
</script>

<template>
  <Splitpanes horizontal :maximize-panes="false">
    <Pane :size="workspace.showsClauses ? 66 : 100" :min-size="25">
      <Splitpanes :maximize-panes="false">
        <Pane :size="100 - answerShare" :min-size="20"
          ><div class="fill"><slot /></div
        ></Pane>
        <Pane :size="answerShare" :min-size="20"
          ><div class="fill answer"><slot name="answer" /></div
        ></Pane>
      </Splitpanes>
    </Pane>
    <Pane v-if="workspace.showsClauses" :size="34" :min-size="12"
      ><ClauseDrawer class="answer" :source @watch="isWatching = true"
    /></Pane>
  </Splitpanes>
  <ModalDialog v-if="isWatching" title="Watch it solve" :width="1100" @close="isWatching = false"
    ><WatchSolving :source
  /></ModalDialog>
</template>

<style scoped>
.answer {
  background: var(--surface);
}
.splitpanes__pane {
  transition: none !important;
}
.splitpanes :deep(.splitpanes__splitter) {
  position: relative;
  z-index: 6;
  background: var(--line);
}
.splitpanes :deep(.splitpanes__splitter)::before {
  content: '';
  position: absolute;
  inset: -3px;
}
</style>
