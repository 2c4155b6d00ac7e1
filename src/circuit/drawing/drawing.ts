import * as z from 'zod'
import { checkSchema } from './check'

export const MAX_WIDTH = 64
export const MAX_GATE_INPUTS = 64
export const shiftModes = ['left', 'right', 'right, keeping the sign', 'rotate left', 'rotate right'] as const
export const fills = ['zero', 'one', 'sign', 'input'] as const
export const MAX_COORDINATE = 1e7

const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE)
const pointSchema = z.tuple([coordinate, coordinate])
const widthSchema = z
  .int()
  .min(1)
  .max(2 * MAX_WIDTH)

export const partSchema = z.strictObject({
  id: z.string().min(1),
  kind: z.string(),
  x: coordinate,
  y: coordinate,
  /** Quarter turns clockwise, around (x, y). */
  turns: z.int().min(0).max(3).optional(),
  /** The name of a port or tunnel, or the text of a note. */
  label: z.string().optional(),
  width: widthSchema.optional(),
  inputs: z.int().min(1).max(MAX_GATE_INPUTS).optional(),
  selectBits: z.int().min(1).max(8).optional(),
  outputWidth: widthSchema.optional(),
  /** Pins that have an inverter. */
  negated: z.array(z.string()).optional(),
  /** A constant, or a register's first value, in decimal. */
  value: z
    .string()
    .regex(/^\d{1,40}$/, 'expected a whole number')
    .optional(),
  signed: z.boolean().optional(),
  /** A wide XOR that means "exactly one", not "an odd number". */
  exactlyOne: z.boolean().optional(),
  /** A flip-flop that is 1, not 0, while it is both preset and cleared. */
  presetWins: z.boolean().optional(),
  shift: z.enum(shiftModes).optional(),
  fill: z.enum(fills).optional(),
  /** For each end of a splitter, the bits of the bus that it carries. */
  ends: z
    .array(
      z
        .array(
          z
            .int()
            .min(0)
            .max(2 * MAX_WIDTH),
        )
        .max(2 * MAX_WIDTH),
    )
    .max(2 * MAX_WIDTH)
    .optional(),
  /** The number by which each bit of a port is known, lowest bit first, where that is not its place. */
  indices: z.array(z.int()).optional(),
  /** When a plexer lets go of an output, so that a pull resistor decides. */
  floats: z.array(z.enum(['disabled', 'unselected'])).optional(),
  /** Clocks of one source are one signal. */
  source: z.string().optional(),
  /** Memory that never ticks while its clock pin is open. */
  needsClock: z.boolean().optional(),
  /** The pins of a display, lowest bits first, with their widths. */
  pinWidths: z.record(z.string(), widthSchema).optional(),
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

/** For each prefix of an id, the highest number that has been given out, so that none is given twice. */
const issuedSchema = z.record(z.string(), z.int().nonnegative())

const remarkSchema = z.strictObject({
  message: z.string(),
  file: z.string().optional(),
  line: z.int().optional(),
})

const sheetSchema = z.strictObject({
  id: z.string().min(1),
  name: z.string().min(1),
  /** Ports count in the order in which they stand here. */
  parts: z
    .array(partSchema)
    .refine((parts) => areDistinct(parts.map(({ id }) => id)), 'two parts have the same id'),
  wires: z.array(wireSchema),
  issued: issuedSchema.optional(),
  /** What was left out when the circuit was imported. They go with its verdicts until they are dismissed. */
  remarks: z.array(remarkSchema).optional(),
})

export const drawingSchema = z.strictObject({
  circuits: z
    .array(sheetSchema)
    .min(1)
    .refine((sheets) => areDistinct(sheets.map(({ id }) => id)), 'two circuits have the same id')
    .refine((sheets) => areDistinct(sheets.map(({ name }) => name)), 'two circuits have the same name'),
  /** The ids of the circuit that is checked, and of the one that it can be compared with. */
  main: z.string(),
  other: z.string().optional(),
  check: checkSchema.default({}),
  issued: issuedSchema.optional(),
})

export type Point = z.infer<typeof pointSchema>
export type Part = z.infer<typeof partSchema>
export type PinRef = z.infer<typeof endSchema>
export type Wire = z.infer<typeof wireSchema>
export type Remark = z.infer<typeof remarkSchema>
export type Sheet = z.infer<typeof sheetSchema>
export type Drawing = z.infer<typeof drawingSchema>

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
    parts: sheet.parts.map((part) => ({ ...part, x: 0, y: 0, turns: undefined })),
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
