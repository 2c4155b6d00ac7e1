<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Component } from 'vue'
import type { MenuItem } from './menu-item'

defineProps<{ label: string; items: MenuItem[]; icon?: Component; iconOnly?: boolean }>()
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
      <DropdownMenuContent class="floating" align="start" :side-offset="4" :collision-padding="8">
        <DropdownMenuItem v-for="item in items" :key="item.label" class="option" @select="item.run()">{{
          item.label
        }}</DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
