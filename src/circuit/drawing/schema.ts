// What a saved drawing may hold. A part may have the common fields, and the options of its own kind.
import * as z from 'zod'
import { checkSchema } from './check'
import { areDistinct, commonPartSchema, wireSchema, type Drawing, type Part } from './drawing'
import { fieldsOf } from './parts/option'
import type { PartType } from './parts/part-type'
import { partTypes } from './parts/parts'

function schemaOf(kind: string, { options }: PartType): z.ZodType<Part> {
  const common: Record<string, z.ZodType> = commonPartSchema.shape
  const own = options.filter(({ name, schema }) => {
    const field = common[name]
    if (field && !(field instanceof z.ZodOptional && field.unwrap() === schema))
      throw new Error(`The option "${name}" of the part "${kind}" needs a name that no common field has.`)
    return !field
  })
  if (own.length === 0) return commonPartSchema
  return commonPartSchema.extend(fieldsOf(...own)) as z.ZodType as z.ZodType<Part>
}

export function partSchemaFor(types: Record<string, PartType>): z.ZodType<Part> {
  const schemas = new Map(Object.entries(types).map(([kind, type]) => [kind, schemaOf(kind, type)]))
  return z.unknown().transform((part, context) => {
    const { data, error } = (schemas.get(Object(part).kind) ?? commonPartSchema).safeParse(part)
    for (const { path, message } of error?.issues ?? [])
      context.addIssue({ code: 'custom', path, message, continue: false })
    return data ?? z.NEVER
  })
}

export const partSchema = partSchemaFor(partTypes)

const issuedSchema = z.record(z.string(), z.int().nonnegative())

const remarkSchema = z.strictObject({
  message: z.string(),
  file: z.string().optional(),
  line: z.int().optional(),
})

const sheetSchema = z.strictObject({
  id: z.string().min(1),
  name: z.string().min(1),
  parts: z
    .array(partSchema)
    .refine((parts) => areDistinct(parts.map(({ id }) => id)), 'two parts have the same id'),
  wires: z.array(wireSchema),
  issued: issuedSchema.optional(),
  remarks: z.array(remarkSchema).optional(),
  openInputsFloat: z.boolean().optional(),
  gatesDelayClocks: z.boolean().optional(),
  mindsUnknowns: z.boolean().optional(),
})

export const drawingSchema: z.ZodType<Drawing> = z.strictObject({
  circuits: z
    .array(sheetSchema)
    .min(1)
    .refine((sheets) => areDistinct(sheets.map(({ id }) => id)), 'two circuits have the same id')
    .refine((sheets) => areDistinct(sheets.map(({ name }) => name)), 'two circuits have the same name'),
  main: z.string(),
  other: z.string().optional(),
  check: checkSchema.default({}),
  issued: issuedSchema.optional(),
})
