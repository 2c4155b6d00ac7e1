<script setup lang="ts">
import { ChevronDown, ChevronUp, MessageCircleQuestionMark } from '@lucide/vue'
import { computed } from 'vue'
import type { EncodingName } from '@engine/window/jobs'
import MenuButton from '../ui/MenuButton.vue'
import TabStrip from '../ui/TabStrip.vue'

/** If it `isFolded`, all questions but the first stand in a menu. */
const { questions, isFolded } = defineProps<{
  questions: string[]
  isFolded?: boolean
  /** What to know before asking one of those in the menu. */
  caveat?: string
  encoding?: EncodingName
}>()
const asked = defineModel<string>({ required: true })
const isHoodOpen = defineModel<boolean>('isHoodOpen', { required: true })
const inView = computed(() =>
  questions.filter((one, place) => !isFolded || place === 0 || one === asked.value),
)
const others = computed(() =>
  questions.slice(1).map((label) => ({ label, run: () => (asked.value = label) })),
)
</script>

<template>
  <div class="bar">
    <TabStrip v-model="asked" label="Question" :choices="inView" />
    <MenuButton
      v-if="isFolded"
      label="More questions"
      :icon="MessageCircleQuestionMark"
      :items="others"
      :note="caveat"
    />
    <button
      v-if="encoding"
      class="button quiet hood"
      title="Under the hood: encodings, clauses and certificates"
      :aria-expanded="isHoodOpen"
      @click="isHoodOpen = !isHoodOpen"
    >
      <span v-if="encoding !== 'auto'" class="chip">{{ encoding }}</span>
      <!-- Beside a full row of questions there is room for the chip or the words. -->
      <template v-if="isFolded || encoding === 'auto'">Under the hood</template>
      <component :is="isHoodOpen ? ChevronUp : ChevronDown" />
    </button>
  </div>
</template>

<style scoped>
.hood {
  flex: none;
  gap: 3px;
  margin-left: auto;
  padding-inline: 4px;
  font-size: 12px;
}
.chip {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
