import * as z from 'zod'
import { namesSchema, rowList, rowShape, ruledShape } from '../schema'
import { rosterKinds } from './rules'

const timeSchema = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'expected a time such as 06:30')
const dateSchema = z.iso.date('expected a date such as 2027-01-04')

export const rosterSchema = z.strictObject({
  form: z.literal('roster'),
  start: dateSchema.default('2027-01-04'),
  days: z.int().min(1).max(366).default(7),
  people: rowList(
    z.strictObject({ ...rowShape, skills: namesSchema, away: z.array(dateSchema).default([]) }),
    500,
  ),
  shifts: rowList(z.strictObject({ ...rowShape, start: timeSchema, end: timeSchema }), 30),
  ...ruledShape(rosterKinds),
})

export type Roster = z.infer<typeof rosterSchema>
