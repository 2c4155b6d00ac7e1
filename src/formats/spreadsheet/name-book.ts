import type { Entry } from '../../puzzles/form'
import { needsNotation } from '../../puzzles/schedule/needs'
import { isSlipOf, namesWithin, Spellings } from '../../puzzles/spellings'
import { listed } from '../../words'
import { hasNames, nounOf } from './kinds'
import type { Body } from './reading'
import { quoted, type Row } from './sheet'

/** A list longer than this is not searched for slips: the search takes the square of its length. */
const MAX_NAMES_COMPARED = 500

interface Use {
  entry: Entry
  row: Row
  column: number
  count: number
}

/** The names that cells bring in, such as machines and teachers. Each gets one spelling. */
export class NameBook {
  private readonly lists = new Map<string, { spellings: Spellings; newcomers: Map<string, Use> }>()

  constructor(private readonly body: Body) {}

  enter(entry: Entry, written: string, row: Row, column: number): string {
    const key = nounOf(this.body.kind.table, entry)
    if (!key) return written
    const list = this.lists.get(key) ?? {
      spellings: new Spellings(this.body.known.namesOf(key)),
      newcomers: new Map(),
    }
    this.lists.set(key, list)
    if (!list.spellings.find(written)) list.newcomers.set(written, { entry, row, column, count: 0 })
    const name = list.spellings.enter(written)
    const use = list.newcomers.get(name)
    if (use) use.count++
    if (name !== written) this.body.remark(`${quoted(written)} is read as ${quoted(name)}`, row, column)
    return name
  }

  /** Looks at each new name: is it two names, or a slip for another? Vertices may be called anything. */
  check(): void {
    if (!hasNames(this.body.kind.table)) return
    for (const { spellings, newcomers } of this.lists.values()) {
      const { names } = spellings
      const slips = new Set<string>()
      for (const [name, use] of [...newcomers].reverse()) {
        if (use.entry.notation === needsNotation) this.checkIsOne(name, use, spellings)
        if (use.count > 1 || names.length > MAX_NAMES_COMPARED) continue
        const meant = names.find((other) => other !== name && !slips.has(other) && isSlipOf(name, other))
        if (!meant) continue
        slips.add(name)
        this.body.remark(
          `${quoted(name)} and ${quoted(meant)} are read as different names; is one misspelt?`,
          use.row,
          use.column,
        )
      }
    }
  }

  /** "Cut/Fold" may be one machine. "Alice/Bob" is surely two machines if Alice is one by herself. */
  private checkIsOne(name: string, { entry, row, column }: Use, spellings: Spellings): void {
    const parts = namesWithin(name)
    if (parts.length > 1 && parts.some((part) => spellings.find(part)))
      this.body.reading.faults.push({
        line: row.line,
        column: column + 1,
        message: `${entry.title}: ${quoted(name)} names ${listed(parts.map(quoted))}; write "and" or "or" between them, to say whether it takes all of them or one`,
      })
  }
}
