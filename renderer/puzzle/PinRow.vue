<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { removePin, switchPin, type ShownPin } from '@engine/window/puzzles'
import { asSentence } from '../results/verdict'
import { usePointing } from '../shell/pointing'
import IconButton from '../ui/IconButton.vue'
import { usePuzzle } from './context'

const { pin, index } = defineProps<{ pin: ShownPin; index: number }>()
const { tab, fault, apply } = usePuzzle()
const pointing = usePointing()
const isOn = computed(() => !tab.content.pins[index]?.off)
const isBlamed = computed(() => pointing.blamed.includes(pin.id))
</script>

<template>
  <li
    class="card row"
    :class="{ blamed: isBlamed, lit: pointing.at === pin.id }"
    :aria-label="pin.label"
    :data-element="pin.id"
  >
    <input
      type="checkbox"
      aria-label="In force"
      :checked="isOn"
      @change="apply((puzzle) => switchPin(puzzle, index, !isOn))"
    />
    <div class="grow row wrap">
      <span :class="{ off: !isOn }">{{ pin.label }}</span>
      <span v-if="isBlamed" class="chip bad">{{ pointing.areBroken ? 'broken' : 'clashes' }}</span>
      <p v-if="fault?.element === pin.id" class="error">{{ asSentence(fault.message) }}.</p>
    </div>
    <IconButton :icon="X" :label="`Unpin ${pin.name}`" @click="apply((puzzle) => removePin(puzzle, index))" />
  </li>
</template>

<style scoped>
li.card {
  gap: 10px;
  padding: 5px 5px 5px 11px;
}
.off {
  color: var(--muted);
  text-decoration: line-through;
}
.lit {
  border-color: var(--accent);
}
.blamed {
  border-color: var(--bad);
}
</style>
