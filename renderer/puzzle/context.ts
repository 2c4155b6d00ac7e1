import { inject, type ComputedRef, type InjectionKey } from 'vue'
import type { Edited, Form, Puzzle } from '@engine/window/puzzles'
import type { Fault } from '@engine/window/words'
import type { Tab } from '../shell/tab'

export type Edit = (puzzle: Puzzle) => Edited

export interface PuzzleContext {
  tab: Tab<Puzzle>
  form: ComputedRef<Form<Puzzle>>
  /** Why there is no answer. Its element, if it has one, is where the form says so. */
  fault: ComputedRef<Fault | undefined>
  /** Makes the edit, or gives the reason why it is refused. Edits with the same `gesture` undo together. */
  tryEdit(edit: Edit, gesture?: string): string | undefined
  /** As `tryEdit`, where no field can show the reason. */
  apply(edit: Edit, gesture?: string): void
}

export const PUZZLE: InjectionKey<PuzzleContext> = Symbol('puzzle')

export const usePuzzle = (): PuzzleContext => inject(PUZZLE) as PuzzleContext
