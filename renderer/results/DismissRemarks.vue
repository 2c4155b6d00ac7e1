<script setup lang="ts">
import { X } from '@lucide/vue'
import { counted } from '@engine/window/words'

defineProps<{ count: number }>()
defineEmits<{ dismiss: [] }>()
</script>

<template>
  <div class="dismiss">
    <button class="button quiet small" @click="$emit('dismiss')">
      <X />Dismiss {{ count === 1 ? 'the remark' : counted(count, 'remark') }} from the import
    </button>
  </div>
</template>

<style scoped>
.dismiss {
  margin: -6px 0 -4px;
  text-align: end;
}
</style>
