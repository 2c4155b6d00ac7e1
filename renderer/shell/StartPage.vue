<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { BookOpen, CircuitBoard, FileText, Grid2x2, Puzzle, Sigma } from '@lucide/vue'
import { computed, ref } from 'vue'
import { baseName } from '@engine/window/files'
import { forms } from '@engine/window/puzzles'
import ModalDialog from '../ui/ModalDialog.vue'
import TabStrip from '../ui/TabStrip.vue'
import type { Command } from './commands'
import ExampleCard from './ExampleCard.vue'
import { examples } from './examples'
import { openFiles } from './files'
import { host } from './host'
import { newPuzzle } from './new-documents'

const SHELVES = { Circuits: 'circuit', Puzzles: 'puzzle', Logic: 'logic', MiniZinc: 'model' }

const { commands } = defineProps<{ commands: Record<string, Command> }>()
const isChoosingForm = ref(false)
const shelf = ref<'Featured' | keyof typeof SHELVES>('Featured')
const recentFiles = computedAsync(async () => (await host.desktop?.recentFiles()) ?? [], [])

const ways = [
  {
    icon: CircuitBoard,
    title: 'Compare circuits',
    text: 'Draw two, see if they are the same, and find the bug.',
    run: commands['new-circuit'].run,
  },
  {
    icon: Grid2x2,
    title: 'Minimise a truth table',
    text: 'Get its Karnaugh map, its smallest formula and its circuit.',
    run: commands['new-table'].run,
  },
  {
    icon: Puzzle,
    title: 'Model a puzzle',
    text: 'A rota, a timetable, a sudoku: state the rules and get the answer.',
    run: () => (isChoosingForm.value = true),
  },
  {
    icon: Sigma,
    title: 'Explore a formula',
    text: 'Is it valid? Watch a solver find out, step by step.',
    run: commands['new-logic'].run,
  },
]
const onShelf = (kind: string): typeof examples =>
  examples.filter((example) => (example.kind === 'table' ? 'circuit' : example.kind) === kind)
/** A row holds four, so each of the first rows has two puzzles and two circuits. */
const featured = [
  ...[0, 2, 4].flatMap((first) =>
    ['puzzle', 'circuit'].flatMap((kind) => onShelf(kind).slice(first, first + 2)),
  ),
  ...onShelf('logic').slice(0, 4),
]
const shown = computed(() => (shelf.value === 'Featured' ? featured : onShelf(SHELVES[shelf.value])))
</script>

<template>
  <div class="fill scroll">
    <div class="page stack">
      <div class="row">
        <h1 class="grow">What would you like to solve?</h1>
        <button class="button quiet" @click="commands.help.run"><BookOpen />Tutorials and manual</button>
      </div>
      <div class="grid ways">
        <button v-for="{ icon, title, text, run } in ways" :key="title" class="card way" @click="run">
          <span class="badge"><component :is="icon" /></span>
          <div>
            <h2>{{ title }}</h2>
            <p class="muted">{{ text }}</p>
          </div>
        </button>
      </div>
      <div class="row wrap">
        <button class="button" @click="commands.open.run">Open a file…</button>
        <button class="button" @click="commands['new-batch'].run">Check many circuits</button>
        <button class="button" @click="commands['new-model'].run">New MiniZinc model</button>
        <span class="muted small formats"
          >Opens Logisim, Digital, Verilog, BLIF, AIGER, DIMACS, MiniZinc, Excel and CSV.</span
        >
      </div>
      <template v-if="recentFiles.length > 0">
        <h2 class="section">Recent</h2>
        <div class="row wrap">
          <button
            v-for="path in recentFiles"
            :key="path"
            class="button quiet"
            :title="path"
            @click="host.desktop?.openRecent(path).then(openFiles)"
          >
            <FileText />{{ baseName(path) }}
          </button>
        </div>
      </template>
      <div class="row section">
        <h2 class="grow">Examples</h2>
        <TabStrip
          v-model="shelf"
          label="Kind of example"
          :choices="['Featured', 'Circuits', 'Puzzles', 'Logic', 'MiniZinc']"
        />
      </div>
      <div class="grid gallery"><ExampleCard v-for="example in shown" :key="example.path" :example /></div>
    </div>
    <ModalDialog
      v-if="isChoosingForm"
      title="What kind of puzzle?"
      :width="680"
      @close="isChoosingForm = false"
    >
      <div class="grid forms">
        <button v-for="({ title, summary }, form) in forms" :key="form" class="card" @click="newPuzzle(form)">
          <h3>{{ title }}</h3>
          <p class="muted">{{ summary }}</p>
        </button>
      </div>
    </ModalDialog>
  </div>
</template>

<style scoped>
.page {
  width: min(1100px, 100%);
  margin: 0 auto;
  padding: 36px 28px 48px;
  gap: 14px;
}
h1 {
  font-size: 25px;
  font-weight: 660;
  letter-spacing: -0.02em;
}
.grid {
  display: grid;
  gap: 14px;
}
.ways {
  grid-template-columns: repeat(4, minmax(0, 1fr));
}
.gallery {
  grid-template-columns: repeat(4, minmax(0, 1fr));
}
.forms {
  grid-template-columns: 1fr 1fr;
  gap: 10px;
}
.forms .card {
  display: flex;
  flex-direction: column;
}
.way {
  display: flex;
  gap: 12px;
  padding: 16px 14px;
}
.way:hover,
.forms .card:hover {
  border-color: var(--accent);
}
.badge {
  display: grid;
  flex: none;
  place-items: center;
  width: 42px;
  height: 42px;
  border-radius: 11px;
  background: var(--accent-soft);
  color: var(--accent);
}
.badge svg {
  width: 22px;
  height: 22px;
}
.section {
  margin-top: 14px;
}
.formats {
  margin-left: 8px;
}
</style>
