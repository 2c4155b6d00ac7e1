<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import type { Drawing } from '@engine/window/circuits'
import { formOf, type Picture, type Puzzle, type Shown } from '@engine/window/puzzles'
import SheetPicture from '../circuit/SheetPicture.vue'
import SolutionPicture from '../puzzle/pictures/SolutionPicture.vue'
import { openExample, readExample, type Example } from './examples'
import { startJob } from './jobs'
import { kinds } from './kinds'

const { example } = defineProps<{ example: Example }>()

let stopSolving = (): void => {}
onScopeDispose(() => stopSolving())

const preview = computedAsync(async (): Promise<{ drawing?: Drawing; picture?: Picture; text?: string }> => {
  const file = await readExample(example)
  const content = kinds[example.kind].read(file)
  if (example.kind === 'circuit') return { drawing: content as Drawing }
  if (example.kind === 'table') return { text: String(file.content) }
  if (example.kind !== 'puzzle') return { text: String(content).replace(/^([#%].*|include.*)?\n/gm, '') }
  const puzzle = content as Puzzle
  const job = startJob({ name: 'solve', input: { source: { file } }, isBackground: true })
  stopSolving = job.stop
  const outcome = await job.outcome
  const solution = outcome.state === 'done' ? outcome.result.solution : undefined
  return { picture: solution && formOf(puzzle).picture(puzzle, solution.values as Shown[]) }
}, {})
</script>

<template>
  <button class="card" @click="openExample(example)">
    <div class="preview" aria-hidden="true" inert>
      <SheetPicture
        v-if="preview.drawing"
        :drawing="preview.drawing"
        :circuit="preview.drawing.other ?? preview.drawing.main"
      />
      <SolutionPicture v-else-if="preview.picture" :picture="preview.picture" />
      <pre v-else>{{ preview.text }}</pre>
    </div>
    <h3>{{ example.title }}</h3>
    <p class="muted small">{{ example.summary }}</p>
  </button>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
  padding: 0 0 12px;
  overflow: hidden;
}
.card:hover {
  border-color: var(--accent);
}
.preview {
  display: grid;
  place-items: center;
  grid-template: 100% / 100%;
  width: 100%;
  height: 128px;
  margin-bottom: 10px;
  padding: 12px;
  border-bottom: 1px solid var(--line);
  overflow: hidden;
}
.preview :deep(svg) {
  width: 100%;
  height: 100%;
  min-width: 0 !important;
}
pre {
  max-height: 100%;
  max-width: 100%;
  overflow: hidden;
  color: var(--accent);
  font-size: 11.5px;
}
h3,
p {
  padding-inline: 12px;
}
</style>
