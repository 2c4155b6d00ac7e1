import type { Point } from '../../circuit/drawing/drawing'
import { MAX_WIDTH } from '../../circuit/drawing/parts/common-options'
import { Attributes } from './attributes'
import { FACINGS } from './logisim-appearance'
import type { Description } from './sketch'
import { childrenOf, type XmlElement } from './xml'

/** Which Logisim saved a file. They differ in what holds when an attribute is left out. */
export interface Dialect {
  version: number[]
  isEvolution: boolean
  /** The branch of Logisim-evolution whose parts look as they did in 2.7. */
  isHolyCross: boolean
  isItalian: boolean
}

export function dialectOf({ attributes: { source = '2.7.1' }, text }: XmlElement): Dialect {
  const version = source.split('.').map((part) => parseInt(part) || 0)
  return {
    version,
    isEvolution: /evolution/i.test(text) || version[0] >= 3,
    isHolyCross: source.endsWith('-HC'),
    isItalian: text.includes('logisim.altervista.org'),
  }
}

/** Labels, fonts and colours, and how a value is shown. `Dummy` holds a part's place on an FPGA board, and `locked` keeps it from being moved. */
export const LOOKS = /^(label(font|loc|up|visible)?|font|\w*color|bg|radix|showInTab|Dummy|locked)$/

export const valuesOf = (element: XmlElement | undefined): Map<string, string> =>
  new Map(childrenOf(element, 'a').map(({ attributes: { name = '', val }, text }) => [name, val ?? text]))

/** One `<comp>`. */
export class Component extends Attributes {
  constructor(
    element: XmlElement,
    readonly dialect: Dialect,
    /** How many wires end, or other parts stand, at this offset from the part. */
    readonly endsAt: (offset: Point) => number,
  ) {
    super(element, valuesOf(element))
  }

  /** Quarter turns clockwise from facing east. */
  get turns(): number {
    return FACINGS.indexOf(this.choice('facing', FACINGS))
  }

  /** For a part whose one pin points the way that it faces: the quarter turns from having it on the left. */
  turnsFromPin(fallback: string): number {
    return (FACINGS.indexOf(this.choice('facing', FACINGS, fallback)) + 2) % 4
  }

  get label(): string | undefined {
    return this.text('label')?.trim()
  }

  /** A release comes after all the numbered revisions that led to it. */
  isOlderThan(...other: number[]): boolean {
    const own = (place: number): number => this.dialect.version[place] ?? (place < 3 ? 0 : Infinity)
    return (other.map((part, place) => own(place) - part).find(Boolean) ?? 0) < 0
  }
}

export type Reader = (component: Component) => Description

export const widthOf = (c: Component, fallback: number = 1, attribute: string = 'width'): number =>
  c.number(attribute, fallback, 1, MAX_WIDTH)

export const isUpright = (c: Component): boolean => c.turns % 2 === 1

/** A point `ahead` of the part, and `across` to the right or downwards: Logisim mirrors parts, it does not turn them. */
export function facing(c: Component, ahead: number, across: number): Point {
  return [ahead, c.turns === 1 || c.turns === 2 ? -across : across]
}

/** Whether the select pin is at the top or right, not the bottom or left. */
export const selectsAtTop = (c: Component): boolean => c.choice('selloc', ['bl', 'tr']) === 'tr'
