import { computed, ref, shallowRef, watch, type ComputedRef, type Ref, type ShallowRef } from 'vue'
import type { SourceFile } from '@engine/window/files'
import type { Puzzle } from '@engine/window/puzzles'
import {
  importAsNew,
  importSheets,
  obstacleIn,
  proposeFor,
  proposeNew,
  readSheets,
  withKind,
  type Import,
  type Part,
  type TableKind,
} from '@engine/window/tables'
import { toFault, type Fault } from '@engine/window/words'

export interface ImportState {
  /** Overrules the one that is found in a text. */
  separator: Ref<string | undefined>
  replaces: Ref<boolean>
  parts: ShallowRef<Part[]>
  /** The index of the part that is shown. */
  shown: Ref<number>
  isReading: Ref<boolean>
  /** Why the file cannot be read at all, or why it is not known what it is. */
  problem: ComputedRef<Fault | undefined>
  outcome: ComputedRef<(Import & { notes?: string[] }) | undefined>
  isReady: ComputedRef<boolean>
  change(change: Partial<Part>): void
  setKind(kind: Part['kind']): void
}

/** Keeps the outcome of an import in step with the user's choices. Without a `puzzle`, it makes a new one. */
export function useImport(
  file: Ref<SourceFile | undefined>,
  puzzle: Ref<Puzzle | undefined>,
  wanted: TableKind | undefined,
): ImportState {
  const separator = ref<string>()
  const replaces = ref(false)
  const parts = shallowRef<Part[]>([])
  const shown = ref(0)
  const isReading = ref(false)
  const firstProblem = shallowRef<Fault>()

  watch(
    [file, separator],
    async (_, __, onCleanup) => {
      let isStale = false
      onCleanup(() => (isStale = true))
      isReading.value = true
      let proposal: { parts: Part[]; doubt?: Fault } = { parts: [] }
      try {
        const sheets = file.value && (await readSheets(file.value, separator.value))
        if (sheets)
          proposal = puzzle.value && wanted ? proposeFor(sheets, puzzle.value, wanted) : proposeNew(sheets)
      } catch (error) {
        proposal.doubt = toFault(error)
      }
      if (isStale) return
      parts.value = proposal.parts
      firstProblem.value = proposal.doubt
      shown.value = Math.max(
        0,
        proposal.parts.findIndex(({ kind }) => kind),
      )
      isReading.value = false
    },
    { immediate: true },
  )

  const attempt = computed((): { outcome?: Import; fault?: Fault } => {
    if (parts.value.every(({ kind }) => !kind)) return { fault: firstProblem.value }
    try {
      return {
        outcome: puzzle.value
          ? importSheets(puzzle.value, parts.value, replaces.value)
          : importAsNew(parts.value),
      }
    } catch (error) {
      return { fault: toFault(error) }
    }
  })
  const outcome = computed(() => attempt.value.outcome)

  return {
    separator,
    replaces,
    parts,
    shown,
    isReading,
    problem: computed(() => attempt.value.fault),
    outcome,
    isReady: computed(
      () => !isReading.value && !!outcome.value?.steps.every(({ reading }) => !obstacleIn(reading)),
    ),
    change: (change) =>
      (parts.value = parts.value.with(shown.value, { ...parts.value[shown.value], ...change })),
    setKind: (kind) => (parts.value = withKind(parts.value, shown.value, kind)),
  }
}
