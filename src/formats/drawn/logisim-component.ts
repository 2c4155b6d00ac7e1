import { MAX_WIDTH, type Part, type Point } from '../../circuit/drawing/drawing'

/** One `<comp>`. */
export interface Component {
  text(attribute: string): string | undefined
  number(attribute: string, fallback: number, least: number, most: number): number
  bigNumber(attribute: string, fallback: string, width: number): string
  /** Quarter turns clockwise from facing east. */
  turns: number
  isEvolution: boolean
  isOlderThan(...version: number[]): boolean
  /** How many wires end at this offset from the part. */
  wireEndsAt(offset: Point): number
  warn(message: string): void
}

export type Description = Omit<Part, 'id' | 'x' | 'y'>
export type Reader = (component: Component) => Description

export const widthOf = (c: Component, fallback: number = 1, attribute: string = 'width'): number =>
  c.number(attribute, fallback, 1, MAX_WIDTH)
