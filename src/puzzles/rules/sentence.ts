import { listed } from '../../words'
import type { Key, Ref } from '../references'
import type { Blank, Field, NamesField, Rule, RuleKind } from './fields'
import type { NameList, NameLists } from './name-list'

/** More names than this are summed up as "and 5 more". */
const MOST_NAMES_SHOWN = 6
/** A longer text is cut short where a sentence quotes it. */
const MOST_CHARACTERS_SHOWN = 500

const shortened = (text: string): string =>
  text.length > MOST_CHARACTERS_SHOWN ? `${text.slice(0, MOST_CHARACTERS_SHOWN)}…` : text

export type Piece = { words: string } | { name: string; field: Field }

const afterNot = (field: Field): Field =>
  field.type === 'names' && field.any ? { ...field, all: field.any, joiner: 'or' } : field

/** The sentence's words and blanks in order. A wish says "should" where a rule says "must". */
export function piecesOf(kind: RuleKind, rule: Rule, isWish: boolean): Piece[] {
  let lastNumber: Blank = 0
  let isNegated = false
  return kind.sentence.split(/\{(\w+)\}/).flatMap((part, position): Piece[] => {
    if (position % 2 === 1) {
      const field = kind.fields[part]
      if (field.type === 'number') lastNumber = rule[part]
      if (field.type === 'option') isNegated ||= String(rule[part]).startsWith('not ')
      return [{ name: part, field: isNegated ? afterNot(field) : field }]
    }
    const words = part.replace('(s)', lastNumber === 1 ? '' : 's').trim()
    return words ? [{ words: isWish ? words.replace('must', 'should') : words }] : []
  })
}

export function sentenceOf(kind: RuleKind, rule: Rule, lists: NameLists, isWish: boolean): string {
  return piecesOf(kind, rule, isWish)
    .map((piece) => ('words' in piece ? piece.words : blankText(piece.field, rule[piece.name], lists)))
    .filter((words) => words !== '')
    .join(' ')
    .replaceAll(' ,', ',')
}

/** The sentence for just one of the rule's cases: "Carmen is away on Tue 5 Jan". */
export function caseSentence(
  kind: RuleKind,
  rule: Rule,
  lists: NameLists,
  key: Key,
  isWish: boolean = false,
): string {
  if (kind.narrowed) return sentenceOf(kind, kind.narrowed(kind, rule, key), lists, isWish)
  const narrowed = { ...rule }
  const part = new Map(Object.entries(key))
  for (const [name, field] of Object.entries(kind.fields)) {
    if (field.type !== 'names' || !field.each) continue
    const list = lists[field.list]
    const item = list.itemIn(key)
    if (item) {
      narrowed[name] = [item.ref]
      for (const noun of Object.keys(list.keyOf(item))) part.delete(noun)
    } else if (part.delete(list.noun)) narrowed[name] = [String(key[list.noun])]
  }
  const sentence = sentenceOf(kind, narrowed, lists, isWish)
  if (!kind.parts || part.size === 0) return sentence
  return `${sentence}, ${kind.parts.prefix}${lists[kind.parts.list].labelOf(Object.fromEntries(part))}`
}

function blankText(field: Field, blank: Blank, lists: NameLists): string {
  if (field.type === 'name')
    return lists[field.list].labelOf(blank as Ref) || `(no ${lists[field.list].noun} chosen)`
  if (field.type === 'text' && field.wordedBy) return shortened(lists[field.wordedBy].labelOf(String(blank)))
  if (field.type === 'text') return blank === '' ? '' : `${field.prefix ?? ''}${shortened(String(blank))}`
  if (field.type === 'option') return field.labels?.[String(blank)] ?? String(blank)
  if (field.type !== 'names' || !Array.isArray(blank)) return String(blank)
  return blank.length === 0 && field.quiet ? '' : namesText(field, blank, lists[field.list])
}

export function namesText(field: NamesField, refs: readonly Ref[], list: NameList): string {
  if (refs.length === 0) return field.all
  const labels = new Set(refs.map((ref) => list.labelOf(ref)))
  return `${field.prefix ?? ''}${listedBriefly([...labels], field.joiner)}`
}

export function listedBriefly(labels: readonly string[], joiner?: string): string {
  const shown =
    labels.length > MOST_NAMES_SHOWN
      ? [...labels.slice(0, MOST_NAMES_SHOWN - 1), `${labels.length - MOST_NAMES_SHOWN + 1} more`]
      : labels
  return listed(shown, joiner)
}
