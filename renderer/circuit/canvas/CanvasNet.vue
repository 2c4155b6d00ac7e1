<script setup lang="ts">
import { computed } from 'vue'
import { isInError, type RoutedNet } from '@engine/window/circuits'
import { useCanvas } from '../context'
import NetLines from '../NetLines.vue'

const { net } = defineProps<{ net: RoutedNet }>()
const canvas = useCanvas()
const state = computed(() => {
  const value = canvas.valueAt(net.wires[0].wire.to) ?? canvas.valueAt(net.wires[0].wire.from)
  if (typeof value !== 'bigint') return isInError(value) ? 'in-error' : 'open'
  return value ? 'on' : undefined
})
</script>

<template>
  <NetLines :net :state :data-wires="net.wires.length" />
</template>
