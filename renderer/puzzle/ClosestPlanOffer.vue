<script setup lang="ts">
import { ref, watch } from 'vue'
import ClosestPlan from './ClosestPlan.vue'
import { usePuzzle } from './context'

defineProps<{ view?: string }>()
const emit = defineEmits<{ ask: [] }>()
const { tab } = usePuzzle()
const isAsked = ref(false)
watch(
  () => tab.content,
  () => (isAsked.value = false),
)

function ask(): void {
  isAsked.value = true
  emit('ask')
}
</script>

<template>
  <ClosestPlan v-if="isAsked" :puzzle="tab.content" :view />
  <div v-else class="card row">
    <div class="grow">
      <h3>The rules may be too tight</h3>
      <p class="muted">The closest plan shows which of them have to give. Looking changes nothing.</p>
    </div>
    <button class="button primary" @click="ask">Find the closest plan</button>
  </div>
</template>
