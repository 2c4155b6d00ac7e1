// What each `always` and `initial` block waits for, reads and assigns to. Yosys keeps none of that, and it is where
// a simulator and the hardware part ways. The text has passed Yosys, so it need not be checked here.

/** A name as it stands in the text. `select` is what follows it in brackets, if anything does. */
export interface Mention {
  name: string
  select: string
}

export interface Block {
  keyword: string
  /** Its offsets in the code. */
  start: number
  end: number
  /** The tokens of its event list, which is `*` for `always_comb`. Missing if it waits for nothing. */
  events?: string[]
  hasDelay: boolean
  /** What it reads before it has assigned to it with `=`. */
  reads: Mention[]
  blocking: Mention[]
  nonBlocking: Mention[]
}

const TOKEN = /\\\S+|[`$.]?[a-zA-Z_][\w$]*|'[sS]?[bodhBODH]\s*[\w?]+|\d\w*|[=!]==?|[<>]=|\S/g
const KEYWORD = /^(always(_comb|_latch|_ff)?|initial)$/
const OPENS = /^(begin|case[xz]?|\()$/
const CLOSES = /^(end|endcase|\))$/

export function blocksIn(code: string): Block[] {
  const found = [...code.matchAll(TOKEN)]
  const tokens = found.map(([token]) => token)
  return found.flatMap(({ 0: keyword, index: start }, place) => {
    if (!KEYWORD.test(keyword)) return []
    let first = place + 1
    let events = /comb|latch/.test(keyword) ? ['*'] : undefined
    if (tokens[first] === '@') {
      const last = tokens[first + 1] === '(' ? closerOf(tokens, first + 1, ')') : first + 1
      events = tokens.slice(first + 1, last + 1)
      first = last + 1
    }
    const body = tokens.slice(first, endOfStatement(tokens, first))
    const end = found[first + body.length]?.index ?? code.length
    return { keyword, start, end, events, hasDelay: body.includes('#'), ...accessesIn(body) }
  })
}

export const isClocked = ({ events = [] }: Block): boolean =>
  events.includes('posedge') || events.includes('negedge')

export const mentionsIn = (tokens: string[]): Mention[] =>
  tokens.flatMap((_, place) => mentionAt(tokens, place) ?? [])

export const namesOf = (mentions: Mention[]): string[] => [...new Set(mentions.map(({ name }) => name))]

export const namesIn = (code: string): string[] => namesOf(mentionsIn(code.match(TOKEN) ?? []))

function mentionAt(tokens: string[], place: number): Mention | undefined {
  if (!/^[\\a-zA-Z_]/.test(tokens[place])) return undefined
  const last = tokens[place + 1] === '[' ? closerOf(tokens, place + 1, ']') : place
  return { name: tokens[place].replace(/^\\/, ''), select: tokens.slice(place + 2, last).join('') }
}

function closerOf(tokens: string[], opener: number, closer: string): number {
  let place = opener
  for (let depth = 1; depth > 0 && ++place < tokens.length;)
    depth += Number(tokens[place] === tokens[opener]) - Number(tokens[place] === closer)
  return place
}

function endOfStatement(tokens: string[], first: number): number {
  for (let place = first, depth = 0; place < tokens.length; place++) {
    const token = tokens[place]
    depth += Number(OPENS.test(token)) - Number(CLOSES.test(token))
    if (depth === 0 && /^(;|end|endcase)$/.test(token) && tokens[place + 1] !== 'else') return place + 1
  }
  return tokens.length
}

function accessesIn(body: string[]): Pick<Block, 'reads' | 'blocking' | 'nonBlocking'> {
  const [reads, blocking, nonBlocking]: Mention[][] = [[], [], []]
  const assigned = new Set<string>()
  function read(mentions: Mention[]): void {
    for (const mention of mentions) if (!assigned.has(mention.name)) reads.push(mention)
  }
  /** The names since the statement began. They are its targets if an assignment follows. */
  let pending: Mention[] = []
  for (let place = 0; place < body.length; place++) {
    const token = body[place]
    if (token === '=' || token === '<=') {
      const end = body.indexOf(';', place) + 1 || body.length
      const value = body.slice(place + 1, end - 1)
      // `q = q` only spells out that a value is kept.
      if (value.join('') !== pending.at(-1)?.name) read(mentionsIn(value))
      const targets = token === '=' ? blocking : nonBlocking
      targets.push(...pending)
      if (token === '=') for (const { name } of pending) assigned.add(name)
      pending = []
      place = end - 1
    } else if (token === '(' || token === '[') {
      const last = closerOf(body, place, token === '(' ? ')' : ']')
      const inner = body.slice(place + 1, last)
      if (body[place - 1] === 'for') assigned.add(inner[inner.indexOf('=') - 1])
      read(mentionsIn(inner))
      if (token === '(') pending = []
      place = last
    } else if (token === ':') {
      read(pending)
      pending = []
    } else if (/^(;|begin|else|end|endcase|default)$/.test(token)) pending = []
    else pending = pending.concat(mentionAt(body, place) ?? [])
  }
  return { reads, blocking, nonBlocking }
}
