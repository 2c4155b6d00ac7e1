<script setup lang="ts">
import { computed } from 'vue'
import { GUIDE, type General } from '@engine/window/general'

const { puzzle } = defineProps<{ puzzle: General }>()

/** What a formula of this puzzle can name, each array with its sets. */
const names = computed(() => ({
  Sets: puzzle.sets.map(({ name }) => name),
  Variables: puzzle.variables.map(({ name }) => name),
  Data: puzzle.data.flatMap(({ names, rows, columns }) => {
    const sets = [rows, columns].filter(Boolean).join(', ')
    return names.map((name) => (sets ? `${name}[${sets}]` : name))
  }),
}))
</script>

<template>
  <aside class="guide small" aria-label="Syntax guide">
    <template v-for="(list, title) in names" :key="title">
      <p v-if="list.length > 0" class="clip">
        <b>{{ title }}</b> <code>{{ list.join(', ') }}</code>
      </p>
    </template>
    <template v-for="{ title, lines } in GUIDE" :key="title">
      <h3>{{ title }}</h3>
      <dl>
        <template v-for="[formula, meaning] in lines" :key="formula">
          <dt>
            <code>{{ formula }}</code>
          </dt>
          <dd class="muted">{{ meaning }}</dd>
        </template>
      </dl>
    </template>
  </aside>
</template>

<style scoped>
.guide {
  width: 100%;
  margin-block: 4px;
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--sunken);
}
h3,
b {
  font-size: 12px;
  font-weight: 620;
}
h3 {
  margin-top: 6px;
}
code {
  font-size: 11.5px;
}
dl {
  display: grid;
  grid-template-columns: 3fr 2fr;
  gap: 1px 12px;
  margin: 0;
}
dd {
  margin: 0;
}
</style>
