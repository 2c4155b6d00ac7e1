import { toneColour } from '../ui/tones'

/** The line round a group, and under its term. A category's own colour is too faint for a line. */
export const groupColour = (place: number): string =>
  `hsl(from ${toneColour(place + 1)} h 70% var(--line-lightness))`
