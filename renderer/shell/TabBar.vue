<script setup lang="ts">
import {
  Command as CommandIcon,
  FolderOpen,
  Moon,
  PanelBottom,
  Redo2,
  Save,
  Settings,
  Sun,
  Undo2,
  X,
} from '@lucide/vue'
import { useTemplateRef, watch } from 'vue'
import logo from '../../build/icon.svg'
import IconButton from '../ui/IconButton.vue'
import type { Command } from './commands'
import { closeTab } from './files'
import { kinds } from './kinds'
import { isDark } from './theme'
import { useWorkspace } from './workspace'

defineProps<{ commands: Record<string, Command> }>()
const workspace = useWorkspace()
const strip = useTemplateRef('strip')

watch(
  () => workspace.active,
  () => strip.value?.querySelector('.active')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <header class="bar">
    <button class="button quiet home" aria-label="Start page" @click="commands.start.run">
      <img :src="logo" alt="" />Clausework
    </button>
    <nav
      ref="strip"
      class="grow row"
      aria-label="Documents"
      @wheel.passive="strip?.scrollBy({ left: $event.deltaY })"
    >
      <div
        v-for="tab in workspace.tabs"
        :key="tab.id"
        class="tab row"
        :class="{ active: tab === workspace.active }"
        @auxclick.middle="closeTab(tab)"
      >
        <button
          class="row name"
          :aria-current="tab === workspace.active"
          :title="tab.place?.path ?? tab.name"
          @click="workspace.active = tab"
        >
          <component :is="kinds[tab.kind].icon" /><span class="clip">{{ tab.name }}</span>
          <span v-if="tab.isUnsaved" class="dot" role="img" aria-label="unsaved" />
        </button>
        <IconButton class="close" :icon="X" :label="`Close ${tab.name}`" @click="closeTab(tab)" />
      </div>
    </nav>
    <template v-if="workspace.active && workspace.active.kind !== 'batch'">
      <IconButton
        :icon="Undo2"
        label="Undo"
        :disabled="workspace.active.past.length === 0"
        @click="commands.undo.run"
      />
      <IconButton
        :icon="Redo2"
        label="Redo"
        :disabled="workspace.active.future.length === 0"
        @click="commands.redo.run"
      />
      <IconButton :icon="Save" label="Save" @click="commands.save.run" />
      <button
        v-if="!['data', 'table'].includes(workspace.active.kind)"
        class="button quiet"
        :aria-pressed="workspace.showsClauses"
        @click="commands.clauses.run"
      >
        <PanelBottom />Clauses
      </button>
    </template>
    <IconButton :icon="FolderOpen" label="Open" @click="commands.open.run" />
    <IconButton :icon="CommandIcon" label="Commands" @click="commands.palette.run" />
    <IconButton
      :icon="isDark ? Sun : Moon"
      :label="isDark ? 'Light theme' : 'Dark theme'"
      @click="commands.theme.run"
    />
    <IconButton :icon="Settings" label="Settings" @click="commands.settings.run" />
  </header>
</template>

<style scoped>
header {
  background: var(--page);
}
.home.button {
  gap: 8px;
  margin-right: 4px;
  color: var(--text);
  font-weight: 650;
}
img {
  width: 22px;
  height: 22px;
}
nav {
  gap: 3px;
  overflow-x: auto;
  scrollbar-width: thin;
}
.tab {
  flex: none;
  gap: 0;
  min-width: 110px;
  max-width: 240px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  color: var(--muted);
}
.tab.active {
  border-color: var(--line);
  background: var(--surface);
  color: var(--text);
}
.tab:not(.active, :hover, :focus-within) .close {
  opacity: 0;
}
.name {
  flex: 1;
  min-width: 0;
  height: 30px;
  padding-left: 10px;
}
.dot {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--accent);
}
</style>
