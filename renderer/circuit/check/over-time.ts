// What the answers about a circuit with flip-flops have in common.
import { counted } from '@engine/window/words'
import { UNDECIDED, type Verdict } from '../../results/verdict'

/** The waveform draws every step, and a longer run would hold up the window. */
const MAX_REPLAYED_STEPS = 2000

export const replayable = <Frame>(frames: Frame[] | undefined): Frame[] | undefined =>
  frames && frames.length <= MAX_REPLAYED_STEPS ? frames : undefined

export const adviceOnRun = (frames: unknown[]): string | undefined =>
  replayable(frames) ? undefined : 'The run is too long to replay here. The command line prints it.'

/** For a search that was stopped. `finding` is what held in the first `safeFrames` frames. */
export function undecidedAfter(safeFrames: number | undefined, finding: string): Verdict | undefined {
  if (!safeFrames || safeFrames < 2) return undefined
  return {
    ...UNDECIDED,
    detail: `${finding} for ${counted(safeFrames - 1, 'step')}. Then the search was stopped.`,
  }
}
