import * as z from 'zod'
import { amountSchema, distinct, nameSchema, namesSchema, rowList, rowShape, ruledShape } from '../schema'
import { timetableKinds } from './rules'

export const timetableSchema = z.strictObject({
  form: z.literal('timetable'),
  days: distinct(nameSchema, (name) => name, 60),
  periods: z.int().min(1).max(24).default(4),
  rooms: rowList(z.strictObject({ ...rowShape, seats: amountSchema().optional() }), 200),
  lessons: rowList(
    z.strictObject({
      ...rowShape,
      teacher: z.string().default(''),
      groups: namesSchema,
      size: amountSchema().optional(),
      times: z.int().min(1).max(40).optional(),
    }),
    1000,
  ),
  ...ruledShape(timetableKinds),
})

export type Timetable = z.infer<typeof timetableSchema>
