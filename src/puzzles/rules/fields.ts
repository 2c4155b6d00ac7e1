// A kind of rule is a sentence with blanks. Its schema, its wording and its editor all follow from that.
import type { Key, Ref } from '../references'
import type { Scale } from './wish'

export interface NumberField {
  type: 'number'
  initial: number
  min: number
  max: number
  /** It need not be whole. */
  hasFraction?: boolean
}

export interface OptionField<Option extends string = string> {
  type: 'option'
  /** The first is the default. Each reads as it stands in the sentence, unless it has a label. */
  options: readonly Option[]
  labels?: Record<string, string>
}

/** One name from one of the puzzle's lists. */
export interface NameField {
  type: 'name'
  list: string
}

interface NamesWording {
  /** How the blank reads when nothing is picked, which means the whole list. */
  all: string
  /** How that reads after "not", where "every day" could be taken in two ways. Picked names are then joined by "or". */
  any?: string
  /** Stands before the picked names. */
  prefix?: string
  /** Whether the sentence is complete without `all`. */
  quiet?: boolean
  joiner?: 'and' | 'or'
  /** A new rule picks the first name, because with all of them it could not hold. */
  startsWithOne?: boolean
  /** The rule would say something else of fewer names, so it is left out if any is outside the puzzle. */
  needsAll?: boolean
  /** The rule could not hold of the whole list, so it is left out while nothing is picked. */
  needsPicking?: boolean
}

/** Some names from a list. With `each`, the rule is one case for each; otherwise they count as a set. */
export interface NamesField<Each extends boolean = boolean> extends NamesWording {
  type: 'names'
  list: string
  each: Each
}

export interface TextField {
  type: 'text'
  example: string
  /** A blank with a prefix may stay empty, and then leaves the sentence together with it. */
  prefix?: string
  /** The list that words it in a sentence, as one does a date. Such a blank may also hold a number. */
  wordedBy?: string
}

export type Field = NumberField | OptionField | NameField | NamesField | TextField

export const MAX_NUMBER = 1_000_000

export const number = (initial: number, min = 0, max = MAX_NUMBER): NumberField => ({
  type: 'number',
  initial,
  min,
  max,
})

export const option = <const Option extends string>(...options: Option[]): OptionField<Option> => ({
  type: 'option',
  options,
})

export const one = (list: string): NameField => ({ type: 'name', list })

export const each = (list: string, wording: NamesWording): NamesField<true> => ({
  type: 'names',
  list,
  each: true,
  ...wording,
})

export const some = (list: string, wording: NamesWording): NamesField<false> => ({
  type: 'names',
  list,
  each: false,
  ...wording,
})

export const text = (example: string, prefix?: string): TextField => ({ type: 'text', example, prefix })

export interface RuleKind {
  /** Its name in the menu of rules. */
  title: string
  /** Other words by which a search of that menu finds it. */
  keywords?: string
  /** Blanks are `{field}`. A word ending in `(s)` agrees with the number before it. */
  sentence: string
  fields: Record<string, Field>
  /** Rules of this kind follow from the puzzle's data, and are not added by hand. */
  implied?: boolean
  /** Whether the rule says how the world is, and is nobody's choice. To drop it is then the last resort. */
  isPhysical?(rule: Rule): boolean
  /** A case falls into a part for each item of this list, such as each week. `prefix` stands before its label. */
  parts?: { list: string; prefix: string }
  /** For a kind whose cases come from `instancesOf`: the rule that says just one of them. */
  narrowed?(kind: RuleKind, rule: Rule, key: Key): Rule
  /** Lets a wish cost by how far it is missed. Without it, each broken case costs the same. */
  scale?: Scale
}

export const always = (): boolean => true

/** For a limit that is physical when it allows one at a time, or none. */
export const atMostOne =
  (blank: string) =>
  (rule: Rule): boolean =>
    Number(rule[blank]) <= 1

export type RuleKinds = Record<string, RuleKind>

export type Blank = number | Ref | Ref[]

/** What a blank that picks from a list holds. */
export const refsIn = (blank: Blank): Ref[] => (Array.isArray(blank) ? blank : [blank as Ref])

/** A rule as it is saved: its blanks hold references. */
export interface Rule {
  id: string
  kind: string
  [field: string]: Blank
}

type Resolved<F> =
  F extends OptionField<infer Option>
    ? Option
    : F extends NamesField<false>
      ? number[]
      : F extends TextField
        ? string
        : number

/** One case of a rule, with every name replaced by its position in its list. The `id` is the rule's. */
export type Case<Kinds extends RuleKinds> = {
  [Kind in keyof Kinds]: { id?: string; kind: Kind } & {
    [Name in keyof Kinds[Kind]['fields']]: Resolved<Kinds[Kind]['fields'][Name]>
  }
}[keyof Kinds]
