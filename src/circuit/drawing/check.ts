// How a document checks its circuit. Ports go by their ids, so that a new name changes nothing.
import * as z from 'zod'

export const questions = ['circuit', 'formulas', 'table', 'signal', 'property'] as const

/** One bit of a port, by its place from the lowest; without it, the whole port. */
const bit = z.int().nonnegative().optional()

/**
 * A port of the main circuit, as a formula or a table names it. While `port` holds its id, the name
 * follows the port. Without one, it waits for a port of its name.
 */
const mentionSchema = z.strictObject({ name: z.string(), port: z.string().optional(), bit })

const formulaSchema = z.strictObject({ text: z.string(), inputs: z.array(mentionSchema).optional() })

const portSchema = z.strictObject({ circuit: z.string(), port: z.string(), bit })

/** `settings.ts` says what these mean. */
export const checkSchema = z.strictObject({
  question: z.enum(questions).optional(),
  /** An `output` such as `{cout, s}` has no port of its own, and `outputs` are those that it names. */
  formulas: z
    .array(formulaSchema.extend({ output: mentionSchema, outputs: z.array(mentionSchema).optional() }))
    .optional(),
  table: z
    .strictObject({
      inputs: z.array(mentionSchema),
      outputs: z.array(mentionSchema),
      rows: z.array(z.array(z.string())),
    })
    .optional(),
  match: z.enum(['name', 'position']).optional(),
  /** Each holds while its two circuits are the ones that are compared. */
  pairs: z
    .array(z.strictObject({ a: portSchema, b: portSchema, fromRename: z.boolean().optional() }))
    .optional(),
  assumption: formulaSchema.optional(),
  signal: mentionSchema.optional(),
  /** Its `inputs` are all that it names, outputs and flip-flops too. */
  property: formulaSchema.optional(),
  /** The outputs that should never be 1. */
  bad: z.array(portSchema).optional(),
  bound: z.int().nonnegative().optional(),
})

export type Check = z.infer<typeof checkSchema>
export type Question = (typeof questions)[number]
export type Mention = z.infer<typeof mentionSchema>
export type WrittenFormula = z.infer<typeof formulaSchema>
export type PortRef = z.infer<typeof portSchema>
export type PortPair = NonNullable<Check['pairs']>[number]
