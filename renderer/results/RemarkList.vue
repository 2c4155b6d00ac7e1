<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import { baseName } from '@engine/window/files'
import { formatNumber, type Fault } from '@engine/window/words'
import { usePointing } from '../shell/pointing'
import { asSentence } from './verdict'

const SHOWN_AT_FIRST = 3

const { remarks } = defineProps<{ remarks: readonly Fault[] }>()
const pointing = usePointing()
const showsAll = ref(false)

const sentences = computed(() => {
  const areFromSeveralFiles = new Set(remarks.map(({ file }) => file)).size > 1
  const sentenceOf = ({ file, line, message }: Fault): string => {
    const place = [areFromSeveralFiles && file && baseName(file), line && `line ${line}`].filter(Boolean)
    return `${asSentence(place.length > 0 ? `${place.join(', ')}: ${message}` : message)}${/[.?]$/.test(message) ? '' : '.'}`
  }
  return [...new Map(remarks.map((remark) => [sentenceOf(remark), remark.element]))]
})
</script>

<template>
  <ul v-if="sentences.length > 0" class="remarks" aria-label="Remarks">
    <li
      v-for="[sentence, element] in showsAll ? sentences : sentences.slice(0, SHOWN_AT_FIRST)"
      :key="sentence"
      @mouseenter="pointing.at = element"
      @mouseleave="pointing.at = undefined"
    >
      <TriangleAlert />{{ sentence }}
    </li>
    <li v-if="sentences.length > SHOWN_AT_FIRST">
      <button :aria-expanded="showsAll" @click="showsAll = !showsAll">
        {{ showsAll ? 'Show fewer' : `Show all ${formatNumber(sentences.length)} remarks` }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
.remarks {
  display: grid;
  gap: 6px;
  padding: 10px 14px;
  border-radius: 10px;
  background: var(--warn-soft);
  overflow-wrap: anywhere;
}
li {
  display: flex;
  gap: 12px;
}
li > svg {
  margin: 2px 0 0 3px;
  color: var(--warn);
}
button {
  margin-left: 31px;
  color: var(--warn);
  font-weight: 550;
}
</style>
