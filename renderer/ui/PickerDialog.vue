<script setup lang="ts">
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue'
import type { MenuItem } from './menu-item'
import ModalDialog from './ModalDialog.vue'

const { items } = defineProps<{ title: string; items: MenuItem[] }>()
const emit = defineEmits<{ close: [] }>()
const id = useId()
const field = useTemplateRef('field')
const query = defineModel<string>('query', { default: '' })
const position = ref(0)

const topics = computed(() => [...new Set(items.flatMap(({ topic }) => topic ?? []))])
const isBrowsing = computed(() => query.value.trim() === '')

const matches = computed(() => {
  const wanted = query.value.trim().toLowerCase()
  const placeIn = ({ label }: MenuItem): number => label.toLowerCase().indexOf(wanted)
  const hasEveryWord = ({ label, example, keywords = '', topic = '' }: MenuItem): boolean =>
    example !== undefined &&
    wanted
      .split(/\s+/)
      .every((word) => `${label} ${example} ${keywords} ${topic}`.toLowerCase().includes(word))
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

async function goTo(topic: string): Promise<void> {
  query.value = ''
  await nextTick()
  position.value = items.findIndex((item) => item.topic === topic)
  document
    .getElementById(`${id}-${position.value}`)
    ?.previousElementSibling?.scrollIntoView({ block: 'start' })
  field.value?.focus()
}

function choose(item: MenuItem | undefined): void {
  emit('close')
  void nextTick(() => item?.run())
}
</script>

<template>
  <ModalDialog :title :width="topics.length > 0 ? 760 : undefined" @close="emit('close')">
    <input
      ref="field"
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
    <div class="body" :class="{ long: topics.length > 0 }">
      <nav v-if="topics.length > 0" aria-label="Topics">
        <button v-for="topic in topics" :key="topic" class="option" @click="goTo(topic)">{{ topic }}</button>
      </nav>
      <p v-if="matches.length === 0" class="muted">Nothing matches.</p>
      <ul :id class="scroll cued grow" role="listbox" tabindex="-1" :aria-label="title">
        <template v-for="(item, index) in matches" :key="item.label">
          <li v-if="isBrowsing && item.topic !== matches[index - 1]?.topic" class="topic" aria-hidden="true">
            {{ item.topic }}
          </li>
          <li
            :id="`${id}-${index}`"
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
        </template>
      </ul>
    </div>
  </ModalDialog>
</template>

<style scoped>
.body {
  display: flex;
  gap: 12px;
  max-height: 340px;
}
.long {
  height: calc(80vh - 124px);
  max-height: 640px;
}
nav {
  flex: none;
  width: 180px;
  padding-right: 12px;
  border-right: 1px solid var(--line);
  color: var(--muted);
  font-weight: 550;
}
.topic {
  padding: 12px 10px 3px;
  color: var(--accent);
  font-size: 12px;
  font-weight: 650;
}
.topic:first-child {
  padding-top: 6px;
}
.example {
  display: block;
  padding-bottom: 2px;
  white-space: normal;
}
</style>
