<script setup lang="ts">
import { useEventListener, useTitle } from '@vueuse/core'
import { computed, defineAsyncComponent, onMounted, ref } from 'vue'
import TableOpener from '../puzzle/import/TableOpener.vue'
import PickerDialog from '../ui/PickerDialog.vue'
import CloseDialog from './CloseDialog.vue'
import { commandFor, shortcutOf, useCommands } from './commands'
import { examples, openExample } from './examples'
import { openFiles } from './files'
import { followFiles } from './follow-files'
import { host } from './host'
import NoticeList from './NoticeList.vue'
import { resumeSession } from './session'
import SettingsDialog from './SettingsDialog.vue'
import ShortcutsDialog from './ShortcutsDialog.vue'
import StartPage from './StartPage.vue'
import TabBar from './TabBar.vue'
import TabView from './TabView.vue'
import { trackTyping } from './typing'
import { useWorkspace } from './workspace'

const ManualPanel = defineAsyncComponent(() => import('../manual/ManualPanel.vue'))

const workspace = useWorkspace()
const commands = useCommands()
const isReady = ref(false)
const paletteItems = [
  ...Object.values(commands).map((command) => ({ ...command, detail: shortcutOf(command) })),
  ...examples.map((example) => ({ label: `Example: ${example.title}`, run: () => openExample(example) })),
]

useTitle(computed(() => (workspace.active ? `${workspace.active.name} – Clausework` : 'Clausework')))

const isDialogOpen = (): boolean => document.querySelector('dialog[open]') !== null

// In the capture phase, so that one undo history serves the text editor and everything else.
useEventListener(
  'keydown',
  (event) => {
    const command = isDialogOpen() ? undefined : commandFor(commands, event)
    const isCommenting = command === commands.shortcuts && (event.target as Element).closest('.monaco-editor')
    if (!command || isCommenting) return
    event.preventDefault()
    event.stopPropagation()
    void workspace.attempt(command.run)
  },
  { capture: true },
)
useEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault())
useEventListener('drop', async (event) => {
  const files = [...(event.dataTransfer?.files ?? [])]
  if (files.length === 0) return
  event.preventDefault()
  await openFiles(await host.readDropped(files))
})

/** Behind a dialog nothing may happen unseen, and Undo is about the text typed into it. */
function runFromMenu(name: string): void {
  if (!isDialogOpen()) void workspace.attempt(commands[name].run)
  else if (name === 'undo' || name === 'redo') document.execCommand(name)
}

trackTyping()
followFiles()

onMounted(async () => {
  await resumeSession()
  isReady.value = true
  host.onFiles(openFiles)
  host.desktop?.onMenuCommand(runFromMenu)
})
</script>

<template>
  <div v-if="isReady" class="fill">
    <TabBar :commands />
    <div class="grow beside">
      <main class="grow">
        <StartPage v-if="!workspace.active" :commands />
        <TabView v-for="tab in workspace.tabs" :key="tab.id" :tab :is-active="tab === workspace.active" />
      </main>
      <KeepAlive
        ><ManualPanel v-if="workspace.showsManual" @close="workspace.showsManual = false"
      /></KeepAlive>
    </div>
    <NoticeList />
    <TableOpener />
    <CloseDialog v-if="workspace.closing" :tab="workspace.closing" />
    <PickerDialog
      v-if="workspace.dialog === 'palette'"
      title="Commands"
      :items="paletteItems"
      @close="workspace.dialog = undefined"
    />
    <ShortcutsDialog
      v-else-if="workspace.dialog === 'shortcuts'"
      :commands
      @close="workspace.dialog = undefined"
    />
    <SettingsDialog v-else-if="workspace.dialog === 'settings'" @close="workspace.dialog = undefined" />
  </div>
</template>

<style scoped>
.beside {
  display: flex;
}
main {
  position: relative;
}
</style>
