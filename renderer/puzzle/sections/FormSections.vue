<script setup lang="ts">
import { ArrowRight, CircleAlert } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import { formatNumber } from '@engine/window/words'
import { usePuzzle } from '../context'
import type { Section } from './section'
import { useSections } from './use-sections'

const { sections } = defineProps<{ sections: readonly Section[] }>()
const { tab } = usePuzzle()
const { current, seen, next, troubles } = useSections(sections)
const root = useTemplateRef('root')
const place = computed({
  get: () => sections.indexOf(current.value),
  set: (to) => (current.value = sections[to]),
})
const counts = computed(() => sections.map(({ count }) => count(tab.content)))

// The keyboard must not be left behind in a section that is now hidden.
watch(current, async () => {
  if (!root.value?.contains(document.activeElement)) return
  await nextTick()
  root.value.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus()
})
</script>

<template>
  <TabsRoot v-model="place" :unmount-on-hide="false" as-child>
    <div ref="root" class="fill grow">
      <TabsList class="strip" aria-label="Sections">
        <TabsTrigger v-for="(section, index) in sections" :key="index" class="row section" :value="index">
          {{ section.title }}
          <span v-if="counts[index] > 0" class="chip">{{ formatNumber(counts[index]) }}</span>
          <span v-if="troubles.has(section)" class="row trouble" role="img" :title="troubles.get(section)"
            ><CircleAlert
          /></span>
        </TabsTrigger>
      </TabsList>
      <TabsContent
        v-for="(section, index) in sections"
        :key="index"
        class="grow scroll stack panel"
        :value="index"
      >
        <component :is="section.view" v-if="seen.has(section)" :puzzle="tab.content" />
      </TabsContent>
      <div v-if="next" class="row onward">
        <span class="grow muted">Step {{ place + 1 }} of {{ sections.length }}</span>
        <button class="button" :class="{ primary: place > 0 || counts[0] > 0 }" @click="place++">
          Next: {{ next.title }}<ArrowRight />
        </button>
      </div>
    </div>
  </TabsRoot>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  padding-inline: 9px;
  border-bottom: 1px solid var(--line);
}
.section {
  gap: 5px;
  margin-bottom: -1px;
  padding: 7px 9px;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 550;
  white-space: nowrap;
  outline-offset: -2px;
}
.section:hover {
  color: var(--text);
}
.section[aria-selected='true'] {
  border-color: var(--accent);
  color: var(--accent);
}
.chip {
  padding: 0 6px;
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
}
[aria-selected='true'] .chip {
  background: var(--accent-soft);
}
.trouble {
  color: var(--bad);
}
.panel {
  gap: 20px;
  padding: 10px 18px;
  outline-offset: -2px;
  scroll-padding-block: 72px 10px;
}
.panel[hidden] {
  display: none;
}
/* The buttons and headings of a long list stay in view. */
.panel :deep(.tools),
.panel :deep(.headings) {
  position: sticky;
  z-index: 1;
  background: var(--page);
}
.panel :deep(.tools) {
  top: -10px;
  margin: -10px -4px;
  padding: 10px 4px;
}
.panel :deep(.headings) {
  top: 40px;
}
.onward {
  padding: 8px 18px;
  border-top: 1px solid var(--line);
}
</style>
