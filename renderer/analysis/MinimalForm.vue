<script setup lang="ts">
import { useClipboard } from '@vueuse/core'
import { Check, Copy } from '@lucide/vue'
import { computed } from 'vue'
import { cubesOf, omitsDots, printCubes, printTerm, type Cube } from '@engine/window/analysis'
import { signsOf } from '@engine/window/logic'
import IconButton from '../ui/IconButton.vue'
import type { Subject } from './subject'
import { groupColour } from './group-colour'

const { subject, cover } = defineProps<{ subject: Subject; cover: number }>()
const emit = defineEmits<{ point: [cube: Cube | undefined] }>()
const { copy, copied } = useClipboard({ legacy: true })

const cubes = computed(() => cubesOf(subject.output[subject.form], cover))
const print = (some: readonly Cube[]): string =>
  printCubes(some, subject.form, subject.inputs, subject.notation)
const link = computed(() => {
  const { form, inputs, notation } = subject
  if (form === 'sum') return ` ${signsOf[notation].or} `
  return omitsDots(inputs, notation) ? ' ' : ` ${signsOf[notation].and} `
})

function termOf(cube: Cube): string {
  const text = printTerm(cube, subject.form, subject.inputs, subject.notation)
  const needsBrackets = subject.form === 'product' || subject.notation !== 'algebra'
  const hasSeveralLiterals = (cube.fixed & (cube.fixed - 1)) !== 0
  return needsBrackets && hasSeveralLiterals && cubes.value.length > 1 ? `(${text})` : text
}
</script>

<template>
  <div class="row">
    <p class="formula mono grow scroll" role="group" aria-label="Minimal form">
      {{ subject.output.name }} =
      <template v-if="cubes.length === 0">{{ print([]) }}</template>
      <template v-for="(cube, place) in cubes" :key="place">
        {{ place > 0 ? link : ''
        }}<span
          class="term"
          tabindex="0"
          :style="{ '--group': groupColour(place) }"
          @mouseenter="emit('point', cube)"
          @mouseleave="emit('point', undefined)"
          @focus="emit('point', cube)"
          @blur="emit('point', undefined)"
          >{{ termOf(cube) }}</span
        >
      </template>
    </p>
    <IconButton :icon="copied ? Check : Copy" label="Copy the formula" @click="copy(print(cubes))" />
  </div>
</template>

<style scoped>
.formula {
  max-height: 190px;
  padding: 2px 4px;
  font-size: 17px;
  line-height: 1.9;
}
.term {
  padding: 2px 3px;
  border-bottom: 3px solid var(--group);
  border-radius: 5px 5px 0 0;
  white-space: nowrap;
  cursor: default;
}
.term:is(:hover, :focus-visible) {
  background: color-mix(in srgb, var(--group) 20%, transparent);
}
</style>
