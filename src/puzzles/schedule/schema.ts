import * as z from 'zod'
import { MAX_NUMBER } from '../rules/fields'
import { amountSchema, distinct, nameSchema, rowList, rowShape, ruledShape } from '../schema'
import { UNITS } from './calendar'
import { scheduleKinds } from './rules'

export const MAX_TASKS = 2000
export const MAX_NEEDS = 100
const MAX_TEXT = 5000

const textSchema = z.string().max(MAX_TEXT, `the limit is ${MAX_TEXT} characters`)
const timeSchema = z.union([amountSchema(), textSchema], 'expected a whole number, a date or a time of day')

const needSchema = z.strictObject({
  anyOf: z.array(nameSchema).min(1).max(MAX_NEEDS),
  amount: amountSchema(1).optional(),
})

/** "SF" links the start of the task that it names to the finish of the one that has it. A plain id is "FS". */
const linkSchema = z.union([
  nameSchema,
  z.strictObject({
    task: nameSchema,
    type: z.enum(['FS', 'SS', 'FF', 'SF']).optional(),
    lag: amountSchema(-MAX_NUMBER).optional(),
  }),
])

const taskSchema = z.strictObject({
  ...rowShape,
  duration: amountSchema(),
  machine: z.union([z.string(), z.array(needSchema).max(MAX_NEEDS)]).default(''),
  /** The amount of each need that names none. */
  demand: amountSchema(1).optional(),
  after: z.array(linkSchema).default([]),
  release: timeSchema.optional(),
  deadline: timeSchema.optional(),
  /** The deadline may be missed, at this cost for each unit of time. */
  lateCost: amountSchema(1).optional(),
})

export const scheduleSchema = z.strictObject({
  form: z.literal('schedule'),
  unit: z.enum(UNITS).default('plain numbers'),
  start: z.iso.date('expected a date such as 2027-01-04').default('2027-01-04'),
  workdays: textSchema.default('Mon-Fri'),
  hours: textSchema.default('09:00-17:00'),
  holidays: textSchema.default(''),
  /** What each unit of time costs until all is done. */
  timeCost: amountSchema().default(1),
  tasks: rowList(taskSchema, MAX_TASKS),
  /** A machine that is not listed takes one task at a time, and is never off. */
  machines: distinct(
    z.strictObject({ name: nameSchema, capacity: amountSchema(), off: textSchema.optional() }),
    ({ name }) => name,
    MAX_TASKS,
  ),
  ...ruledShape(scheduleKinds),
})

export type Link = z.infer<typeof linkSchema>
export type Schedule = z.infer<typeof scheduleSchema>
