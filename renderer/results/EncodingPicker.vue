<script setup lang="ts">
import { encodingNames, encodings, type EncodingName, type Source } from '@engine/window/jobs'
import { counted } from '@engine/window/words'
import { useJob } from './use-job'

const { source } = defineProps<{ source: Source }>()
const encoding = defineModel<EncodingName>({ required: true })
const size = useJob('clauses', () => ({ source, limit: 0 }))
</script>

<template>
  <div class="row encoding">
    <label class="row muted"
      >Encoding
      <select v-model="encoding" :title="encodings[encoding].description">
        <option v-for="name in encodingNames" :key="name" :title="encodings[name].description">
          {{ name }}
        </option>
      </select>
    </label>
    <span v-if="size.result" class="muted clip" :aria-busy="size.isRunning"
      >{{ counted(size.result.variableCount, 'variable') }},
      {{ counted(size.result.clauseCount, 'clause') }}</span
    >
  </div>
</template>

<style scoped>
.encoding {
  gap: 12px;
  flex: 1 1 300px;
  min-width: 0;
}
select {
  color: var(--text);
}
</style>
