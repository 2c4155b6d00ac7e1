// Variables and named values stand in texts, so renaming one rewrites those texts word by word.
import type { Cells } from '../form'
import type { MentionMap, TextMap } from '../references'
import { NameList } from '../rules/name-list'
import { NAME } from './declarations'
import { TOKEN } from './expressions'

type Declared = { variables: readonly { name: string; values: string }[] }

const WORDS = new RegExp(NAME.source, 'gu')
const WHOLE_NAME = new RegExp(`^${NAME.source}$`, 'u')
const ELEMENT = new RegExp(`^(${NAME.source})(?:\\[([\\d,]+)\\])?$`, 'u')
const RESERVED = /^(not|true|false|bool(ean)?|real|float)$/i

export const mapDeclarations: TextMap = (text, map) =>
  text.replace(WORDS, (name) => map('variable', name) ?? name)

/** "red, green" holds names; "1 to 5" and "true, false" hold none. */
export const mapValues: TextMap = (text, map) => {
  const words = text.split(/[,{}]/).flatMap((word) => word.trim() || [])
  const areNames = words.every((word) => WHOLE_NAME.test(word)) && !words.every((word) => RESERVED.test(word))
  return areNames ? text.replace(WORDS, (name) => map('value', name) ?? name) : text
}

/** Leaves alone the words that are operators or functions where they stand, whatever else has their name. */
export const mapExpression: TextMap = (text, map) => {
  let followsOperand = false
  return text.replace(TOKEN, (token, offset: number) => {
    if (!WHOLE_NAME.test(token)) {
      followsOperand = /^[\d)\]]/.test(token)
      return token
    }
    const isOperator = /^not$/i.test(token) || (followsOperand && /^(and|or|div|mod)$/i.test(token))
    const isFunction =
      /^(sum|min|max|abs)$/i.test(token) && text.slice(offset + token.length).trimStart()[0] === '('
    followsOperand = !isOperator && !isFunction
    if (!followsOperand) return token
    const asVariable = map('variable', token) ?? token
    return asVariable === token ? (map('value', token) ?? token) : asVariable
  })
}

function declaredNames({ variables }: Declared, noun: string): Set<string> {
  const names = new Set<string>()
  const gather: MentionMap = (found, name) => (found === noun && names.add(name) ? name : undefined)
  for (const { name, values } of variables) {
    mapDeclarations(name, gather)
    mapValues(values, gather)
  }
  return names
}

export function objection(name: string, puzzle: Declared): string | undefined {
  if (!WHOLE_NAME.test(name)) return `"${name}" is not a name; write letters and digits`
  if (RESERVED.test(name)) return `"${name}" has a meaning of its own; choose another name`
  const isTaken = ['variable', 'value'].some((noun) => declaredNames(puzzle, noun).has(name))
  return isTaken ? `the name "${name}" is already in use` : undefined
}

export function generalCells(puzzle: Declared): Cells {
  const variables = declaredNames(puzzle, 'variable')
  const values = new NameList('value', [...declaredNames(puzzle, 'value')])
  return {
    named(name) {
      const [, variable, at] = ELEMENT.exec(name) ?? []
      return variables.has(variable) ? { variable, ...(at && { at }) } : undefined
    },
    nameOf: ({ variable, at }) => (at === undefined ? String(variable) : `${variable}[${at}]`),
    valuesOf: () => values,
  }
}
