import { sheetOf, type Drawing, type Part } from '../drawing'
import { arithmetic } from './arithmetic'
import { displays } from './displays'
import { gates } from './gates'
import { memory } from './memory'
import type { PartType, Pin } from './part-type'
import { selecting } from './selecting'
import { wiring } from './wiring'

export const partTypes: Record<string, PartType> = {
  ...wiring,
  ...gates,
  ...selecting,
  ...arithmetic,
  ...memory,
  ...displays,
}

export const isGate = (kind: string): kind is keyof typeof gates => Object.hasOwn(gates, kind)

export const typeOf = ({ kind }: Part): PartType =>
  partTypes[Object.hasOwn(partTypes, kind) ? kind : 'unsupported']

export const pinsOf = (part: Part, drawing: Pick<Drawing, 'circuits'>): Pin[] =>
  typeOf(part).pins(part, drawing)

/** An imported part shows only the pins that it had in its own tool. */
export const isShown = ({ pinPlaces }: Part, pin: string): boolean =>
  !pinPlaces || Object.hasOwn(pinPlaces, pin)

/** "AND g3", or "input carry": how a part is called in messages and in the names of variables. */
export function describePart(part: Part, drawing: Pick<Drawing, 'circuits'>): string {
  if (part.kind === 'input' || part.kind === 'output') return `${part.kind} ${part.label ?? part.id}`
  return `${titleOf(part, drawing)} ${part.label || part.id}`
}

export const titleOf = (part: Part, drawing: Pick<Drawing, 'circuits'>): string =>
  sheetOf(drawing, part.circuit)?.name ?? part.circuit ?? typeOf(part).title
