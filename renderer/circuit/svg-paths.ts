import type { Box, Point } from '@engine/window/circuits'

/** One SVG path for several lines. */
export const pathThrough = (...lines: readonly (readonly Point[])[]): string =>
  lines.map((points) => `M${points.join('L')}`).join('')

export const rectOf = ({
  left,
  top,
  right,
  bottom,
}: Box): Record<'x' | 'y' | 'width' | 'height', number> => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
})
