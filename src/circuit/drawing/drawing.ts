import * as z from 'zod'
import { checkSettingsSchema } from '../settings'

export const MAX_WIDTH = 64
export const MAX_GATE_INPUTS = 64
export const shiftModes = ['left', 'right', 'right, keeping the sign', 'rotate left', 'rotate right'] as const
export const fills = ['zero', 'one', 'sign', 'input'] as const

const coordinate = z.number().min(-1e7).max(1e7)
const pointSchema = z.tuple([coordinate, coordinate])
const widthSchema = z
  .int()
  .min(1)
  .max(2 * MAX_WIDTH)

const partSchema = z.strictObject({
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
  /** The circuit that a subcircuit uses. */
  circuit: z.string().optional(),
  /** Pins that an imported part had at these places, before turning. It has only these. */
  pinPlaces: z.record(z.string(), pointSchema).optional(),
})

const endSchema = z.strictObject({ part: z.string(), pin: z.string() })

/** A wire joins two pins, wherever they are. `via` only says how it is drawn. */
const wireSchema = z.strictObject({ from: endSchema, to: endSchema, via: z.array(pointSchema).optional() })

const areDistinct = (names: string[]): boolean => new Set(names).size === names.length

const sheetSchema = z.strictObject({
  name: z.string().min(1),
  /** Ports count in the order in which they stand here. */
  parts: z
    .array(partSchema)
    .refine((parts) => areDistinct(parts.map(({ id }) => id)), 'two parts have the same id'),
  wires: z.array(wireSchema),
})

export const drawingSchema = z.strictObject({
  circuits: z
    .array(sheetSchema)
    .min(1)
    .refine((sheets) => areDistinct(sheets.map(({ name }) => name)), 'two circuits have the same name'),
  /** The circuit that is checked, and the one that it is compared with. */
  main: z.string(),
  other: z.string().optional(),
  check: checkSettingsSchema.default({}),
})

export type Point = z.infer<typeof pointSchema>
export type Part = z.infer<typeof partSchema>
export type PinRef = z.infer<typeof endSchema>
export type Wire = z.infer<typeof wireSchema>
export type Sheet = z.infer<typeof sheetSchema>
export type Drawing = z.infer<typeof drawingSchema>

export const pinKey = ({ part, pin }: PinRef): string => `${part}\n${pin}`

/** Names a part within a whole drawing, for faults and the origins of clauses. */
export const elementOf = (sheet: string, part: string): string => `${sheet}\n${part}`

export function sheetNamed(drawing: Pick<Drawing, 'circuits'>, name: string | undefined): Sheet | undefined {
  return drawing.circuits.find((sheet) => sheet.name === name)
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
