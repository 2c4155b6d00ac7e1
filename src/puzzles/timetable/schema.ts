import * as z from 'zod'
import { amountSchema, distinct, nameSchema, namesSchema, rowList, rowShape, ruledShape } from '../schema'
import { timetableKinds } from './rules'

/** `split` is how many rooms one session can take. */
export const LIMITS = { days: 60, periods: 24, rooms: 200, lessons: 1000, times: 40, split: 10 }

/** Whether the groups of a lesson attend it at once, or each has it to itself. */
export const TAUGHT = ['together', 'separately'] as const

export const timetableSchema = z.strictObject({
  form: z.literal('timetable'),
  days: distinct(nameSchema, (name) => name, LIMITS.days),
  periods: z.int().min(1).max(LIMITS.periods).default(4),
  rooms: rowList(z.strictObject({ ...rowShape, seats: amountSchema().optional() }), LIMITS.rooms),
  lessons: rowList(
    z.strictObject({
      ...rowShape,
      /** A text is one teacher, whatever commas it has. */
      teacher: z.union([z.string(), z.array(nameSchema)], 'expected a name or a list of names').default(''),
      groups: namesSchema,
      size: amountSchema().optional(),
      times: z.int().min(1).max(LIMITS.times).optional(),
      /** In periods. */
      length: z.int().min(1).max(LIMITS.periods).optional(),
      taught: z.enum(TAUGHT).optional(),
    }),
    LIMITS.lessons,
  ),
  ...ruledShape(timetableKinds),
})

export type Timetable = z.infer<typeof timetableSchema>
