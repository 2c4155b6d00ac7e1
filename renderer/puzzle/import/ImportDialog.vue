<script setup lang="ts">
import { CircleAlert, LoaderCircle } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { baseName, stemOf, type SourceFile } from '@engine/window/files'
import { forms, remarksOnData, rowsIn, type Puzzle } from '@engine/window/puzzles'
import {
  changesIn,
  formOfParts,
  isTableKind,
  obstacleIn,
  withRemarksKept,
  type TableKind,
} from '@engine/window/tables'
import { counted, formatNumber, listed } from '@engine/window/words'
import { Tab } from '../../shell/tab'
import { useWorkspace } from '../../shell/workspace'
import ModalDialog from '../../ui/ModalDialog.vue'
import ImportChoices from './ImportChoices.vue'
import ImportFindings from './ImportFindings.vue'
import ImportQuestions from './ImportQuestions.vue'
import SheetInput from './SheetInput.vue'
import SheetPreview from './SheetPreview.vue'
import { useImport } from './use-import'

const DAYS_AWAY_EXAMPLE = 'Name, From, To\nAda, 4 Jan, 8 Jan\n\nor a grid:\n\nName, 4 Jan, 5 Jan'

/** With a `kind`, it fills that table of the tab's puzzle. Otherwise it opens a new one, unless the user says so. */
const { initial, tab, kind } = defineProps<{ initial?: SourceFile; tab?: Tab<Puzzle>; kind?: TableKind }>()
const emit = defineEmits<{ close: [] }>()
const workspace = useWorkspace()
const input = useTemplateRef('input')
const file = shallowRef(initial)
const goesIntoTab = ref(!!kind)
const before = computed(() => (goesIntoTab.value ? tab?.content : undefined))
const { separator, replaces, parts, shown, isReading, problem, outcome, isReady, change, setKind } =
  useImport(file, before, kind)

const part = computed(() => parts.value.at(shown.value))
const step = computed(() => outcome.value?.steps[shown.value])
const form = computed(() => formOfParts(parts.value))
const shownKind = computed(() => (isTableKind(part.value?.kind) ? part.value.kind : undefined))
const kinds = computed(() => parts.value.flatMap((one) => (isTableKind(one.kind) ? one.kind : [])))
const example = kind?.isCalendar
  ? DAYS_AWAY_EXAMPLE
  : (kind?.table.columns.map(({ title }) => title).join(', ') ?? '')
const fitsTab = computed(() => !kind && kinds.value.length > 0 && form.value === tab?.content.form)

// Days away or shifts alone make no puzzle, so they are most likely meant for the one in view.
watch(
  () => fitsTab.value && kinds.value.every(({ table, isCalendar }) => isCalendar || !table.standsAlone),
  (isAddition) => (goesIntoTab.value ||= isAddition),
)
watch(fitsTab, (fits) => (goesIntoTab.value &&= fits))

const remarks = computed(() => {
  const old = new Set(before.value && remarksOnData(before.value).map(({ message }) => message))
  const onPuzzle = isReady.value && outcome.value ? remarksOnData(outcome.value.puzzle) : []
  return [
    ...(isReady.value ? (outcome.value?.notes ?? []) : []).map((message) => ({ message })),
    ...(step.value?.reading.remarks ?? []),
    ...onPuzzle.filter(({ message }) => !old.has(message)),
  ]
})
const changes = computed(() => {
  const after = isReady.value ? outcome.value?.puzzle : undefined
  const tables = [...new Set(kinds.value.map(({ table }) => table))]
  return after ? tables.map((table) => ({ table, ...changesIn(table, before.value, after) })) : []
})
const summary = computed(() => {
  const stuck = outcome.value?.steps.findIndex(({ reading }) => obstacleIn(reading)) ?? -1
  if (stuck >= 0 && stuck !== shown.value) return `“${parts.value[stuck].sheet.name}” needs a look first.`
  if (!isReady.value) return stuck >= 0 ? 'Settle what is marked to go on.' : ''
  const tables = changes.value.map(({ table, ...names }) => {
    if (!before.value) return counted(names.added.length, table.noun, table.title.split(' ')[0].toLowerCase())
    const counts = Object.entries(names).flatMap(([how, { length }]) =>
      length > 0 ? `${formatNumber(length)} ${how}` : [],
    )
    return `${table.title}: ${listed(counts) || 'no change'}.`
  })
  if (before.value || !form.value) return tables.join(' ')
  return `A new ${forms[form.value].title.toLowerCase()}${tables.length > 0 ? ` with ${listed(tables)}` : ''}.`
})
const action = computed(() => {
  if (!before.value) return 'Open'
  const added = changes.value.flatMap((one) => one.added).length
  const onlyAdds =
    added > 0 && changes.value.every(({ changed, removed }) => changed.length + removed.length === 0)
  return onlyAdds && !kinds.value.some(({ isCalendar }) => isCalendar)
    ? `Add ${counted(added, 'row')}`
    : 'Import'
})
const knownNames = computed(() => {
  const puzzle = outcome.value?.puzzle
  return puzzle && shownKind.value
    ? rowsIn(puzzle, shownKind.value.table.key).map(({ name }) => String(name))
    : []
})

