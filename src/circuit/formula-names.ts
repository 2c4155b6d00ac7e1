// How a formula refers to the ports of a circuit. A bit such as `a[3]` can also be written `a3` or `a_3`, and a
// name that is not a word of the language stands in double quotes.
import { linesOf, type Known } from '../formula/algebra'
import { inQuotes } from '../formula/names'
import { writtenName } from '../formula/print'
import { nameOf, type Token } from '../formula/tokens'
import { groupBy } from '../group-by'
import { bitName, namedBits, type Port } from './netlist'

/** The names that a formula may use. */
export interface Scope {
  /** Every spelling of every single bit. */
  bits: ReadonlySet<string>
  /** The names of each bus's bits, least significant first. */
  buses: ReadonlyMap<string, readonly string[]>
}

export const NUMBERED_BIT = /^(.+)\[(\d+)\]$/

/** Single bits that are numbered alike, as the flip-flops `q[0]` and `q[1]` are, make a bus too. */
export function scopeOf(ports: readonly Port[], flipFlops: readonly { name: string }[] = []): Scope {
  const all = [...namedBits(ports), ...flipFlops]
  const bits = new Set(spellingsOf(all).keys())
  const numbered = [...new Set(all.map(({ name }) => name))].flatMap((name) => {
    const [, bus, index] = NUMBERED_BIT.exec(name) ?? []
    return bus ? { name, bus, index: Number(index) } : []
  })
  const buses = new Map<string, string[]>()
  for (const [bus, members] of groupBy(numbered, ({ bus }) => bus)) {
    members.sort((a, b) => a.index - b.index)
    if (members.every(({ index }, place) => index === members[0].index + place))
      buses.set(
        bus,
        members.map(({ name }) => name),
      )
  }
  for (const port of ports)
    buses.set(
      port.name,
      port.bits.map((_, place) => bitName(port, place)),
    )
  for (const name of bits) buses.delete(name)
  return { bits, buses }
}

/** The ways to write each bit, the shortest first. A bit's own name wins over another's spelling. */
export function spellingsOf<Bit extends { name: string }>(bits: readonly Bit[]): Map<string, Bit> {
  return new Map(
    ['$1', '_$1', '[$1]'].flatMap((form) =>
      bits.map((bit) => [bit.name.replace(/\[(\d+)\]$/, form), bit] as const),
    ),
  )
}

const tokensOf = (text: string, known?: Known): Token[] =>
  [...linesOf(text, known)].flatMap(({ tokens }) => tokens)

const usesIn = (text: string, known?: Known): string[] =>
  tokensOf(text, known)
    .filter(({ kind }) => kind === 'name')
    .map(nameOf)

/** The names in a text, which need not be a whole formula yet. */
export const namesInText = (text: string, known?: Known): string[] => [...new Set(usesIn(text, known))]

/**
 * The text with new names. `renamed` has every name that the text was known to use, changed or not, and `known` all
 * that there are now. Factors get dots between them if side by side they would be read otherwise, or be hard to read.
 */
export function withNames(
  text: string,
  renamed: ReadonlyMap<string, string>,
  known: Known = new Set(renamed.values()),
): string {
  const tokens = tokensOf(text, new Set(renamed.keys()))
  const newNameOf = (token: Token): string | undefined =>
    token.kind === 'name' ? renamed.get(nameOf(token)) : undefined

  function rewritten(dot: string): string {
    let [result, end] = ['', 0]
    for (const [place, token] of tokens.entries()) {
      const name = newNameOf(token)
      const isProduct = token.kind === 'and' && token.text === ''
      if (!isProduct && (name === undefined || name === nameOf(token))) continue
      result += text.slice(end, token.start)
      end = token.end
      // Quotes stay, since they may be all that parts the name from the next word.
      if (name === undefined) result += dot
      else result += /^["\\]/.test(token.text) ? inQuotes(name) : writtenName(name)
      const wasOverlined = tokens[place + 1].kind === 'prime' && tokens[place + 1].text === ''
      if (wasOverlined) result += "'"
    }
    return result + text.slice(end)
  }

  const wanted = tokens.flatMap((token) => newNameOf(token) ?? [])
  const plain = rewritten('')
  const found = usesIn(plain, known).filter((name) => wanted.includes(name))
  const hasNewWord = [...renamed].some(([old, name]) => old !== name && !/^\p{L}\d*$/u.test(name))
  return hasNewWord || found.join('\n') !== wanted.join('\n') ? rewritten('·') : plain
}
