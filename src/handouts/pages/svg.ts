type Attributes = Record<string, string | number | undefined>

/** Some SVG elements, which take up a box from the origin. */
export interface Drawing {
  width: number
  height: number
  markup: string
}

/** The box that a drawing must fit into. It may be endless. */
export interface Room {
  width: number
  height: number
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** XML has no way to write most control characters, or half of a surrogate pair. */
export const escaped = (text: string): string =>
  text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (sign) => ENTITIES[sign] ?? ' ')

const rounded = (value: number): number => Math.round(value * 100) / 100

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content: string = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  )
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`
}

export const moved = (x: number, y: number, markup: string): string =>
  element('g', { transform: `translate(${rounded(x)} ${rounded(y)})` }, markup)

export const line = (x1: number, y1: number, x2: number, y2: number, stroke: string, width = 0.5): string =>
  element('line', { x1, y1, x2, y2, stroke, 'stroke-width': width })

export interface Lettering {
  size: number
  anchor?: 'middle' | 'end'
  colour?: string
  isBold?: boolean
}

/** One line, whose middle is at the height `y`. */
export function label(
  text: string,
  x: number,
  y: number,
  { size, anchor, colour, isBold }: Lettering,
): string {
  const style = {
    'font-size': size,
    'text-anchor': anchor,
    'font-weight': isBold ? 'bold' : undefined,
    fill: colour,
  }
  return text && element('text', { x, y: y + 0.35 * size, ...style }, escaped(text))
}
