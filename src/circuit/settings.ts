import * as z from 'zod'

/** Two ports, or two bits such as `sum[3]`, that the user has paired by hand. */
const pairSchema = z.object({ a: z.string(), b: z.string() })

/**
 * A truth table. A row has a cell for each input, then for each output: a number, `x` for "any",
 * or binary digits and `x`s after `0b`. The outputs are free on any input that no row covers.
 */
const tableSchema = z.object({
  inputs: z.array(z.string()),
  outputs: z.array(z.string()),
  rows: z.array(z.array(z.string())),
})

export const checkSettingsSchema = z.object({
  /** What a circuit on its own is compared with. */
  against: z.enum(['formulas', 'table']).optional(),
  /** A formula for some of the output bits; the others are not checked. */
  formulas: z.array(z.object({ output: z.string(), formula: z.string() })).optional(),
  table: tableSchema.optional(),
  /** How the ports that are not paired by hand find their partners; by name unless given. */
  match: z.enum(['name', 'position']).optional(),
  inputPairs: z.array(pairSchema).optional(),
  outputPairs: z.array(pairSchema).optional(),
  /** A formula over the inputs. Those that make it false never occur. */
  assumption: z.string().optional(),
  /** The output or bit that is asked about: when is it 1? */
  signal: z.string().optional(),
  /** The last frame that is checked in a circuit with flip-flops. */
  bound: z.int().nonnegative().optional(),
})

/** How a circuit is checked. A document keeps these with its drawings. */
export type CheckSettings = z.infer<typeof checkSettingsSchema>
export type Pair = z.infer<typeof pairSchema>
export type TruthTable = z.infer<typeof tableSchema>
