import type { General } from '@engine/window/general'
import type { Edited } from '@engine/window/puzzles'
import { usePuzzle, type PuzzleContext } from '../context'

type GeneralEdit = (puzzle: General) => Edited

interface GeneralContext extends Pick<PuzzleContext, 'fault'> {
  tryEdit(edit: GeneralEdit, gesture?: string): string | undefined
  apply(edit: GeneralEdit, gesture?: string): void
}

/** For the editors that are shown only in the general form. */
export const useGeneral = (): GeneralContext => usePuzzle() as GeneralContext
