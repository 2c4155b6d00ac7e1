// A plan that was made elsewhere, or by an earlier run, read into the cells of a puzzle.
import type { Warn } from '../../fault'
import type { Puzzle } from '../../puzzles/forms'
import type { PlanValues } from '../../puzzles/kept/plan'
import type { SourceFile } from '../file'
import { readJsonPlan } from './json-plan'

export async function readPlanFile(file: SourceFile, puzzle: Puzzle, warn: Warn): Promise<PlanValues> {
  return readJsonPlan(file, puzzle, warn)
}
