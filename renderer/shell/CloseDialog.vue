<script setup lang="ts">
import ModalDialog from '../ui/ModalDialog.vue'
import { saveTab } from './files'
import type { Tab } from './tab'
import { hasRefusedText } from './typing'
import { useWorkspace } from './workspace'

const { tab } = defineProps<{ tab: Tab }>()
const workspace = useWorkspace()

async function saveAndClose(): Promise<void> {
  const closing = tab
  workspace.closing = undefined
  if ((await saveTab(closing)) && !(await hasRefusedText(closing))) workspace.discard(closing)
}
</script>

<template>
  <ModalDialog
    :title="tab.isUnsaved ? 'Save before closing?' : 'Close all the same?'"
    :width="420"
    @close="workspace.closing = undefined"
  >
    <p v-if="tab.isUnsaved">{{ tab.name }} has changes that are not saved.</p>
    <p v-else-if="tab.hasResults">
      {{ tab.name }} has a table of verdicts, which is lost when it closes. To keep it, export it as CSV
      first.
    </p>
    <p v-else>{{ tab.name }} has a marked field whose text was not accepted, and cannot be saved.</p>
    <div class="row">
      <button v-if="tab.isUnsaved" class="button primary" @click="saveAndClose">Save</button>
      <button class="button" @click="workspace.discard(tab)">
        {{ tab.hasResults ? 'Close the tab' : 'Discard changes' }}
      </button>
      <button class="button quiet" @click="workspace.closing = undefined">Cancel</button>
    </div>
  </ModalDialog>
</template>
