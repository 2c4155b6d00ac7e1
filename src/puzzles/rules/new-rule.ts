import type { Form } from '../form'
import type { Ruled } from '../schema'
import { folded } from '../spellings'
import type { Blank, Field, RuleKind } from './fields'
import type { Choice, NameLists } from './name-list'
import { sentenceOf } from './sentence'

/** The fewest letters by which a search finds one of the puzzle's own names. */
const SHORTEST_WORD = 3

/** The blanks that hold the names which a search speaks of. A word that finds the kind by itself is no name. */
function searchedBlanks(
  { title, keywords = '', sentence, fields }: RuleKind,
  lists: NameLists,
  search: string,
): Record<string, Blank> {
  const own = folded(`${title} ${keywords} ${sentence.replace(/\{\w+\}/g, '')}`).split(/\s+/)
  const blanks: Record<string, Blank> = {}
  const picked = new Set<Choice>()
  for (const word of folded(search)
    .split(/\s+/)
    .filter((one) => one !== '' && !own.some((word) => word.startsWith(one)))) {
    const isMeant = ({ name }: Choice): boolean =>
      folded(name)
        .split(/\s+/)
        .some((part) => (word.length < SHORTEST_WORD ? part === word : part.startsWith(word)))
    if ([...picked].some(isMeant)) continue
    for (const [name, field] of Object.entries(fields)) {
      if (!('list' in field) || name in blanks) continue
      const { groups, items } = lists[field.list]
      const choice = (field.type === 'names' ? [...groups, ...items] : items).find(isMeant)
      if (!choice) continue
      blanks[name] = field.type === 'names' ? [choice.ref] : choice.ref
      picked.add(choice)
      break
    }
  }
  return blanks
}

/** What the blanks of a newly added rule hold. `search` is what was typed to find it. */
export function newBlanks<Puzzle extends Ruled>(
  form: Form<Puzzle>,
  puzzle: Puzzle,
  kind: string,
  search: string = '',
): Record<string, Blank> {
  const lists = form.lists(puzzle)
  let picked = 0
  function initialOf(field: Field): Blank {
    switch (field.type) {
      case 'name':
        return lists[field.list].items[picked++]?.ref ?? ''
      case 'number':
        return field.initial
      case 'option':
        return field.options[0]
      case 'names':
        return field.startsWithOne ? lists[field.list].items.slice(0, 1).map(({ ref }) => ref) : []
      case 'text':
        return ''
    }
  }
  const blanks = Object.entries(form.kinds[kind].fields).map(([name, field]) => [name, initialOf(field)])
  const usual: Record<string, Blank> = { ...Object.fromEntries(blanks), ...form.firstBlanks?.(puzzle, kind) }
  const { fields } = form.kinds[kind]
  for (const [name, blank] of Object.entries(searchedBlanks(form.kinds[kind], lists, search))) {
    // A rule about two names must not get the same one twice.
    const twin = Object.keys(fields).find((other) => fields[other].type === 'name' && usual[other] === blank)
    if (twin && fields[name].type === 'name') usual[twin] = usual[name]
    usual[name] = blank
  }
  return usual
}

/** How a new rule of this kind would read. Where the puzzle has no names yet, it says "person A". */
export function exampleOf<Puzzle extends Ruled>(
  form: Form<Puzzle>,
  puzzle: Puzzle,
  kind: string,
  search?: string,
): string {
  const lists = form.lists(puzzle)
  const blanks = newBlanks(form, puzzle, kind, search)
  let unnamed = 0
  for (const [name, field] of Object.entries(form.kinds[kind].fields)) {
    if (field.type === 'text') blanks[name] ||= field.example
    if (field.type === 'name' && blanks[name] === '')
      blanks[name] = `${lists[field.list].noun} ${String.fromCharCode(65 + unnamed++)}`
  }
  return sentenceOf(form.kinds[kind], { ...blanks, id: kind, kind }, lists, false)
}
