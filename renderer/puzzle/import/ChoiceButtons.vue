<script setup lang="ts" generic="const Value">
defineProps<{ label: string; choices: readonly (readonly [string, Value])[]; chosen: Value | undefined }>()
const emit = defineEmits<{ choose: [value: Value] }>()
</script>

<template>
  <div class="choices" role="group" :aria-label="label">
    <button
      v-for="[title, value] in choices"
      :key="title"
      class="button"
      :aria-pressed="value === chosen"
      @click="emit('choose', value)"
    >
      {{ title }}
    </button>
  </div>
</template>

<style scoped>
.choices {
  display: flex;
  gap: 4px;
}
.button {
  min-height: 26px;
  padding-block: 0;
}
</style>