function finish(): void {
  if (!outcome.value || !file.value) return
  const puzzle = withRemarksKept(outcome.value, baseName(file.value.name))
  if (before.value) tab?.replace(puzzle)
  else workspace.add(new Tab('puzzle', `${stemOf(file.value.name)}.cwp`, puzzle))
  emit('close')
}
</script>

<template>
  <ModalDialog
    :title="kind ? `Import ${kind.title.toLowerCase()}` : 'Open a table'"
    :width="part ? 1060 : 620"
    @close="emit('close')"
    @drop="input?.drop($event)"
  >
    <div class="stack" :class="{ tall: part }">
      <SheetInput ref="input" v-model="file" :example :is-text="!!part?.sheet.separator" :is-small="!!part" />
      <p v-if="isReading && !part && file" class="row muted"><LoaderCircle class="spinner" />Reading…</p>
      <ImportFindings v-else-if="!part && problem" :faults="[problem]" :remarks="[]" />

      <template v-if="part">
        <div v-if="parts.length > 1" class="row sheets" role="group" aria-label="Sheets">
          <button
            v-for="(one, index) in parts"
            :key="index"
            class="button quiet"
            :aria-pressed="index === shown"
            @click="shown = index"
          >
            {{ one.sheet.name }}
            <span class="chip">{{ one.kind?.title ?? 'Left out' }}</span>
            <CircleAlert
              v-if="outcome && obstacleIn(outcome.steps[index].reading)"
              class="stuck"
              aria-label="Needs attention"
            />
          </button>
        </div>
        <ImportChoices
          :part
          :layout="step?.layout"
          :form="kind?.form"
          :has-others="parts.length > 1"
          @kind="setKind"
          @heading-row="change({ headingRow: $event, meanings: undefined })"
          @separator="separator = $event"
        >
          <label v-if="fitsTab" class="row">
            <span class="muted">Into</span>
            <select v-model="goesIntoTab" aria-label="Into">
              <option :value="false">A new puzzle</option>
              <option :value="true">{{ tab?.name }}</option>
            </select>
          </label>
        </ImportChoices>
        <div class="grow panes">
          <SheetPreview :key="shown" :part :step @change="change" />
          <aside class="stack scroll" tabindex="0" aria-label="What was found">
            <ImportFindings
              :reading="step?.reading"
              :faults="problem ? [problem] : (step?.reading.faults ?? [])"
              :remarks
            >
              <p v-if="!outcome" class="muted">
                Say what the table is under “Read as”, and then what each column means.
              </p>
              <ImportQuestions
                v-if="step && shownKind"
                :questions="step.reading.questions"
                :answers="part.answers"
                :noun="shownKind.table.noun"
                :names="knownNames"
                @answer="change({ answers: $event })"
              />
            </ImportFindings>
          </aside>
        </div>
        <div class="row footer">
          <label
            v-if="before && kinds.some(({ table }) => rowsIn(before!, table.key).length > 0)"
            class="row"
          >
            <input v-model="replaces" type="checkbox" />Remove the
            {{ kinds.every(({ isCalendar }) => isCalendar) ? 'days away' : 'rows' }} that are not here
          </label>
          <span class="grow muted summary" aria-live="polite">{{ summary }}</span>
          <button class="button" @click="emit('close')">Cancel</button>
          <button class="button primary" :disabled="!isReady" @click="finish">{{ action }}</button>
        </div>
      </template>
    </div>
  </ModalDialog>
</template>

<style scoped>
.tall {
  /* What the dialog has room for below its title. */
  height: min(80vh - 70px, 680px);
}
.sheets {
  gap: 2px;
  padding: 2px;
  overflow-x: auto;
}
.sheets .chip {
  font-weight: 400;
}
.sheets [aria-pressed='true'] .chip {
  background: var(--surface);
}
.stuck {
  color: var(--bad);
}
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 300px;
  gap: 12px;
}
aside {
  gap: 8px;
  font-size: 12.5px;
}
.summary {
  margin-right: 6px;
  text-align: right;
}
.footer .button {
  min-width: 76px;
}
</style>
