<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { resolvent, type Clause } from '@engine/window/logic'
import ClauseList from './ClauseList.vue'

const { given, show } = defineProps<{ given: Clause[]; show: (literal: number) => string }>()
const derived = shallowRef<Clause[]>([])
const picked = ref<number[]>([])
const message = ref('')
const clauses = computed(() => [...given, ...derived.value])

function reset(): void {
  derived.value = []
  picked.value = []
  message.value = 'Pick two clauses to resolve.'
}
watch(() => given, reset, { immediate: true })

function pick(index: number): void {
  picked.value = picked.value.length === 1 ? [...picked.value, index] : [index]
  if (picked.value.length < 2) return
  const [a, b] = picked.value.map((place) => clauses.value[place])
  const pivots = a.filter((literal) => b.includes(-literal))
  if (pivots.length !== 1) {
    message.value =
      pivots.length === 0
        ? 'These two have no literal in opposite signs.'
        : 'These clash on more than one literal, so any resolvent is a tautology.'
    return
  }
  const clause = resolvent(a, b, Math.abs(pivots[0]))
  derived.value = [...derived.value, clause]
  message.value = `Resolving on ${show(Math.abs(pivots[0]))} gives ${clause.map(show).join(' ∨ ') || 'the empty clause: unsatisfiable'}.`
  picked.value = [...picked.value, clauses.value.length - 1]
}
</script>

<template>
  <div class="row">
    <h2 class="grow" role="status">{{ message }}</h2>
    <button class="button quiet" @click="reset">Start again</button>
  </div>
  <ClauseList
    :moment="{ clauses, removed: new Set(), trail: [] }"
    :focus="picked"
    :show
    is-pickable
    @pick="pick"
  />
</template>
