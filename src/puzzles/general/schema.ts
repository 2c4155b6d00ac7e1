import * as z from 'zod'
import { nameSchema, ruledShape } from '../schema'
import { kinds } from './rules'

const MAX_ROWS = 10_000
export const MAX_TABLES = 200

/** What an empty cell of data stands for. One that is `missing` is a mistake as soon as a rule looks at it. */
export const EMPTY_MEANINGS = ['missing', 'nothing', '0', 'false'] as const

const dataSchema = z.strictObject({
  /** One name for each column; or, if the columns are the members of a set, one for the whole table. */
  names: z.array(nameSchema).max(MAX_TABLES, `the limit is ${MAX_TABLES}`),
  /** The names of sets. Without `rows` there is one row. */
  rows: nameSchema.optional(),
  columns: nameSchema.optional(),
  empty: z.enum(EMPTY_MEANINGS).default('missing'),
  /** With headings in the first row and column, so that a cell stays with its members when a set changes. */
  cells: z.array(z.array(z.union([z.string(), z.number(), z.boolean()]).transform(String))).default([]),
})

export const generalSchema = z.strictObject({
  form: z.literal('general'),
  sets: z
    .array(z.strictObject({ name: nameSchema, members: z.string() }))
    .max(MAX_ROWS)
    .default([]),
  variables: z
    .array(z.strictObject({ name: nameSchema, values: z.string() }))
    .max(MAX_ROWS)
    .default([]),
  data: z.array(dataSchema).max(MAX_TABLES, `the limit is ${MAX_TABLES} tables`).default([]),
  goal: z.enum(['any solution', 'minimise', 'maximise']).default('any solution'),
  objective: z.string().default(''),
  /** Named values count as numbers, from 0 in their order, as they did in version 1. */
  countsNames: z.boolean().optional(),
  ...ruledShape(kinds),
})

export type General = z.infer<typeof generalSchema>
export type DataTable = z.infer<typeof dataSchema>
