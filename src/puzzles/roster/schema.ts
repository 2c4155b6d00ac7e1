import * as z from 'zod'
import { amountSchema, nameSchema, namesSchema, rowList, rowShape, ruledShape } from '../schema'
import { isDate, weekdays } from './calendar'
import { rosterKinds } from './rules'

export const [MAX_DAYS, MAX_PEOPLE, MAX_SHIFTS] = [366, 500, 30]
const MAX_ROLES = 30

const timeSchema = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'expected a time such as 06:30')
const dateSchema = z.iso.date('expected a date such as 2027-01-04')
const daySchema = z
  .string()
  .refine((day) => isDate(day) || weekdays.includes(day), 'expected a date, or a day such as Monday')

const carriedSchema = z
  .number()
  .refine((amount) => Math.abs(amount) <= 10_000, 'at most 10,000 can be carried')

const requestSchema = z.strictObject({
  day: dateSchema,
  verb: z.enum(['work', 'not work']),
  /** Without it, any shift. */
  shift: z.string().optional(),
  /** How much it matters, beside other requests. */
  points: amountSchema(1).default(1),
})

const personSchema = z.strictObject({
  ...rowShape,
  skills: namesSchema,
  /** Leave, which counts towards a contract and lowers a share. */
  away: z.array(dateSchema).default([]),
  /** The dates and days of the week on which they just cannot work. These count for nothing. */
  unavailable: z.array(daySchema).optional(),
  /** Hours a week. */
  contract: z.number().min(0).max(168, 'a week has 168 hours').optional(),
  /** What they did before the first day. Without a shift they were off; of other dates nothing is known. */
  before: z.array(z.strictObject({ day: dateSchema, shift: z.string().optional() })).optional(),
  requests: z.array(requestSchema).optional(),
  /** Under a rule on fair shares, how many shifts or hours more than their share they worked in earlier rosters. */
  carried: z.array(z.strictObject({ rule: z.string(), amount: carriedSchema })).optional(),
})

const shiftSchema = z.strictObject({
  ...rowShape,
  start: timeSchema.optional(),
  end: timeSchema.optional(),
  /** The hours that it counts for, if not those from start to end. */
  hours: z.number().min(0).max(24, 'a shift lasts at most 24 hours').optional(),
  /** The minutes from start to end that do not count. */
  break: z.int().min(0).max(360, 'a break lasts at most 360 minutes').optional(),
  /** Everyone on the shift fills one of these. They are named as skills are. */
  roles: z.array(nameSchema).max(MAX_ROLES, `a shift has at most ${MAX_ROLES} roles`).optional(),
})

/** One number of the cover grid. That for a date goes before that for its day of the week. */
const needSchema = z.strictObject({
  shift: z.string(),
  role: nameSchema.optional(),
  day: daySchema,
  amount: amountSchema(),
})

export const rosterSchema = z.strictObject({
  form: z.literal('roster'),
  start: dateSchema.default('2027-01-04'),
  days: z.int().min(1).max(MAX_DAYS).default(7),
  weekdays: z.array(z.enum(weekdays)).min(1, 'a roster needs at least one day of the week').optional(),
  people: rowList(personSchema, MAX_PEOPLE),
  shifts: rowList(shiftSchema, MAX_SHIFTS),
  cover: z.array(needSchema).optional(),
  ...ruledShape(rosterKinds),
})

export type Roster = z.infer<typeof rosterSchema>
export type Person = Roster['people'][number]
export type Shift = Roster['shifts'][number]
export type Need = z.infer<typeof needSchema>
export type Request = z.infer<typeof requestSchema>
