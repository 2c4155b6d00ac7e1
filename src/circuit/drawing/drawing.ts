import * as z from 'zod'
import type { Check } from './check'
import * as option from './parts/common-options'
import { fieldsOf } from './parts/option'

export const MAX_COORDINATE = 1e7

const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE)
const pointSchema = z.tuple([coordinate, coordinate])

/** What a part of any kind may have. `schema.ts` adds the options that its kind declares. */
export const commonPartSchema = z.strictObject({
  id: z.string().min(1),
  kind: z.string(),
  x: coordinate,
  y: coordinate,
  /** Quarter turns clockwise, around (x, y). */
  turns: z.int().min(0).max(3).optional(),
  /** Left and right are swapped, before it is turned. */
  mirrored: z.boolean().optional(),
  ...fieldsOf(option.label, option.width, option.inputs, option.selectBits, option.outputWidth),
  /** The name that an imported port was given, because it had none of its own. */
  madeUpLabel: z.string().optional(),
  /** Pins that have an inverter. */
  negated: z.array(z.string()).optional(),
  ...fieldsOf(option.value, option.signed, option.exactlyOne, option.trigger),
  /** A flip-flop that is 1, not 0, while it is both preset and cleared. */
  presetWins: z.boolean().optional(),
  ...fieldsOf(option.shift, option.fill, option.ends),
  /** The number by which each bit of a port is known, lowest bit first, where that is not its place. */
  indices: z.array(z.int()).optional(),
  /** When a plexer lets go of an output, so that a pull resistor decides. */
  floats: z.array(z.enum(['disabled', 'unselected'])).optional(),
  /** A gate that lets go of its output in place of this value, as an open collector does for 1. */
  floatsFor: z.enum(['0', '1']).optional(),
  /** The value of a subcircuit's input while it floats. */
  pull: z.enum(['0', '1']).optional(),
  /** A port that, in a subcircuit, only joins the wires inside and outside. */
  isTwoWay: z.boolean().optional(),
  /** Clocks of one source are one signal. */
  source: z.string().optional(),
  /** Memory that never ticks while its clock pin is open. */
  needsClock: z.boolean().optional(),
  /** The pins of a display, lowest bits first, with their widths. */
  pinWidths: z.record(z.string(), option.width.schema).optional(),
  /** The id of the circuit that a subcircuit uses. */
  circuit: z.string().optional(),
  /** Pins that an imported part had at these places, before turning. It has only these. */
  pinPlaces: z.record(z.string(), pointSchema).optional(),
})

const endSchema = z.strictObject({ part: z.string(), pin: z.string() })

/** A wire joins two pins, wherever they are. `via` only says how it is drawn. */
export const wireSchema = z.strictObject({
  from: endSchema,
  to: endSchema,
  via: z.array(pointSchema).optional(),
})

export const areDistinct = (names: string[]): boolean => new Set(names).size === names.length

export type Point = z.infer<typeof pointSchema>
export type Part = z.infer<typeof commonPartSchema>
export type PinRef = z.infer<typeof endSchema>
export type Wire = z.infer<typeof wireSchema>

/** For each prefix of an id, the highest number that has been given out, so that none is given twice. */
type Issued = Record<string, number>

export interface Remark {
  message: string
  file?: string
  line?: number
}

export interface Sheet {
  id: string
  name: string
  /** Ports count in the order in which they stand here. */
  parts: Part[]
  wires: Wire[]
  issued?: Issued
  /** What was left out when the circuit was imported. They go with its verdicts until they are dismissed. */
  remarks?: Remark[]
  /** As in Logisim, an input that nothing drives floats. Otherwise it is a fault. */
  openInputsFloat?: boolean
  /** As in Digital, a clock that passes a gate comes late. */
  gatesDelayClocks?: boolean
  /** As in Logisim, a clock without a value makes no edge. A loop that would start without one there gets a remark. */
  mindsUnknowns?: boolean
}

export interface Drawing {
  circuits: Sheet[]
  /** The ids of the circuit that is checked, and of the one that it can be compared with. */
  main: string
  other?: string
  check: Check
  issued?: Issued
}

export const pinKey = ({ part, pin }: PinRef): string => `${part}\n${pin}`

export const wireKey = ({ from, to }: Wire): string => `${pinKey(from)}\n${pinKey(to)}`

/** Names a part within a whole drawing, for faults and the origins of clauses. */
export const elementOf = (sheet: string, part: string): string => `${sheet}\n${part}`

export function sheetNamed(drawing: Pick<Drawing, 'circuits'>, name: string | undefined): Sheet | undefined {
  return drawing.circuits.find((sheet) => sheet.name === name)
}

export function sheetOf(drawing: Pick<Drawing, 'circuits'>, id: string | undefined): Sheet | undefined {
  return id === undefined ? undefined : drawing.circuits.find((sheet) => sheet.id === id)
}

/** These circuits, and all that they use as subcircuits, however deep. */
export function sheetsUsedBy(
  drawing: Pick<Drawing, 'circuits'>,
  ids: readonly (string | undefined)[],
): Sheet[] {
  const used = new Set(ids.flatMap((id) => sheetOf(drawing, id) ?? []))
  for (const { parts } of used) {
    for (const inner of parts.flatMap(({ circuit }) => sheetOf(drawing, circuit) ?? [])) used.add(inner)
  }
  return [...used]
}

/** The circuit with every part at the origin, so that moving one changes nothing. */
export function withoutGeometry(sheet: Sheet): Sheet {
  return {
    ...sheet,
    parts: sheet.parts.map((part) => ({ ...part, x: 0, y: 0, turns: undefined, mirrored: undefined })),
    wires: sheet.wires.map(({ from, to }) => ({ from, to })),
  }
}

/** `wanted`, or the first of "wanted 2", "wanted 3", … that is not taken. */
export function unusedName(
  wanted: string,
  isTaken: (name: string) => boolean,
  separator: string = ' ',
): string {
  let name = wanted
  for (let copy = 2; isTaken(name); copy++) name = `${wanted}${separator}${copy}`
  return name
}
