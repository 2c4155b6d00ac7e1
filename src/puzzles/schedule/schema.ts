import * as z from 'zod'
import { amountSchema, distinct, nameSchema, namesSchema, rowList, rowShape, ruledShape } from '../schema'
import { scheduleKinds } from './rules'

export const MAX_TASKS = 2000
export const MAX_NEEDS = 100

const needSchema = z.strictObject({
  anyOf: z.array(nameSchema).length(1),
  amount: amountSchema(1).optional(),
})

const taskSchema = z.strictObject({
  ...rowShape,
  duration: amountSchema(),
  machine: z.union([z.string(), z.array(needSchema).max(MAX_NEEDS)]).default(''),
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
    z.strictObject({ name: nameSchema, capacity: amountSchema() }),
    ({ name }) => name,
    MAX_TASKS,
  ),
  ...ruledShape(scheduleKinds),
})

export type Schedule = z.infer<typeof scheduleSchema>
