import type { Form } from '../form'
import type { Ruled } from '../schema'
import type { Blank, Field } from './fields'
import { sentenceOf } from './sentence'

/** What the blanks of a newly added rule hold. */
export function newBlanks<Puzzle extends Ruled>(
  form: Form<Puzzle>,
  puzzle: Puzzle,
  kind: string,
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
  return { ...Object.fromEntries(blanks), ...form.firstBlanks?.(puzzle, kind) }
}

/** How a new rule of this kind would read. Where the puzzle has no names yet, it says "person A". */
export function exampleOf<Puzzle extends Ruled>(form: Form<Puzzle>, puzzle: Puzzle, kind: string): string {
  const lists = form.lists(puzzle)
  const blanks = newBlanks(form, puzzle, kind)
  let unnamed = 0
  for (const [name, field] of Object.entries(form.kinds[kind].fields)) {
    if (field.type === 'text') blanks[name] ||= field.example
    if (field.type === 'name' && blanks[name] === '')
      blanks[name] = `${lists[field.list].noun} ${String.fromCharCode(65 + unnamed++)}`
  }
  return sentenceOf(form.kinds[kind], { ...blanks, id: kind, kind }, lists, false)
}
