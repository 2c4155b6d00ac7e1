<script setup lang="ts">
import { LoaderCircle, Square, X } from '@lucide/vue'
import IconButton from '../../ui/IconButton.vue'

defineProps<{ status: string; stop?: () => void }>()
defineEmits<{ dismiss: [] }>()
</script>

<template>
  <div class="bar" role="log">
    <LoaderCircle v-if="stop" class="spinner" />
    <span class="grow clip">{{ status }}</span>
    <button v-if="stop" class="button" @click="stop"><Square />Stop writing</button>
    <IconButton v-else :icon="X" label="Dismiss" @click="$emit('dismiss')" />
  </div>
</template>

<style scoped>
.bar {
  gap: 8px;
  padding-left: 18px;
}
</style>
