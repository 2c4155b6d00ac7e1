<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui'
import { computed, defineAsyncComponent, inject, ref } from 'vue'
import type { Source } from '@engine/window/jobs'
import ClauseDrawer from '../results/ClauseDrawer.vue'
import ModalDialog from '../ui/ModalDialog.vue'
import { TAB } from './tab'
import { useWorkspace } from './workspace'

const WatchSolving = defineAsyncComponent(() => import('../logic/watch/WatchSolving.vue'))
const GRIP = { coarse: 10, fine: 3 }

const { answerShare = 48 } = defineProps<{
  /** What the drawer shows the clauses of. Without it there is no drawer. */
  source?: Source
  answerShare?: number
  /** The answer has the whole window. */
  isWhole?: boolean
}>()
const workspace = useWorkspace()
const isWatching = ref(false)
const tab = inject(TAB)
/** A handle listens to the whole page, so one in a hidden tab would follow a drag in the tab before it. */
const isHidden = computed(() => workspace.active !== tab)
</script>

<template>
  <SplitterGroup direction="vertical">
    <SplitterPanel :order="1" :min-size="25">
      <SplitterGroup direction="horizontal">
        <SplitterPanel
          class="fill"
          :class="{ away: isWhole }"
          :default-size="100 - answerShare"
          :min-size="20"
          ><slot
        /></SplitterPanel>
        <SplitterResizeHandle
          class="handle"
          :class="{ away: isWhole }"
          aria-label="Width of the answer"
          :disabled="isHidden || isWhole"
          :hit-area-margins="GRIP"
        />
        <SplitterPanel class="fill answer" :default-size="answerShare" :min-size="20"
          ><slot name="answer"
        /></SplitterPanel>
      </SplitterGroup>
    </SplitterPanel>
    <template v-if="source && workspace.showsClauses">
      <SplitterResizeHandle
        class="handle"
        aria-label="Height of the clauses"
        :disabled="isHidden"
        :hit-area-margins="GRIP"
      />
      <SplitterPanel class="answer" :order="2" :default-size="34" :min-size="12"
        ><ClauseDrawer :source @watch="isWatching = true"
      /></SplitterPanel>
    </template>
  </SplitterGroup>
  <ModalDialog v-if="source && isWatching" title="Watch it solve" :width="1100" @close="isWatching = false"
    ><WatchSolving :source
  /></ModalDialog>
</template>

<style scoped>
.answer {
  background: var(--surface);
}
.away {
  display: none;
}
.handle {
  flex: 0 0 1px;
  background: var(--line);
}
</style>
