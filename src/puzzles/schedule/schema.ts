import * as z from 'zod'
import { amountSchema, distinct, nameSchema, namesSchema, rowList, rowShape, ruledShape } from '../schema'
import { scheduleKinds } from './rules'

export const MAX_TASKS = 2000

const taskSchema = z.strictObject({
  ...rowShape,
  duration: amountSchema(),
  machine: z.string().default(''),
  demand: amountSchema(1).optional(),
  after: namesSchema,
  release: amountSchema().optional(),
  deadline: amountSchema().optional(),
})

export const scheduleSchema = z.strictObject({
  form: z.literal('schedule'),
  tasks: rowList(taskSchema, MAX_TASKS),
  /** A machine that is not listed takes one task at a time. */
  machines: distinct(
    z.strictObject({ name: nameSchema, capacity: amountSchema(1) }),
    ({ name }) => name,
    MAX_TASKS,
  ),
  ...ruledShape(scheduleKinds),
})

export type Schedule = z.infer<typeof scheduleSchema>
