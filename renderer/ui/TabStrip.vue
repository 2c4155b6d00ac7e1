<script setup lang="ts" generic="Choice extends string">
defineProps<{ choices: readonly Choice[]; label: string }>()
const chosen = defineModel<Choice | undefined>({ required: true })
</script>

<template>
  <div class="row wrap" role="group" :aria-label="label">
    <button
      v-for="choice in choices"
      :key="choice"
      class="button quiet"
      :aria-pressed="choice === chosen"
      @click="chosen = choice"
    >
      {{ choice }}
    </button>
  </div>
</template>

<style scoped>
.row.wrap {
  gap: 2px;
}
</style>
