<script setup lang="ts">
import { ArrowLeft, ChevronsLeft, ChevronsRight, List, X } from '@lucide/vue'
import {
  computed,
  nextTick,
  onActivated,
  onDeactivated,
  onMounted,
  ref,
  useId,
  useTemplateRef,
  watch,
} from 'vue'
import IconButton from '../ui/IconButton.vue'
import type { Place } from './page'
import { CONTENTS, pages } from './pages'
import PageView from './PageView.vue'
import { search } from './search'
import SearchResults from './SearchResults.vue'

const emit = defineEmits<{ close: [] }>()
const field = useTemplateRef('field')
const sheet = useTemplateRef('sheet')
const isWide = ref(false)

const here = ref({ path: CONTENTS, scrolled: 0 })
const trail = ref<(typeof here.value)[]>([])
const page = computed(() => pages.get(here.value.path))
/** Pictures move the text down as they load, so the heading is sought again until the reader takes over. */
let heading: HTMLElement | null | undefined

async function go({ path, anchor }: Place): Promise<void> {
  trail.value.push(here.value)
  await show({ path, scrolled: 0 })
  heading = sheet.value?.querySelector<HTMLElement>(anchor ? `[data-anchor="${anchor}"]` : 'h1')
  heading?.focus({ preventScroll: true })
  heading?.scrollIntoView()
}

async function show(view: typeof here.value): Promise<void> {
  query.value = ''
  here.value = view
  heading = undefined
  await nextTick()
  sheet.value?.scrollTo(0, view.scrolled)
  sheet.value?.focus()
}

function back(): void {
  const view = trail.value.pop()
  if (view) void show(view)
}

const listId = useId()
const query = ref('')
const position = ref(0)
const hits = computed(() => (query.value.trim() ? search(pages.values(), query.value) : undefined))
watch(query, () => (position.value = 0))

function move(step: number): void {
  if (!hits.value?.length) return
  position.value = (position.value + step + hits.value.length) % hits.value.length
  document.getElementById(`${listId}-${position.value}`)?.scrollIntoView({ block: 'nearest' })
}

let opener: Element | null = null
function enter(): void {
  if (document.activeElement !== field.value) opener = document.activeElement
  sheet.value?.scrollTo(0, here.value.scrolled)
  field.value?.focus()
}
onMounted(enter)
onActivated(enter)
onDeactivated(() => {
  const isFocusLost = document.activeElement === document.body
  if (isFocusLost && opener instanceof HTMLElement) opener.focus()
})
</script>

<template>
  <aside
    class="fill"
    :class="{ wide: isWide }"
    aria-label="Manual"
    @keydown.esc.prevent="query ? (query = '') : emit('close')"
    @keydown.alt.left.prevent="back"
  >
    <div class="bar">
      <IconButton :icon="ArrowLeft" label="Back" :disabled="trail.length === 0" @click="back" />
      <IconButton :icon="List" label="All pages" @click="go({ path: CONTENTS })" />
      <input
        ref="field"
        v-model="query"
        class="field grow"
        role="combobox"
        aria-label="Search the manual"
        placeholder="Search the manual"
        :aria-expanded="!!hits"
        :aria-controls="hits && listId"
        :aria-activedescendant="hits?.[position] && `${listId}-${position}`"
        @keydown.down.prevent="move(1)"
        @keydown.up.prevent="move(-1)"
        @keydown.enter.prevent="hits?.[position] && go(hits[position].place)"
      />
      <IconButton
        :icon="isWide ? ChevronsRight : ChevronsLeft"
        :label="isWide ? 'Narrower' : 'Wider'"
        @click="isWide = !isWide"
      />
      <IconButton :icon="X" label="Close the manual" @click="emit('close')" />
    </div>
    <div class="grow sheets">
      <div
        ref="sheet"
        class="scroll sheet"
        tabindex="0"
        :inert="!!hits"
        @scroll="here.scrolled = sheet?.scrollTop ?? 0"
        @load.capture="heading?.scrollIntoView()"
        @wheel.passive="heading = undefined"
      >
        <PageView v-if="page" :key="page.path" :page @go="go" />
      </div>
      <SearchResults v-if="hits" :id="listId" class="sheet" :hits :position @go="go" />
    </div>
  </aside>
</template>

<style scoped>
aside {
  flex: none;
  width: clamp(300px, 28vw, 480px);
  border-left: 1px solid var(--line);
}
aside.wide {
  width: min(60vw, 860px);
}
.sheets {
  position: relative;
}
.sheet {
  position: absolute;
  inset: 0;
  background: var(--surface);
  outline-offset: -2px;
}
</style>
