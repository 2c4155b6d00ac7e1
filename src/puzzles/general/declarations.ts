// The small syntaxes of the tables' cells: "x[People, 3], y" and "0..9" or "red, dark green".
import type { Range } from '../../csp/domain'
import { Mistake } from './mistakes'
import { tidied, WORD, type Stretch } from './tokens'

const WORDS = new RegExp(`^${WORD.source}( [\\p{L}\\p{M}\\p{N}_]+)*$`, 'u')
const RANGE = /^(-?\d{1,15})(?:\s*(?:\.\.|…|to|–|-)\s*(-?\d{1,15}))?$/

/** A part of a text, without the spaces around it. */
export interface Piece extends Stretch {
  text: string
}

/** A variable, or an array of them. Each side is a number of places or the name of a set. */
export interface Declaration {
  name: Piece
  sides: Piece[]
}

function pieceOf(text: string, offset: number): Piece {
  const from = offset + text.length - text.trimStart().length
  return { text: tidied(text), from, to: from + text.trim().length }
}

function split(text: string, separator: RegExp, offset: number = 0): Piece[] {
  let next = offset
  return text.split(separator).map((part) => {
    const piece = pieceOf(part, next)
    next += part.length + 1
    return piece
  })
}

/** The entries of a list with commas, which may stand in braces. */
export const entriesOf = (text: string): Piece[] =>
  split(text.replace(/[{}]/g, ' '), /,/).filter((piece) => piece.text !== '')

/** Takes any text apart. `readDeclarations` also sees that it makes sense. */
export function declarationsIn(text: string): Declaration[] {
  return split(text, /,(?![^[]*\])/).map((whole) => {
    const [, name, inside] = /^([^[\]]*)\[([^[\]]*)\]$/.exec(text.slice(whole.from, whole.to)) ?? []
    if (name === undefined) return { name: whole, sides: [] }
    return { name: pieceOf(name, whole.from), sides: split(inside, /,/, whole.from + name.length + 1) }
  })
}

const FOR_EACH = /^(.+?)\s+for\s+(?:each|every|all)\s+(.+)$/i

/** The set that a word in the singular or plural, and in any case, stands for. */
function setCalled(word: string, sets: readonly string[]): string {
  const stem = (name: string): string =>
    name
      .toLowerCase()
      .replace(/people$/, 'person')
      .replace(/children$/, 'child')
      .replace(/ies$/, 'y')
      .replace(/e?s?$/, '')
  const alike = sets.filter((set) => stem(set) === stem(word))
  return alike.length === 1 ? alike[0] : word
}

/** "go for each Trip", "go[t] for each t in Trips" and "go(Trips)" all become "go[Trips]". */
export function withBrackets(typed: string, sets: readonly string[]): string {
  const text = typed.replace(/\s*\(([^()]*)\)/g, '[$1]')
  const [, names, loop] = FOR_EACH.exec(text.trim()) ?? []
  if (loop === undefined) return text
  const parts = loop
    .split(/\s*,\s*|\s+and\s+/i)
    .map((part) => part.replace(/^(for )?(each|every) /i, '').split(' in '))
  // In "p, q in People", both letters go through the set.
  const overs = parts.map(
    ([word, set], i) =>
      set ?? (word.length === 1 ? parts.slice(i).find((later) => later[1])?.[1] : undefined) ?? word,
  )
  const sides = overs.map((over) => over.replace(/^1\.\.(?=\d+$)/, '')).map((over) => setCalled(over, sets))
  const sideOf = ({ text: index }: Piece): string =>
    sides[parts.findIndex(([letter]) => letter === index)] ?? index
  return declarationsIn(names)
    .map(({ name, sides: own }) => `${name.text}[${(own.length > 0 ? own.map(sideOf) : sides).join(', ')}]`)
    .join(', ')
}

export function readDeclarations(text: string): Declaration[] {
  const declarations = declarationsIn(text)
  for (const { name, sides } of declarations) {
    if (!isPlainName(name.text))
      throw new Mistake(
        `"${name.text}" is not a name; write letters, digits and spaces, or x[3,3] or x[People] for an array`,
        name,
      )
    const odd = sides.find((side) => !/^\d+$/.test(side.text) && !isName(side.text))
    if (odd) throw new Mistake('between the brackets, write a number of places or the name of a set', odd)
  }
  return declarations
}

/** What a variable may be called. */
export const isPlainName = (text: string): boolean => WORDS.test(text)

/** What a set, a member or a table may be called. A formula may have to put it in quotation marks. */
export const isName = (text: string): boolean =>
  /[\p{L}_]/u.test(text) && !/[,[\]{}"“”…]|\.\./.test(text) && !RANGE.test(text) && text === tidied(text)

/** "7" or "1..9". */
export function rangeIn(piece: Piece): Range | undefined {
  const [, low, high = low] = RANGE.exec(piece.text) ?? []
  if (low === undefined) return undefined
  if (Number(low) > Number(high)) throw new Mistake('a range goes from the lower number to the higher', piece)
  return [Number(low), Number(high)]
}

export const saysTrueOrFalse = (entries: readonly Piece[]): boolean =>
  /^(bool(ean)?|true,false|false,true)$/i.test(entries.map(({ text }) => text).join())

/** The text with these pieces of it, which are in order, replaced. */
export function withPieces(text: string, pieces: readonly Piece[]): string {
  const parts = pieces.map((piece, i) => text.slice(pieces[i - 1]?.to ?? 0, piece.from) + piece.text)
  return parts.join('') + text.slice(pieces.at(-1)?.to ?? 0)
}
