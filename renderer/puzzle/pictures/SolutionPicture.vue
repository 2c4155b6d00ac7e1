<script setup lang="ts">
import { spotsOf, type Picture } from '@engine/window/puzzles'
import type { OnPick } from '../../results/browse/cell-tests'
import type { Marks } from '../../results/marks'
import GanttView from './GanttView.vue'
import GraphView from './GraphView.vue'
import GridView from './GridView.vue'

defineProps<{ picture: Picture; marks?: Marks; pick?: OnPick }>()
</script>

<template>
  <GridView v-if="picture.kind === 'grid'" :picture :marks :pick />
  <GanttView v-else-if="picture.kind === 'gantt'" :picture :marks :pick />
  <GraphView v-else :picture :marks :pick :spots="spotsOf(picture.layout)" />
</template>
