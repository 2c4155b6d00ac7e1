// An option of a part is one typed key. Its schema, type, default and field in the inspector all follow from it.
import * as z from 'zod'

interface Limits {
  min: number
  max: number
}

/** How the inspector lets the user set it. */
export type OptionField<Value> =
  | ({ type: 'number' } & Limits)
  | { type: 'switch' }
  | { type: 'choice'; choices: readonly string[] }
  | { type: 'name' }
  | ({ type: 'text' } & Notation<Value>)
  | ({ type: 'page' } & Page)

/** A text of many lines, which is edited in a dialog. */
export interface Page {
  /** An example, which stands in the empty field. */
  hint: string
  help(part: object): string
  /** What can be typed, and what it means. */
  legend: Record<string, string>
  /** Why the part cannot take this text. */
  objection(text: string, part: object): string | undefined
}

/** How a value is typed, if it is more than a number or a word. */
export interface Notation<Value> {
  /** An example. It marks a long text, and stands in the empty field. */
  hint?: string
  write(value: Value): string
  /** Undefined if the text cannot be read. */
  read(text: string, part: object): Value | undefined
}

interface Declaration<Name extends string, Value> {
  /** Its key in a saved part. */
  name: Name
  title: string
  /** What a part without it means. Saved files rely on this, so it never changes. */
  default: Value
  /** Whether the inspector shows it. Without this it always does. */
  appliesTo?(part: object): boolean
}

export interface Option<Name extends string = string, Value = unknown> extends Declaration<Name, Value> {
  schema: z.ZodType<Value>
  field: OptionField<Value>
  /** Its value in a part. */
  of(part: object): Value
}

function declared<Name extends string, Value>(
  declaration: Declaration<Name, Value>,
  schema: z.ZodType<Value>,
  field: OptionField<Value>,
): Option<Name, Value> {
  const { name, title, appliesTo, default: usual } = declaration
  return {
    name,
    title,
    appliesTo,
    default: usual,
    schema,
    field,
    of: (part) => Reflect.get(part, name) ?? usual,
  }
}

/** A whole number. `inFiles` are wider limits, for what an import can bring. */
export function numberOption<Name extends string>(
  declaration: Declaration<Name, number> & Limits & { inFiles?: Limits },
): Option<Name, number> {
  const { min, max, inFiles = { min, max } } = declaration
  return declared(declaration, z.int().min(inFiles.min).max(inFiles.max), { type: 'number', min, max })
}

export const switchOption = <Name extends string>(
  declaration: Declaration<Name, boolean>,
): Option<Name, boolean> => declared(declaration, z.boolean(), { type: 'switch' })

export function choiceOption<Name extends string, const Choice extends string>(
  declaration: Declaration<Name, NoInfer<Choice>> & { choices: readonly Choice[] },
): Option<Name, Choice> {
  const { choices } = declaration
  return declared<Name, Choice>(declaration, z.enum(choices) as z.ZodType as z.ZodType<Choice>, {
    type: 'choice',
    choices,
  })
}

/** Any words, taken as they are typed. */
export const nameOption = <Name extends string>(
  declaration: Declaration<Name, string>,
): Option<Name, string> => declared(declaration, z.string(), { type: 'name' })

/** A value of any shape, with a notation in which it is typed. */
export function textOption<Name extends string, Value>(
  declaration: Declaration<Name, NoInfer<Value>> & Notation<NoInfer<Value>> & { schema: z.ZodType<Value> },
): Option<Name, Value> {
  const { schema, hint, write, read } = declaration
  return declared(declaration, schema, { type: 'text', hint, write, read })
}

export function pageOption<Name extends string>(
  declaration: Declaration<Name, string> & Page & { schema: z.ZodType<string> },
): Option<Name, string> {
  const { schema, hint, help, legend, objection } = declaration
  return declared(declaration, schema, { type: 'page', hint, help, legend, objection })
}

/** The field that gives a part this value of an option. */
export const setting = <Value>({ name }: Option<string, Value>, value: NoInfer<Value>): object => ({
  [name]: value,
})

type Shape<Options extends Option> = { [One in Options as One['name']]: z.ZodOptional<One['schema']> }

/** The fields that these options add to the schema of a part. */
export const fieldsOf = <Options extends Option[]>(...options: Options): Shape<Options[number]> =>
  Object.fromEntries(options.map(({ name, schema }) => [name, schema.optional()])) as Shape<Options[number]>
