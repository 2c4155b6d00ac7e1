<script setup lang="ts">
import { computed, nextTick, ref, useId, watch } from 'vue'
import type { MenuItem } from './menu-item'
import ModalDialog from './ModalDialog.vue'

const { items } = defineProps<{ title: string; items: MenuItem[] }>()
const emit = defineEmits<{ close: [] }>()
const id = useId()
const query = ref('')
const position = ref(0)

const matches = computed(() => {
  const wanted = query.value.trim().toLowerCase()
  const placeIn = ({ label }: MenuItem): number => label.toLowerCase().indexOf(wanted)
  const hasEveryWord = ({ label, example, keywords = '' }: MenuItem): boolean =>
    example !== undefined &&
    wanted.split(/\s+/).every((word) => `${label} ${example} ${keywords}`.toLowerCase().includes(word))
  return [
    ...items.filter((item) => placeIn(item) >= 0).sort((a, b) => placeIn(a) - placeIn(b)),
    ...items.filter((item) => placeIn(item) < 0 && hasEveryWord(item)),
  ]
})
watch(query, () => (position.value = 0))

function move(step: number): void {
  position.value = (position.value + step + matches.value.length) % matches.value.length
  document.getElementById(`${id}-${position.value}`)?.scrollIntoView({ block: 'nearest' })
}

function choose(item: MenuItem | undefined): void {
  emit('close')
  void nextTick(() => item?.run())
}
</script>

<template>
  <ModalDialog :title @close="emit('close')">
    <input
      v-model="query"
      class="field"
      role="combobox"
      aria-expanded="true"
      :aria-label="title"
      :aria-controls="id"
      :aria-activedescendant="`${id}-${position}`"
      placeholder="Type to search"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter.prevent="choose(matches[position])"
    />
    <ul :id class="scroll" role="listbox" tabindex="-1" :aria-label="title">
      <li
        v-for="(item, index) in matches"
        :id="`${id}-${index}`"
        :key="item.label"
        class="option"
        role="option"
        :aria-label="item.example && item.label"
        :aria-description="item.example"
        :aria-selected="index === position"
        @click="choose(item)"
      >
        <span class="grow"
          >{{ item.label
          }}<span v-if="item.example" class="muted small example">{{ item.example }}</span></span
        ><kbd v-if="item.detail">{{ item.detail }}</kbd>
      </li>
    </ul>
    <p v-if="matches.length === 0" class="muted">Nothing matches.</p>
  </ModalDialog>
</template>

<style scoped>
ul {
  max-height: 340px;
}
.example {
  display: block;
  padding-bottom: 2px;
  white-space: normal;
}
</style>
