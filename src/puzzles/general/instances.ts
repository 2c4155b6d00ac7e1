// A rule with "for each" has a case for each way to give its letters members. Its key is `{ "for p": "Ann" }`.
import { InputError } from '../../fault'
import { listed } from '../../words'
import type { Key } from '../references'
import type { Rule, RuleKind } from '../rules/fields'
import { parseLoop } from './syntax'
import { withNames, written } from './tokens'

const PREFIX = 'for '

export const instanceKey = (members: readonly [letter: string, label: string][]): Key =>
  Object.fromEntries(members.map(([letter, label]) => [PREFIX + letter, label]))

export const textFieldsOf = ({ fields }: RuleKind): string[] =>
  Object.keys(fields).filter((name) => fields[name].type === 'text')

/** The letters of a loop, or none if it cannot be read. */
function lettersOf(each: string): string[] {
  try {
    return parseLoop(each).tree.letters.map(({ letter }) => letter.text)
  } catch (error) {
    if (error instanceof InputError) return []
    throw error
  }
}

/** The rule for one case, with the members in place of its letters: "draws[Ann] must be different from Ann". */
export function narrowed(kind: RuleKind, rule: Rule, key: Key): Rule {
  const members = new Map(
    Object.entries(key).map(([name, label]) => [name.slice(PREFIX.length), String(label)]),
  )
  const letters = lettersOf(String(rule.each))
  if (members.size === 0 && letters.length === 0) return rule
  if (members.size !== letters.length || !letters.every((letter) => members.has(letter))) {
    const was = listed([...members].map(([letter, label]) => `${letter} = ${label}`))
    return { ...rule, each: `${was || 'of no letters'}, which is no case of it now` }
  }
  const spell = (name: string): string | undefined => {
    const label = members.get(name)
    return label === undefined || /^-?\d+$/.test(label) ? label : written(label)
  }
  const texts = textFieldsOf(kind).map((field) => [field, withNames(String(rule[field]), spell)])
  return { ...rule, ...Object.fromEntries(texts), each: '' }
}
