<script setup lang="ts">
import ModalDialog from '../ui/ModalDialog.vue'
import { saveTab } from './files'
import type { Tab } from './tab'
import { useWorkspace } from './workspace'

const { tab } = defineProps<{ tab: Tab }>()
const workspace = useWorkspace()

async function saveAndClose(): Promise<void> {
  const closing = tab
  workspace.closing = undefined
  if (await saveTab(closing)) workspace.discard(closing)
}
</script>

<template>
  <ModalDialog title="Save before closing?" :width="420" @close="workspace.closing = undefined">
    <p>{{ tab.name }} has changes that are not saved.</p>
    <div class="row">
      <button class="button primary" @click="saveAndClose">Save</button>
      <button class="button" @click="workspace.discard(tab)">Discard changes</button>
      <button class="button quiet" @click="workspace.closing = undefined">Cancel</button>
    </div>
  </ModalDialog>
</template>
