import * as z from 'zod'
import { encodingNames, type EncodingName } from '../csp/encodings/names'
import type { Key, Ref } from './references'
import { MAX_NUMBER, type Field, type Rule, type RuleKinds } from './rules/fields'
import { COSTINGS, type Wish } from './rules/wish'

export const MAX_NAME_LENGTH = 200
const MAX_RULES = 100_000

export const nameSchema = z
  .string()
  .min(1, 'a name cannot be empty')
  .max(MAX_NAME_LENGTH, `a name has at most ${MAX_NAME_LENGTH} characters`)
export const namesSchema = z.array(nameSchema).default([])
export const amountSchema = (least = 0): z.ZodInt => z.int().min(least).max(MAX_NUMBER)

const keySchema = z.record(z.string(), z.union([z.string(), z.int()]))
const refSchema = z.union([z.string(), keySchema], 'expected a name, or an object such as {"skill": "nurse"}')

const noRepeats =
  <Item>(keyOf: (item: Item) => string, complaint: (key: string) => string) =>
  (items: Item[], context: z.RefinementCtx): void => {
    const seen = new Set<string>()
    items.map(keyOf).forEach((key, position) => {
      if (seen.has(key)) context.addIssue({ code: 'custom', path: [position], message: complaint(key) })
      seen.add(key)
    })
  }

/** A list in which no two items have the same key. */
export function distinct<Item>(
  item: z.ZodType<Item>,
  keyOf: (item: Item) => string,
  most: number,
): z.ZodType<Item[]> {
  return z
    .array(item)
    .max(most, `the limit is ${most}`)
    .superRefine(noRepeats(keyOf, (key) => `"${key}" is there twice`))
    .default([])
}

/** Rows with names and ids of their own. A row that is given no id takes its name as one. */
export function rowList<Row extends { name: string }>(
  row: z.ZodType<Row & { id?: string }>,
  most: number,
): z.ZodType<(Row & { id: string })[]> {
  const withId = row.transform(
    ({ id, ...rest }) => ({ id: id ?? rest.name, ...rest }) as Row & { id: string },
  )
  return distinct(withId, ({ name }) => name, most).superRefine(
    noRepeats(
      ({ id }) => id,
      (id) => `another row has the id "${id}"; give this one an "id" of its own`,
    ),
  )
}

/** The fields that every row of a `rowList` opens with. */
export const rowShape = { id: z.string().min(1).optional(), name: nameSchema }

/** A variable that the user has fixed. */
export interface Pin {
  /** A plain string is the name of a cell that was not found. */
  cell: Ref
  /** As it is shown, unless it comes from a list. */
  value: Ref | number | boolean
  off?: boolean
}

/** One cell of the plan that a puzzle keeps. */
export interface KeptCell extends Omit<Pin, 'off'> {
  /** No repair changes it. */
  locked?: boolean
}

/** What every puzzle has, whatever its form. */
export interface Ruled {
  title: string
  rules: Rule[]
  /** The ids of the rules that are switched off, including rules that follow from the data. */
  off: string[]
  /** Single cases that are switched off, while the rest of their rule holds. */
  exceptions: { rule: string; case: Key }[]
  /** The rules that may be broken, and what that costs. */
  wishes: Wish[]
  pins: Pin[]
  encoding: EncodingName
  /** New ids are numbered on from here, so that none is used twice. */
  lastId: number
  /** What imports left out. They go with every answer until they are dismissed. */
  remarks?: string[]
  /** A solution that was kept, and may have been changed by hand since. A cell that it lacks is empty. */
  plan?: { lockedBefore?: string; cells: KeptCell[] }
}

/** For a starter: one rule of each of these kinds, which have no blanks. */
export const plainRules = (...kinds: string[]): Rule[] => kinds.map((kind) => ({ id: kind, kind }))

export function ruledShape(kinds: RuleKinds): { [Name in keyof Required<Ruled>]: z.ZodType<Ruled[Name]> } {
  const value = z.union([refSchema, z.number(), z.boolean()])
  return {
    title: z.string().max(MAX_NAME_LENGTH, `a title has at most ${MAX_NAME_LENGTH} characters`).default(''),
    rules: distinct(ruleSchema(kinds), ({ id }) => id, MAX_RULES),
    off: z.array(z.string()).default([]),
    exceptions: z.array(z.strictObject({ rule: z.string(), case: keySchema })).default([]),
    wishes: z
      .array(z.strictObject({ rule: z.string(), weight: amountSchema(1), per: z.enum(COSTINGS).optional() }))
      .default([]),
    pins: z.array(z.strictObject({ cell: refSchema, value, off: z.boolean().optional() })).default([]),
    encoding: z.enum(encodingNames).default('auto'),
    lastId: z.int().min(0).default(0),
    remarks: z.array(z.string()).optional(),
    plan: z
      .strictObject({
        lockedBefore: z.iso.date('expected a date such as 2027-01-04').optional(),
        cells: z.array(z.strictObject({ cell: refSchema, value, locked: z.boolean().optional() })),
      })
      .optional(),
  }
}

function ruleSchema(kinds: RuleKinds): z.ZodType<Rule> {
  // The ids of implied rules hold a colon, so that they never collide with these.
  const id = z.string().regex(/^[^:]+$/, 'an id is a name without ":"')
  const [first, ...others] = Object.entries(kinds)
    .filter(([, { implied }]) => !implied)
    .map(([kind, { fields }]) => {
      const blanks = Object.entries(fields).map(([name, field]) => [name, blankSchema(field)])
      return z.strictObject({ id, kind: z.literal(kind), ...Object.fromEntries(blanks) })
    })
  return z.discriminatedUnion('kind', [first, ...others]) as z.ZodType as z.ZodType<Rule>
}

function blankSchema(field: Field): z.ZodType {
  switch (field.type) {
    case 'number':
      return (field.hasFraction ? z.number() : z.int()).min(field.min).max(field.max)
    case 'option':
      return z.enum(field.options).default(field.options[0])
    case 'name':
      return refSchema
    case 'names':
      return z.array(refSchema).default([])
    case 'text':
      return field.wordedBy
        ? z.union([z.string(), amountSchema()], 'expected a whole number or a text')
        : z.string().default('')
  }
}
