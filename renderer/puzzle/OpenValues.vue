<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Source } from '@engine/window/jobs'
import { setPin, shownPins, type GridPicture, type Picture } from '@engine/window/puzzles'
import { counted } from '@engine/window/words'
import AnswerHeadline from '../results/AnswerHeadline.vue'
import { useJob } from '../results/use-job'
import type { Verdict } from '../results/verdict'
import { usePuzzle } from './context'
import GridView from './pictures/GridView.vue'

const MAX_VALUES_SHOWN = 60

/** `picture` is that of any one solution, and says where each variable is drawn. */
const { source, picture } = defineProps<{ source: Source; picture?: Picture }>()
const { tab, apply } = usePuzzle()
const job = useJob('possible', () => ({ source }))
const open = computed(() => new Map(job.result?.open?.map(({ name, values }) => [name, values.map(String)])))
const picked = ref<string>()
const chosen = computed(
  () =>
    picked.value ?? [...open.value].find(([, values]) => values.length > 1)?.[0] ?? [...open.value.keys()][0],
)
const pins = computed(() => shownPins(tab.content).filter((_, index) => !tab.content.pins[index].off))
const pinOf = (variable: string): string | undefined =>
  pins.value.find(({ name }) => name === variable)?.value

const verdict = computed((): Verdict | undefined => {
  const forced = [...open.value.values()].filter(({ length }) => length === 1).length
  return (
    job.result?.open && {
      tone: 'good',
      text: `${forced} forced, ${open.value.size - forced} still open`,
      detail: 'Pick a cell and pin a value to see what follows.',
    }
  )
})

const grid = computed((): GridPicture | undefined => {
  if (picture?.kind !== 'grid' || !picture.cells.flat().some(({ variable }) => variable)) return undefined
  const cells = picture.cells.map((row) =>
    row.map((cell) => {
      const values = open.value.get(cell.variable ?? '') ?? []
      const isShort = values.length <= 4 && values.every(({ length }) => length <= 2)
      return values.length <= 1
        ? cell
        : {
            variable: cell.variable,
            isShaded: true,
            text: isShort ? values.join(values.length > 2 ? '' : ' ') : `(${values.length})`,
          }
    }),
  )
  return { ...picture, cells }
})

function pin(value: string): void {
  const name = (picked.value = chosen.value)
  const shown = job.result?.open
    ?.find((cell) => cell.name === name)
    ?.values.find((one) => String(one) === value)
  apply((puzzle) => setPin(puzzle, name, pinOf(name) === value ? undefined : shown))
}
</script>

<template>
  <AnswerHeadline :job :verdict heads-answer />
  <template v-if="open.size > 0">
    <div class="card row wrap">
      <select
        aria-label="Variable"
        :value="chosen"
        @change="picked = ($event.target as HTMLSelectElement).value"
      >
        <option v-for="[name, values] in open" :key="name" :value="name">
          {{ name }}: {{ counted(values.length, 'value') }}
        </option>
      </select>
      <button
        v-for="value in open.get(chosen)?.slice(0, MAX_VALUES_SHOWN)"
        :key="value"
        class="button"
        :aria-label="`Pin ${chosen} to ${value}`"
        :aria-pressed="pinOf(chosen) === value"
        @click="pin(value)"
      >
        {{ value }}
      </button>
    </div>
    <p v-if="grid" class="muted small">
      A shaded cell shows the values that it can still have, or in brackets how many.
    </p>
    <div v-if="grid" class="scroll">
      <GridView :picture="grid" :pinned="pins.map(({ name }) => name)" :pick="(name) => (picked = name)" />
    </div>
    <table v-else class="data">
      <tbody>
        <tr v-for="[name, values] in [...open].slice(0, 300)" :key="name">
          <td>
            <button @click="picked = name">{{ name }}</button>
          </td>
          <td>
            {{
              values.length > 14
                ? `${counted(values.length, 'value')} from ${values[0]} to ${values.at(-1)}`
                : values.join(', ')
            }}
            <span v-if="values.length === 1" class="chip">forced</span>
          </td>
        </tr>
      </tbody>
    </table>
  </template>
</template>
