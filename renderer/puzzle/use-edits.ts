import { computed, shallowRef, type ComputedRef } from 'vue'
import type { Puzzle } from '@engine/window/puzzles'
import { toFault } from '@engine/window/words'
import type { Tab } from '../shell/tab'
import { useWorkspace } from '../shell/workspace'
import type { PuzzleContext } from './context'

export interface Edits extends Pick<PuzzleContext, 'tryEdit' | 'apply'> {
  /** What else the last edit changed, for as long as it is the last. */
  notes: ComputedRef<readonly string[]>
  dismissNotes(): void
}

/** For a document that was made from another: what to tell when it is first shown. */
export const openingNotes = new WeakMap<Puzzle, string[]>()

export function useEdits(tab: Tab<Puzzle>): Edits {
  const { refuse } = useWorkspace()
  const last = shallowRef<{ puzzle: Puzzle; notes: string[]; gesture?: string } | undefined>({
    puzzle: tab.content,
    notes: openingNotes.get(tab.content) ?? [],
  })

  const tryEdit: Edits['tryEdit'] = (edit, gesture) => {
    try {
      const { puzzle, notes } = edit(tab.content)
      // A note outlasts the further keys that are typed in the same field.
      const continues =
        gesture !== undefined && last.value?.gesture === gesture && last.value.puzzle === tab.content
      last.value = {
        puzzle,
        gesture,
        notes: continues && notes.length === 0 ? (last.value?.notes ?? []) : notes,
      }
      tab.replace(puzzle, gesture)
      return undefined
    } catch (error) {
      return toFault(error).message
    }
  }

  return {
    tryEdit,
    apply(edit, gesture) {
      const message = tryEdit(edit, gesture)
      if (message) refuse({ message })
    },
    notes: computed(() => (last.value?.puzzle === tab.content ? last.value.notes : [])),
    dismissNotes: () => (last.value = undefined),
  }
}
