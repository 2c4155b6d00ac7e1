import type { Drawing, Part } from '../drawing'
import { arithmetic } from './arithmetic'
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
}

export const isGate = (kind: string): kind is keyof typeof gates => Object.hasOwn(gates, kind)

export const typeOf = ({ kind }: Part): PartType =>
  partTypes[Object.hasOwn(partTypes, kind) ? kind : 'unsupported']

export const pinsOf = (part: Part, drawing: Pick<Drawing, 'circuits'>): Pin[] =>
  typeOf(part).pins(part, drawing)

/** "AND g3", or "input carry": how a part is called in messages and in the names of variables. */
export function describePart(part: Part): string {
  if (part.kind === 'input' || part.kind === 'output') return `${part.kind} ${part.label ?? part.id}`
  return `${part.circuit ?? typeOf(part).title} ${part.label || part.id}`
}
