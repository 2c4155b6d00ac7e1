<script setup lang="ts">
import { Download, Ellipsis, Maximize2, Minimize2, Wrench } from '@lucide/vue'
import { computed, provide, ref, useTemplateRef } from 'vue'
import { stemOf } from '@engine/window/files'
import type { Source } from '@engine/window/jobs'
import { discardPlan, drawnValues, type Key, type Request } from '@engine/window/plans'
import { nextPeriodOf, type PuzzleOf } from '@engine/window/puzzles'
import { Tab } from '../../shell/tab'
import { useWorkspace } from '../../shell/workspace'
import IconButton from '../../ui/IconButton.vue'
import type { MenuItem } from '../../ui/menu-item'
import MenuButton from '../../ui/MenuButton.vue'
import { usePuzzle } from '../context'
import { openingNotes } from '../use-edits'
import { useHandouts } from '../handouts/use-handouts'
import { isGap, type Flaw } from './flaws'
import LockBefore from './LockBefore.vue'
import { listPicture } from './pieces'
import PlanChart from './PlanChart.vue'
import PlanFindings from './PlanFindings.vue'
import PlanGrid from './PlanGrid.vue'
import ProposalPanel from './ProposalPanel.vue'
import { useInspection } from './use-inspection'
import { PLAN, planState, type Drawn } from './use-plan'
import type { PlanFiles } from './use-plan-files'

const LIST = 'List'

const props = defineProps<{ drawn: Drawn; source: Source; files: PlanFiles }>()
const emit = defineEmits<{ solve: [] }>()
const isWhole = defineModel<boolean>('isWhole', { required: true })
const workspace = useWorkspace()
const { tab, form, apply } = usePuzzle()
const plan = planState(
  () => props.drawn,
  () => props.source,
)
provide(PLAN, plan)
const { puzzle, kept, values, check, proposal } = plan
const board = useTemplateRef<{ show(names: readonly string[]): void; deselect(): void }>('board')

const views = computed(() => [...(form.value.views ?? ['Picture']), LIST])
const view = ref(views.value[0])
const ownView = computed(() => form.value.views?.find((one) => one === view.value))
const shown = computed(() => drawnValues(values.value))
const picture = computed(() => {
  const own = view.value === LIST ? undefined : form.value.picture(puzzle.value, shown.value, ownView.value)
  return !own || own.kind === 'graph' ? listPicture(kept.value, values.value) : own
})
const totals = computed(() =>
  view.value === views.value[0] ? form.value.totals?.(puzzle.value, shown.value) : undefined,
)
const handouts = useHandouts(tab, () => ({
  puzzle: puzzle.value,
  values: shown.value,
  view: ownView.value,
}))

const inspection = useInspection(plan, () => picture.value.kind === 'gantt')
const { cell, about, trials } = inspection
const isBroken = computed(() => (check.result?.broken.length ?? 0) > 0)
const isUnfinished = computed(() => kept.value.values.includes(null))

const exports = computed(() =>
  handouts.value.map((item) => ({
    ...item,
    run() {
      const doubt = proposal.values.value
        ? 'is a proposal, and not yet kept'
        : isBroken.value
          ? 'breaks rules'
          : isUnfinished.value && 'has open cells'
      if (doubt) workspace.refuse({ message: `The plan that you are handing out ${doubt}.` })
      return item.run()
    },
  })),
)

function request(how: Request['how']): void {
  proposal.request.value = { how }
}

function show(flaw: Flaw): void {
  if (isGap(flaw)) showAbout(flaw.key)
  else board.value?.show(flaw.cells)
}

function showAbout(key: Key | undefined): void {
  board.value?.deselect()
  about.value = key
}

function openNextMonth(roster: PuzzleOf<'roster'>): void {
  const { puzzle: next, notes } = nextPeriodOf(roster)
  const name = next.title && next.title !== roster.title ? next.title : `${stemOf(tab.name)}, next`
  workspace.add(new Tab('puzzle', `${name}.cwp`, next)).saved = undefined
  openingNotes.set(next, notes)
}

const more = computed((): MenuItem[] => [
  ...(puzzle.value.form === 'roster'
    ? [
        {
          label: 'Next month',
          run: () => workspace.attempt(() => openNextMonth(puzzle.value as PuzzleOf<'roster'>)),
        },
      ]
    : []),
  { label: 'Start afresh, but for the locked cells', run: () => request('afresh') },
  { label: 'Open a plan made elsewhere…', run: props.files.open },
  { label: 'Look at other solutions', run: () => emit('solve') },
  { label: 'Discard the plan', run: () => apply(discardPlan) },
])

defineExpose({ check })
</script>

<template>
  <div class="fill grow plan">
    <div class="bar">
      <button class="button" :class="{ primary: isBroken }" @click="request('fewest')">
        <Wrench />Repair
      </button>
      <button v-if="isUnfinished && !isBroken" class="button primary" @click="request('fill')">
        Fill the rest
      </button>
      <LockBefore />
      <span class="grow" />
      <select v-model="view" aria-label="View">
        <option v-for="one in views" :key="one">{{ one }}</option>
      </select>
      <MenuButton label="Export" :icon="Download" :items="exports" />
      <MenuButton label="More for the plan" :icon="Ellipsis" :items="more" icon-only />
      <IconButton
        :icon="isWhole ? Minimize2 : Maximize2"
        :label="isWhole ? 'Show the rules too' : 'Give the plan the whole window'"
        @click="isWhole = !isWhole"
      />
    </div>
    <div class="grow body">
      <div class="picture">
        <PlanChart v-if="picture.kind === 'gantt'" ref="board" :picture />
        <PlanGrid
          v-else
          ref="board"
          :key="view"
          :picture
          :totals
          :trials
          @cell="cell = $event"
          @about="showAbout"
          @paste-plan="files.paste"
        />
      </div>
      <aside class="scroll stack" tabindex="0" aria-label="Findings">
        <ProposalPanel v-if="proposal.request.value" :asked="proposal.request.value" />
        <PlanFindings v-else :picture :inspection @show="show" />
      </aside>
    </div>
  </div>
</template>

<style scoped>
.plan {
  container-type: inline-size;
}
.bar {
  flex-wrap: wrap;
}
.body,
.picture {
  display: flex;
  flex-direction: column;
}
.picture {
  min-width: 0;
  min-height: 0;
}
aside {
  flex: 1 0 36%;
  min-height: 0;
  padding: 12px;
  border-top: 1px solid var(--line);
}
@container (min-width: 860px) {
  .body {
    flex-direction: row;
  }
  .picture {
    flex: 1;
  }
  aside {
    flex: 0 0 300px;
    border-top: 0;
    border-left: 1px solid var(--line);
  }
}
</style>
