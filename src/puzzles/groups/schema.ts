import * as z from 'zod'
import type { Case } from '../rules/fields'
import { amountSchema, namesSchema, rowList, rowShape, ruledShape } from '../schema'
import { groupsKinds } from './rules'

const MAX_ROUNDS = 50

const personSchema = z.strictObject({
  ...rowShape,
  tags: namesSchema,
  score: amountSchema().optional(),
  /** Groups, the best first. */
  choices: namesSchema,
  friends: namesSchema,
  avoids: namesSchema,
})

export const groupsSchema = z.strictObject({
  form: z.literal('groups'),
  rounds: z
    .int()
    .min(1, 'there is at least 1 round')
    .max(MAX_ROUNDS, `the limit is ${MAX_ROUNDS} rounds`)
    .default(1),
  people: rowList(personSchema, 1000),
  groups: rowList(
    z.strictObject({ ...rowShape, least: amountSchema().optional(), most: amountSchema().optional() }),
    200,
  ),
  ...ruledShape(groupsKinds),
})

export type Groups = z.infer<typeof groupsSchema>

export type GroupsCase = Case<typeof groupsKinds>
