<script setup lang="ts">
import { spotsOf, type Picture } from '@engine/window/puzzles'
import type { Marks } from '../../results/marks'
import GanttView from './GanttView.vue'
import GraphView from './GraphView.vue'
import GridView from './GridView.vue'

defineProps<{ picture: Picture; marks?: Marks }>()
</script>

<template>
  <GridView v-if="picture.kind === 'grid'" :picture :marks />
  <GanttView v-else-if="picture.kind === 'gantt'" :picture :marks />
  <GraphView v-else :picture :marks :spots="spotsOf(picture.layout)" />
</template>
