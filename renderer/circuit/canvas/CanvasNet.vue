<script setup lang="ts">
import { computed } from 'vue'
import type { RoutedNet } from '@engine/window/circuits'
import { useCanvas } from '../context'
import NetLines from '../NetLines.vue'

const { net } = defineProps<{ net: RoutedNet }>()
const canvas = useCanvas()
const state = computed(() => {
  const value = canvas.valueAt(net.wires[0].wire.to) ?? canvas.valueAt(net.wires[0].wire.from)
  return value === undefined ? 'open' : value ? 'on' : undefined
})
</script>

<template>
  <NetLines :net :state :data-wires="net.wires.length" />
</template>
