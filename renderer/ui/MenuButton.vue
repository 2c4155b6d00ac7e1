<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Component } from 'vue'
import type { MenuItem } from './menu-item'

defineProps<{ label: string; items: MenuItem[]; icon?: Component; iconOnly?: boolean; note?: string }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger
      class="button quiet"
      :class="{ icon: iconOnly }"
      :aria-label="label"
      :title="iconOnly ? label : undefined"
    >
      <component :is="icon" v-if="icon" />{{ iconOnly ? '' : label }}
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="floating scroll"
        style="max-height: var(--reka-dropdown-menu-content-available-height)"
        align="start"
        :side-offset="4"
        :collision-padding="8"
      >
        <DropdownMenuLabel v-if="note" class="muted small note">{{ note }}</DropdownMenuLabel>
        <template v-for="(item, place) in items" :key="item.label">
          <DropdownMenuLabel
            v-if="item.topic && item.topic !== items[place - 1]?.topic"
            class="muted small topic"
            >{{ item.topic }}</DropdownMenuLabel
          >
          <DropdownMenuItem class="option" @select="item.run()">{{ item.label }}</DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.note {
  max-width: 200px;
  padding: 5px 10px;
}
.topic {
  padding: 5px 10px 2px;
}
.topic:not(:first-child) {
  margin-top: 4px;
  border-top: 1px solid var(--line);
}
</style>
