<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed, ref, useTemplateRef } from 'vue'
import {
  namesText,
  refsIn,
  refText,
  type Blank,
  type Field,
  type NameLists,
  type Ref,
} from '@engine/window/puzzles'
import NumberField from '../ui/NumberField.vue'
import TextBlank from './TextBlank.vue'

const MOST_CHOICES_AT_FIRST = 100

const { field, lists, isSuggested } = defineProps<{
  field: Field
  label: string
  lists: NameLists
  isWrong?: boolean
  /** What it holds came with the new rule, and gives way to the first name that is ticked. */
  isSuggested?: boolean
}>()
const blank = defineModel<Blank>({ required: true })
const list = computed(() => ('list' in field ? lists[field.list] : undefined))

const picked = computed(() => refsIn(blank.value))
const pickedTexts = computed(() => new Set(picked.value.map(refText)))
/** A long list is written out only once it is about to be used. */
const isInUse = ref(false)

/** A name that no longer exists stays on offer, so that it can be unticked. */
const choices = computed(() => {
  const names = list.value
  if (!names) return []
  const isLong = field.type === 'name' && names.items.length > MOST_CHOICES_AT_FIRST && !isInUse.value
  const known = isLong ? [] : [...(field.type === 'names' ? names.groups : []), ...names.items]
  const offered = new Set(known.map((choice) => refText(choice.ref)))
  const lost = picked.value
    .filter((one) => !offered.has(refText(one)))
    .map((one) => ({ ref: one, label: names.labelOf(one) || 'choose…' }))
  return [...lost, ...known].map((choice) => ({ ...choice, text: refText(choice.ref) }))
})

const ticks = useTemplateRef('ticks')

function showTicked(opening: Event): void {
  const ticked = ticks.value?.querySelector<HTMLElement>(':checked')
  if (!ticks.value || !ticked) return
  opening.preventDefault()
  ticked.focus({ preventScroll: true })
  ticks.value.scrollTop = ticked.offsetTop - ticks.value.clientHeight / 2
}

function toggle(choice: Ref): void {
  const others = picked.value.filter((one) => refText(one) !== refText(choice))
  blank.value = others.length < picked.value.length ? others : [...(isSuggested ? [] : others), choice]
}
</script>

<template>
  <NumberField
    v-if="field.type === 'number'"
    class="blank number"
    :label
    :min="field.min"
    :max="field.max"
    :has-fraction="field.hasFraction"
    :model-value="Number(blank)"
    @update:model-value="blank = $event"
  />
  <TextBlank
    v-else-if="field.type === 'text'"
    :field
    :label
    :is-wrong
    :model-value="String(blank)"
    @update:model-value="blank = $event"
  />
  <span v-else-if="field.type === 'option'" class="blank choice">
    <span aria-hidden="true">{{ field.labels?.[String(blank)] ?? blank }}</span>
    <select v-model="blank" :aria-label="label">
      <option v-for="option in field.options" :key="option" :value="option">
        {{ field.labels?.[option] ?? option }}
      </option>
    </select>
  </span>
  <span v-else-if="field.type === 'name'" class="blank choice">
    <span aria-hidden="true">{{ list?.labelOf(picked[0]) || 'choose…' }}</span>
    <select v-model="blank" :aria-label="label" @focus="isInUse = true" @pointerenter="isInUse = true">
      <option v-for="choice in choices" :key="choice.text" :value="choice.ref">{{ choice.label }}</option>
    </select>
  </span>
  <PopoverRoot v-else-if="list && Array.isArray(blank)">
    <PopoverTrigger class="blank choice" :class="{ quiet: field.quiet && blank.length === 0 }">{{
      namesText(field, blank, list)
    }}</PopoverTrigger>
    <PopoverPortal>
      <PopoverContent
        class="floating"
        align="start"
        :side-offset="4"
        :aria-label="label"
        @open-auto-focus="showTicked"
      >
        <div ref="ticks" class="scroll cued names">
          <button class="option" @click="blank = []">{{ field.all }}</button>
          <label v-for="choice in choices" :key="choice.text" class="option"
            ><input type="checkbox" :checked="pickedTexts.has(choice.text)" @change="toggle(choice.ref)" />{{
              choice.label
            }}</label
          >
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.blank,
.blank.field {
  max-width: 100%;
  min-height: 26px;
  padding: 1px 7px;
  border: 1px solid transparent;
  border-radius: 6px;
  background: var(--sunken);
  line-height: 22px;
}
.blank.number[type='number'] {
  width: 58px;
  padding-right: 2px;
}
.choice {
  position: relative;
  text-align: left;
  white-space: normal;
}
.blank:hover,
.choice:focus-within {
  border-color: var(--accent);
}
.choice select {
  position: absolute;
  inset: 0;
  width: 100%;
  min-height: 0;
  opacity: 0;
  cursor: pointer;
}
.blank.quiet {
  border: 1px dashed var(--line);
  background: none;
  color: var(--muted);
}
.names {
  position: relative;
  max-height: 280px;
}
</style>
