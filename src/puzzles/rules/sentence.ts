import { listed } from '../../words'
import type { Blank, Field, NamesField, Rule, RuleKind } from './fields'
import type { NameList, NameLists } from './name-list'

/** More names than this are summed up as "and 5 more". */
const MOST_NAMES_SHOWN = 6

export type Piece = { words: string } | { name: string; field: Field }

/** The sentence's words and blanks in order. A wish says "should" where a rule says "must". */
export function piecesOf(kind: RuleKind, rule: Rule, isWish: boolean): Piece[] {
  let lastNumber: Blank = 0
  return kind.sentence.split(/\{(\w+)\}/).flatMap((part, position): Piece[] => {
    if (position % 2 === 1) {
      if (kind.fields[part].type === 'number') lastNumber = rule[part]
      return [{ name: part, field: kind.fields[part] }]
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

function blankText(field: Field, blank: Blank, lists: NameLists): string {
  if (field.type === 'name') return lists[field.list].labelOf(String(blank))
  if (field.type === 'text') return blank === '' ? '' : `${field.prefix ?? ''}${blank}`
  if (field.type !== 'names' || !Array.isArray(blank)) return String(blank)
  return blank.length === 0 && field.quiet ? '' : namesText(field, blank, lists[field.list])
}

export function namesText(field: NamesField, names: readonly string[], list: NameList): string {
  if (names.length === 0) return field.all
  const labels = names.map((name) => list.labelOf(name))
  const shown =
    labels.length > MOST_NAMES_SHOWN
      ? [...labels.slice(0, MOST_NAMES_SHOWN - 1), `${labels.length - MOST_NAMES_SHOWN + 1} more`]
      : labels
  return `${field.prefix ?? ''}${listed(shown, field.joiner)}`
}
