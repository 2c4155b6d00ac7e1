import * as z from 'zod'
import { encodingNames, type EncodingName } from '../csp/encodings/names'
import { MAX_NUMBER, type Field, type Rule, type RuleKinds } from './rules/fields'

const MAX_NAME_LENGTH = 200
const MAX_TEXT_LENGTH = 100_000
const MAX_RULES = 100_000

export const nameSchema = z.string().min(1, 'a name cannot be empty').max(MAX_NAME_LENGTH)
export const namesSchema = z.array(nameSchema).default([])
export const amountSchema = (least = 0): z.ZodInt => z.int().min(least).max(MAX_NUMBER)

/** A list in which no two items have the same key. */
export function distinct<Item>(
  item: z.ZodType<Item>,
  keyOf: (item: Item) => string,
  most: number,
): z.ZodType<Item[]> {
  return z
    .array(item)
    .max(most, `the limit is ${most}`)
    .superRefine((items, context) => {
      const seen = new Set<string>()
      items.map(keyOf).forEach((key, position) => {
        if (seen.has(key))
          context.addIssue({ code: 'custom', path: [position], message: `"${key}" is there twice` })
        seen.add(key)
      })
    })
    .default([])
}

export const namedList = <Item extends { name: string }>(
  item: z.ZodType<Item>,
  most: number,
): z.ZodType<Item[]> => distinct(item, ({ name }) => name, most)

/** What every puzzle has, whatever its form. */
export interface Ruled {
  title: string
  rules: Rule[]
  /** The ids of the rules that are switched off, including rules that follow from the data. */
  off: string[]
  /** The rules that may be broken, and what each broken case costs. */
  wishes: { rule: string; weight: number }[]
  /** Variables that the user has fixed, with the value as it is shown. */
  pins: { name: string; value: string }[]
  encoding: EncodingName
}

export function ruledShape(kinds: RuleKinds): { [Key in keyof Ruled]: z.ZodType<Ruled[Key]> } {
  return {
    title: z.string().max(MAX_NAME_LENGTH).default(''),
    rules: distinct(ruleSchema(kinds), ({ id }) => id, MAX_RULES),
    off: z.array(z.string()).default([]),
    wishes: z.array(z.strictObject({ rule: z.string(), weight: amountSchema(1) })).default([]),
    pins: z.array(z.strictObject({ name: z.string(), value: z.string() })).default([]),
    encoding: z.enum(encodingNames).default('auto'),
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
      return z.int().min(field.min).max(field.max)
    case 'option':
      return z.enum(field.options).default(field.options[0])
    case 'name':
      return z.string()
    case 'names':
      return namesSchema
    case 'text':
      return z.string().max(MAX_TEXT_LENGTH).default('')
  }
}
