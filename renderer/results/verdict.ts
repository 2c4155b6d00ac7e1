import { roundedDown } from '@engine/window/words'

export interface Verdict {
  tone: 'good' | 'bad' | 'plain'
  text: string
  detail?: string
  /** What the user might do now. */
  advice?: string
  /** A better solution than the one on view is known. */
  isSurpassed?: boolean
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

/** A message as a sentence of its own. */
export const asSentence = (message: string): string =>
  message.replace(/^[a-z]+\b/, (word) => word[0].toUpperCase() + word.slice(1))

/** A count of any size, short enough for a headline. */
export const inWords = (count: string, noun: string): string =>
  `${roundedDown(BigInt(count))} ${noun}${count === '1' ? '' : 's'}`
