<script setup lang="ts">
import ModalDialog from '../ui/ModalDialog.vue'
import { MODIFIER, shortcutOf, type Command } from './commands'

const { commands } = defineProps<{ commands: Record<string, Command> }>()

const groups = {
  Everywhere: [
    ...Object.values(commands)
      .filter(shortcutOf)
      .map((command) => [command.label, shortcutOf(command)]),
    ['Let Tab leave a text editor', 'Ctrl+M'],
  ],
  'In a drawing': [
    ['Insert a part', 'Type its name'],
    ['Select the next part', 'Shift+arrows'],
    ['Move', 'Arrows'],
    ['Turn, mirror', '], ['],
    ['Rename', 'F2'],
    ['Flip an input', 'Space'],
    ['Connect or disconnect', 'Enter'],
    ['Make a subcircuit', `${MODIFIER}G`],
    ['Pan', 'Space+drag, or scroll'],
    ['Zoom, fit', '+, −, 0'],
    ['Cancel a gesture', 'Escape'],
    ['Select all', `${MODIFIER}A`],
    ['Copy, cut, paste', `${MODIFIER}C, X, V`],
    ['Duplicate', `${MODIFIER}D`],
    ['Delete', 'Delete'],
    ['Open a subcircuit', 'Double-click'],
  ],
}
</script>

<template>
  <ModalDialog title="Keyboard shortcuts" :width="720">
    <div class="columns">
      <section v-for="(shortcuts, title) in groups" :key="title" class="stack">
        <h3>{{ title }}</h3>
        <p v-for="[label, keys] in shortcuts" :key="label" class="row">
          <span class="grow">{{ label }}</span><kbd>{{ keys }}</kbd>
        </p>
      </section>
    </div>
  </ModalDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 36px;
}
.stack {
  gap: 6px;
}
</style>
