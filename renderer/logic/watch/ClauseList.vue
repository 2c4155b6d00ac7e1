<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import VirtualRows from '../../ui/VirtualRows.vue'
import type { Moment } from './replay'

const { moment, focus, show } = defineProps<{
  moment: Pick<Moment, 'clauses' | 'removed' | 'trail'>
  focus: readonly number[]
  show: (literal: number) => string
  isPickable?: boolean
}>()
const emit = defineEmits<{ pick: [index: number] }>()
const rows = useTemplateRef('rows')
const isTrue = computed(() => new Set(moment.trail.map(({ literal }) => literal)))

watch(
  () => focus.at(-1),
  (index) => index !== undefined && rows.value?.reveal(index),
  { flush: 'post' },
)

/** Only the name is struck out, so that the sign stays readable. */
function partsOf(literal: number): { sign: string; name: string } {
  const sign = literal < 0 ? '¬' : ''
  return { sign, name: show(literal).slice(sign.length) }
}

function stateOf(index: number): string {
  const clause = moment.clauses[index]
  if (moment.removed.has(index)) return 'dropped'
  if (clause.some((literal) => isTrue.value.has(literal))) return 'true'
  return ['conflict', 'unit'][clause.filter((literal) => !isTrue.value.has(-literal)).length] ?? ''
}
</script>

<template>
  <VirtualRows ref="rows" class="clauses" label="Clauses" :count="moment.clauses.length" :row-height="27">
    <template #default="{ index }">
      <component
        :is="isPickable ? 'button' : 'div'"
        class="row clause"
        :class="[stateOf(index), { focus: focus.includes(index) }]"
        @click="emit('pick', index)"
      >
        <span class="muted small number">{{ index + 1 }}</span>
        <span class="grow clip mono" :title="moment.clauses[index].map(show).join(' ∨ ')">
          <template v-for="(literal, place) in moment.clauses[index]" :key="place">
            {{ place > 0 ? ' ∨ ' : ''
            }}<span :class="{ struck: isTrue.has(-literal), holds: isTrue.has(literal) }"
              >{{ partsOf(literal).sign }}<span class="name">{{ partsOf(literal).name }}</span></span
            >
          </template>
          {{ moment.clauses[index].length === 0 ? '⊥' : '' }}
        </span>
        <span class="small state">{{ stateOf(index) }}</span>
      </component>
    </template>
  </VirtualRows>
</template>

<style scoped>
.clauses {
  height: 300px;
  border: 1px solid var(--line);
  border-radius: 10px;
}
.clause {
  width: 100%;
  height: 27px;
  padding: 0 10px 0 4px;
}
.number {
  width: 24px;
  text-align: right;
}
.focus {
  background: var(--accent-soft);
}
.true,
.dropped {
  color: var(--muted);
}
.struck,
.dropped .mono {
  color: var(--muted);
}
.struck .name,
.dropped .name {
  /* Aslant, because a level line would run on into the ¬. */
  background: linear-gradient(
      to top left,
      transparent calc(50% - 0.8px),
      currentColor 50%,
      transparent calc(50% + 0.8px)
    )
    center / 100% 7px no-repeat;
}
.holds {
  color: var(--good);
  font-weight: 700;
}
.unit .state {
  color: var(--warn);
}
.conflict {
  background: var(--bad-soft);
  color: var(--bad);
}
</style>
