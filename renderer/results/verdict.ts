import type { Focus } from '@engine/window/jobs'
import { roundedDown } from '@engine/window/words'
import { describeFocus } from './browse/cell-tests'

export interface Verdict {
  tone: 'good' | 'bad' | 'plain'
  text: string
  detail?: string
  /** What the user might do now. */
  advice?: string
  /** A better solution than the one on view is known. */
  isSurpassed?: boolean
  /** There are solutions, but none passes the filters. */
  isFilteredOut?: boolean
}

export const UNDECIDED: Verdict = {
  tone: 'plain',
  text: 'Undecided',
  detail: 'The search was stopped before it had an answer.',
}

export const HELD: Verdict = {
  tone: 'plain',
  text: 'Paused',
  detail: 'Last time, Clausework ended or failed while it was solving this. Change it, or run it as it is.',
}

/** A message as a sentence of its own. A name that begins it, such as `q[0]`, `top.v` or `q`, keeps its case. */
export const asSentence = (message: string): string =>
  message.replace(/^(?![b-z]\b)[a-z]+\b(?![[/=]|\.\w)/, (word) => word[0].toUpperCase() + word.slice(1))

/** A count of any size, short enough for a headline. */
export const inWords = (count: string, noun: string): string =>
  `${roundedDown(BigInt(count))} ${noun}${count === '1' ? '' : 's'}`

/** For a problem that has solutions, but none that the filters let through. */
export function nonePass(noun: string, focus: Focus | undefined): Verdict {
  const filters =
    focus?.tests.length === 1 ? 'this filter' : `${focus?.needsAny ? 'any' : 'all'} of these filters`
  if (!focus?.tests.length) return { tone: 'bad', text: `There is no ${noun}` }
  return { tone: 'bad', text: `No ${noun} passes ${filters}`, isFilteredOut: true }
}

/** A number of solutions must not be taken for the whole problem's. */
export function underFocus(
  verdict: Verdict | undefined,
  focus: Focus | undefined,
  total?: string,
): Verdict | undefined {
  if (!verdict || !focus || verdict.isFilteredOut) return verdict
  return { ...verdict, detail: `${describeFocus(focus, total)} ${verdict.detail ?? ''}`.trim() }
}
