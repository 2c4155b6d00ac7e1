// The outlines of parts, as SVG paths in the part's own frame.
import {
  faceOf,
  inverts,
  isGate,
  type Box,
  type Part,
  type Point,
  type Shape,
  type ShapePin,
} from '@engine/window/circuits'

export const BUBBLE_RADIUS = 4
const XOR_GAP = 6
/** From the axis of a tri-state driver's triangle to where its enable meets it. */
const DRIVER_WAIST = 5

/** Outputs, and the lamps that are drawn as they are. */
export const isRound = ({ kind }: Part): boolean => ['output', 'led', 'probe', 'bulb'].includes(kind)

const hasBubble = (part: Part): boolean =>
  ['not', 'nand', 'nor', 'xnor'].includes(part.kind) || inverts.of(part)
const curveDepth = ({ left, right }: Box): number => (right - left) / 3.5

export interface Symbol {
  outline: string
  /** Lines that are not filled, such as the second curve of an XOR. */
  lines: string
  bubbles: Point[]
}

export function symbolOf(part: Part, { body, pins }: Shape): Symbol {
  const { left, right, top, bottom } = body
  const middle = (top + bottom) / 2
  const negated = pins.filter(({ name }) => part.negated?.includes(name))
  const bubbles = negated.map((pin): Point => {
    const [x, y] = footOf(part, body, pin)
    return [
      x + Math.sign(pin.at[0] - x || -1) * BUBBLE_RADIUS * Number(y === pin.at[1]),
      y + Math.sign(pin.at[1] - y) * BUBBLE_RADIUS,
    ]
  })
  if (hasBubble(part)) bubbles.push([right - BUBBLE_RADIUS, middle])
  const tip = right - (hasBubble(part) ? 2 * BUBBLE_RADIUS : 0)
  const back = (x: number): string => `M${x},${bottom} Q${x + curveDepth(body)},${middle} ${x},${top}`

  switch (part.kind) {
    case 'and':
    case 'nand': {
      const radius = Math.min((tip - left) * 0.7, (bottom - top) / 2)
      return {
        outline: `M${left},${top} H${tip - radius} A${radius},${middle - top} 0 0 1 ${tip - radius},${bottom} H${left} Z`,
        lines: '',
        bubbles,
      }
    }
    case 'or':
    case 'nor':
    case 'xor':
    case 'xnor': {
      const start = left + (part.kind.startsWith('x') ? XOR_GAP : 0)
      const bend = start + (tip - start) * 0.7
      return {
        outline: `${back(start)} Q${bend},${top} ${tip},${middle} Q${bend},${bottom} ${start},${bottom} Z`,
        lines: start > left ? back(left) : '',
        bubbles,
      }
    }
    case 'not':
    case 'buffer':
    case 'driver': {
      const half = Math.min(13, (tip - left) * 0.55)
      return {
        outline: `M${left},${middle - half} L${tip},${middle} L${left},${middle + half} Z`,
        lines: '',
        bubbles,
      }
    }
    case 'splitter': {
      const heights = pins.map(({ at }) => at[1])
      return {
        outline: '',
        lines: `M${(left + right) / 2},${Math.min(...heights)} V${Math.max(...heights)}`,
        bubbles,
      }
    }
    case 'tunnel':
      return { outline: `M${left},${middle} l7,-8 H${right} v16 H${left + 7} Z`, lines: '', bubbles }
    case 'clock': {
      const wave = `M${(left + right) / 2 - 6},${middle + 4} h3 v-8 h6 v8 h3`
      return { outline: `M${left},${top} H${right} V${bottom} H${left} Z`, lines: wave, bubbles }
    }
    case 'note':
      return { outline: '', lines: '', bubbles }
    default: {
      const r =
        isRound(part) || faceOf(part) === 'switch' ? Math.min(10, middle - top, (right - left) / 2) : 4
      const corner = (dx: number, dy: number): string => `a${r},${r} 0 0 1 ${dx * r},${dy * r}`
      const outline = `M${left + r},${top} H${right - r} ${corner(1, 1)} V${bottom - r} ${corner(-1, 1)} H${left + r} ${corner(-1, -1)} V${top + r} ${corner(1, -1)} Z`
      return { outline, lines: '', bubbles }
    }
  }
}

/** Where a pin's stub meets the outline. */
export function footOf(part: Part, body: Box, { at: [x, y], side }: ShapePin): Point {
  if (part.kind === 'splitter') return [(body.left + body.right) / 2, y]
  if (part.kind === 'driver' && (side === 'top' || side === 'bottom'))
    return [x, (side === 'top' ? -1 : 1) * DRIVER_WAIST]
  if (side === 'top' || side === 'bottom') return [x, body[side]]
  if (side === 'right' || !isGate(part.kind) || !part.kind.endsWith('or')) return [body[side], y]
  const along = (y - body.top) / (body.bottom - body.top)
  return [body.left + 2 * along * (1 - along) * curveDepth(body), y]
}
