import { sheetOf, type Drawing, type Part } from '../drawing'
import { parts as gates } from './kinds/gates'
import type { PartType, Pin } from './part-type'

/** Each file in `kinds` exports `parts`: its types, by the kind under which they are saved. */
const files = import.meta.glob<Record<string, PartType>>('./kinds/*.ts', { eager: true, import: 'parts' })

/** The parts of these files come first, in this order. */
const FIRST = ['wiring', 'gates', 'selecting', 'arithmetic', 'memory', 'counters', 'rom', 'ram'].map(
  (name) => `./kinds/${name}.ts`,
)

function collectTypes(): Record<string, PartType> {
  const types: Record<string, PartType> = {}
  for (const file of new Set([...FIRST, ...Object.keys(files)])) {
    for (const [kind, type] of Object.entries(files[file])) {
      if (Object.hasOwn(types, kind)) throw new Error(`Two parts have the kind "${kind}"; see ${file}.`)
      types[kind] = type
    }
  }
  return types
}

export const partTypes = collectTypes()

/** Whether it is one of the classic gates, which have outlines of their own and can be changed into each other. */
export const isGate = (kind: string): kind is keyof typeof gates => Object.hasOwn(gates, kind)

export const typeOf = ({ kind }: Part): PartType =>
  partTypes[Object.hasOwn(partTypes, kind) ? kind : 'unsupported']

/** Whether it is a flip-flop, or made of them. Its state is on the pin `q`. */
export const holdsState = (part: Part): boolean =>
  typeOf(part).group === 'Memory' && !['clock', 'rom'].includes(part.kind)

/** Whether it may let go of an output. */
export const canShareWire = (part: Part): boolean =>
  Boolean(part.floats ?? part.floatsFor ?? part.circuit ?? typeOf(part).isTriState)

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
