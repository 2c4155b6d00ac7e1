// What is handed out is always light, whatever the window's theme.
import type { TableCell } from './table'

export const INK = '#1b1e27'
export const MUTED = '#565c6b'
export const RULE = '#c6cad4'
export const SHADE = '#eef0f4'
export const ALARM = '#c22f2f'

const [SATURATION, LIGHTNESS] = [0.72, 0.84]

/** The colour that the light theme gives the tone, in the one notation that a workbook takes. */
export function colourOf(tone: number): string {
  const hue = Math.round(212 + 137.5 * (tone - 1)) % 360
  const channel = (offset: number): string => {
    const turn = (offset + hue / 30) % 12
    const level = LIGHTNESS - SATURATION * (1 - LIGHTNESS) * Math.max(-1, Math.min(turn - 3, 9 - turn, 1))
    return Math.round(255 * level).toString(16)
  }
  return `#${[0, 8, 4].map(channel).join('')}`
}

export const fillOf = ({ tone, isShaded }: Partial<TableCell>): string | undefined =>
  tone ? colourOf(tone) : isShaded ? SHADE : undefined
