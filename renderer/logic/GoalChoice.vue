<script setup lang="ts">
const CHOICES = {
  argument: { title: 'The lines and the negated goal', meaning: 'No model means that the goal follows.' },
  lines: { title: 'The lines alone', meaning: 'The goal is left out.' },
  goal: { title: 'The goal alone', meaning: 'The other lines are left out.' },
}

const question = defineModel<keyof typeof CHOICES>({ required: true })
</script>

<template>
  <div class="row wrap">
    <select v-model="question" aria-label="What to work on">
      <option v-for="({ title }, name) in CHOICES" :key="name" :value="name">{{ title }}</option>
    </select>
    <span class="muted">{{ CHOICES[question].meaning }}</span>
  </div>
</template>
