import { puzzleFormat } from '@engine/window/files'
import type { Puzzle } from '@engine/window/puzzles'

/** The kept plan is left out, so that changing it asks nothing new of the rules. */
export const textToSolve = (puzzle: Puzzle): string =>
  JSON.stringify({ format: puzzleFormat.name, version: puzzleFormat.version, ...puzzle, plan: undefined })
