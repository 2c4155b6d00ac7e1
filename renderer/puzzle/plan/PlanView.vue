<script setup lang="ts">
import { Download, Ellipsis, Maximize2, Minimize2, Wrench } from '@lucide/vue'
import { computed, provide, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { Source } from '@engine/window/jobs'
import {
  discardPlan,
  drawnValues,
  readable,
  type GridCell,
  type Key,
  type Request,
} from '@engine/window/plans'
import { counted } from '@engine/window/words'
import { useJob } from '../../results/use-job'
import FoldOut from '../../ui/FoldOut.vue'
import IconButton from '../../ui/IconButton.vue'
import type { MenuItem } from '../../ui/menu-item'
import MenuButton from '../../ui/MenuButton.vue'
import { usePuzzle } from '../context'
import { useHandouts } from '../handouts/use-handouts'
import CellPanel from './CellPanel.vue'
import FlawList from './FlawList.vue'
import { isGap, type Flaw } from './flaws'
import LockBefore from './LockBefore.vue'
import { listPicture } from './pieces'
import PlanChart from './PlanChart.vue'
import PlanGrid from './PlanGrid.vue'
import PlanStatus from './PlanStatus.vue'
import ProposalPanel from './ProposalPanel.vue'
import { looksOf } from './looks'
import { PLAN, planState, type Drawn } from './use-plan'
import type { PlanFiles } from './use-plan-files'

const LIST = 'List'
const MAX_OPEN_LISTED = 60

const props = defineProps<{ drawn: Drawn; source: Source; files: PlanFiles }>()
const emit = defineEmits<{ solve: [] }>()
const isWhole = defineModel<boolean>('isWhole', { required: true })
const { tab, form, apply } = usePuzzle()
const plan = planState(
  () => props.drawn,
  () => props.source,
)
provide(PLAN, plan)
const { puzzle, kept, values, check, flaws, proposal, selected } = plan
const { flawsAbout } = looksOf(plan)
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
  values: drawnValues(kept.value.values),
  view: ownView.value,
}))

const cell = shallowRef<GridCell>()
const about = shallowRef<Key>()
const part = ref<number>()
/** The places of the selected piece, if just one is. */
const parts = computed(() => {
  const isOne =
    picture.value.kind === 'gantt' ||
    selected.value.length === 1 ||
    cell.value?.pieces?.some(({ variables }) => variables.length === selected.value.length)
  return isOne ? selected.value.filter((own) => own in kept.value.values) : []
})
const place = computed({
  get: () => parts.value.find((own) => own === part.value) ?? parts.value.at(0),
  set: (own) => (part.value = own),
})
const trialJob = useJob('trials', () => {
  const { values: own, isLocked } = kept.value
  if (place.value === undefined || proposal.request.value) return undefined
  return { source: props.source, plan: { values: own, isLocked }, about: { place: place.value } }
})
const trials = computed(
  () =>
    trialJob.result?.filter(
      (trial) => trial.place === place.value && trial.value !== kept.value.values[trial.place],
    ) ?? [],
)
watch(selected, ({ length }) => length > 0 && (about.value = undefined))

const open = computed(() =>
  kept.value.sheet.variables.filter(({ index }) => kept.value.values[index] === null),
)
/** Where the picture has no cell for them, they are listed beside it. */
const unplaced = computed(() =>
  picture.value.kind === 'grid' && picture.value.cells.flat().some(({ variable }) => variable)
    ? []
    : open.value,
)
const broken = computed(() => flaws.value.filter(({ cost }) => cost === undefined))
const wishes = computed(() => flaws.value.filter(({ cost }) => cost !== undefined))
const ownFlaws = computed(() => {
  const names = selected.value.map((own) => kept.value.sheet.variables[own]?.name)
  const gaps = cell.value?.about ? flawsAbout(cell.value.about) : []
  return [
    ...new Set([
      ...gaps,
      ...flaws.value.filter((flaw) => !isGap(flaw) && flaw.cells.some((name) => names.includes(name))),
    ]),
  ]
})

const nearestFirst = computed(() => [
  ...new Set([...ownFlaws.value.filter(({ cost }) => !cost), ...broken.value]),
])

function request(how: Request['how']): void {
  proposal.request.value = { how, before: check.result?.objective }
}

function show(flaw: Flaw): void {
  if (isGap(flaw)) showAbout(flaw.key)
  else board.value?.show(flaw.cells)
}

function showAbout(key: Key | undefined): void {
  board.value?.deselect()
  about.value = key
}

const more = computed((): MenuItem[] => [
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
      <button v-if="open.length > 0 && broken.length === 0" class="button primary" @click="request('fill')">
        Fill the rest
      </button>
      <button v-else class="button" :class="{ primary: broken.length > 0 }" @click="request('fewest')">
        <Wrench />Repair
      </button>
      <LockBefore />
      <span class="grow" />
      <select v-model="view" aria-label="View">
        <option v-for="one in views" :key="one">{{ one }}</option>
      </select>
      <MenuButton label="Export" :icon="Download" :items="handouts" />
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
        <template v-else>
          <PlanStatus />
          <slot name="remarks" />
          <FlawList :flaws="nearestFirst" label="Broken rules" @show="show" />
          <div v-if="about && flawsAbout(about).length > 0" :key="JSON.stringify(about)" class="card">
            <FlawList :flaws="flawsAbout(about)" label="On this day" is-open />
          </div>
          <CellPanel
            v-else-if="selected.length > 0 || cell?.landing"
            v-model="place"
            :trials
            :places="parts"
            :landing="cell?.landing"
          >
            <FlawList :flaws="ownFlaws.filter(({ cost }) => cost)" label="Given up here" />
          </CellPanel>
          <p v-else-if="broken.length === 0" class="muted small">
            {{
              picture.kind === 'gantt'
                ? 'Drag a task to move it, or click it to ask why it is there.'
                : 'Click a cell to change it or to ask why, and drag one onto another to swap. Typing and pasting work too.'
            }}
          </p>
          <FoldOut v-if="unplaced.length > 0" :title="`${counted(unplaced.length, 'cell')} still open`" open>
            <div class="row wrap">
              <button
                v-for="{ name, index } in unplaced.slice(0, MAX_OPEN_LISTED)"
                :key="index"
                class="chip"
                @click="selected = [index]"
              >
                {{ readable(name) }}
              </button>
            </div>
          </FoldOut>
          <FoldOut v-if="wishes.length > 0" :title="`${counted(wishes.length, 'wish', 'wishes')} given up`">
            <FlawList :flaws="wishes" label="Wishes given up" @show="show" />
          </FoldOut>
        </template>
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
