<script setup lang="ts">
import {
  ContextMenuContent,
  ContextMenuItem,
  ContextMenuPortal,
  ContextMenuRoot,
  ContextMenuTrigger,
} from 'reka-ui'
import type { MenuItem } from './menu-item'

/** Gives the one element in its slot a menu for the right button. */
defineProps<{ items: MenuItem[] }>()
defineEmits<{ closed: [] }>()
</script>

<template>
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as-child><slot /></ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="floating" :collision-padding="8" @close-auto-focus.prevent="$emit('closed')">
        <ContextMenuItem v-for="item in items" :key="item.label" class="option" @select="item.run()">
          <span class="grow">{{ item.label }}</span>
          <span v-if="item.detail" class="muted small" aria-hidden="true">{{ item.detail }}</span>
        </ContextMenuItem>
      </ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>
