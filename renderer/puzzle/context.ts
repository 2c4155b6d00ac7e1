import { inject, type ComputedRef, type InjectionKey } from 'vue'
import { toFault, type Fault } from '@engine/fault'
import { checked } from '@engine/formats/spreadsheet/puzzle-sheet'
import type { Form } from '@engine/puzzles/form'
import type { Puzzle } from '@engine/puzzles/forms'
import type { Tab } from '../shell/tab'

export interface PuzzleContext {
  tab: Tab<Puzzle>
  form: ComputedRef<Form<Puzzle>>
  /** Why there is no answer. Its element, if it has one, is where the form says so. */
  fault: ComputedRef<Fault | undefined>
}

export const PUZZLE: InjectionKey<PuzzleContext> = Symbol('puzzle')

export const usePuzzle = (): PuzzleContext => inject(PUZZLE) as PuzzleContext

/** Makes the change only if the puzzle could still be saved and opened. Otherwise gives the reason. */
export function tryChange(tab: Tab<Puzzle>, change: () => Puzzle, gesture?: string): string | undefined {
  try {
    const changed = change()
    checked(changed)
    tab.replace(changed, gesture)
    return undefined
  } catch (error) {
    return toFault(error).message
  }
}
