// Once some variables have values, the open clauses often fall into components that share no variable. A component is
// known by its variables and by the clauses that have lost a literal; its other clauses follow from the variables.
//
// Follows Thurley, "sharpSAT: Counting Models with Advanced Component Caching and Implicit BCP" (2006).
import type { Variable } from '../../cnf/literal'
import { resized } from '../code'
import type { Prepared } from './prepare'
import { Rows } from './rows'

/** Where a component starts in `Components.words`. */
export type Component = number

/** The words of a component, from its start. The first is where it ends. */
export const HASH = 1
/** The variable to branch on: a counted one, if it has any. */
export const BRANCH = 2
export const SIZE = 3
/** Whether it is a single clause of counted variables. */
export const IS_CLAUSE = 4
/** A set of numbers, as the place and the bits of each word that is not 0: the variables, and then the clauses. */
export const KEY = 5

/** A stack of components. The first, at 0, has all the variables. */
export class Components {
  words = new Int32Array(1024)
  end = 0
  /** After `split`: the counted variables that are in no open clause. */
  readonly free: Variable[] = []
  /** The work done so far. */
  steps = 0

  private readonly values: Int8Array
  private readonly isCounted: Uint8Array
  /** By variable: those that it shares a binary clause with. */
  private readonly partners: Rows
  /** By variable: its longer clauses. */
  private readonly clausesOf: Rows
  private readonly clauses: Rows
  /** In a key, the clauses are numbered from here. */
  private readonly firstClause: number
  private readonly variableStamps: Float64Array
  private readonly clauseStamps: Float64Array
  private stamp = 0
  /** The variables of the component at hand, and by variable the number of its open clauses. */
  private readonly found: Int32Array
  private readonly uses: Int32Array
  /** The key at hand, and a bit for each of its words that is not 0. */
  private readonly bits: Int32Array
  private readonly usedWords: Int32Array

  /** `scores` are by variable, and may change. A high one is branched on early. */
  constructor(
    { state, clauses, isCounted }: Prepared,
    private readonly scores: Float64Array,
  ) {
    const size = isCounted.length
    const long = clauses.filter(({ length }) => length > 2)
    const partners = Array.from({ length: size }, (): Variable[] => [])
    const clausesOf = Array.from({ length: size }, (): number[] => [])
    for (const [a, b] of clauses.filter(({ length }) => length === 2)) {
      partners[a >> 1].push(b >> 1)
      partners[b >> 1].push(a >> 1)
    }
    long.forEach((clause, index) => clause.forEach((code) => clausesOf[code >> 1].push(index)))
    this.values = state.values
    this.isCounted = isCounted
    this.partners = new Rows(partners)
    this.clausesOf = new Rows(clausesOf)
    this.clauses = new Rows(long)
    this.firstClause = 32 * Math.ceil(size / 32)
    this.variableStamps = new Float64Array(size)
    this.clauseStamps = new Float64Array(long.length)
    this.found = new Int32Array(size)
    this.uses = new Int32Array(size)
    this.bits = new Int32Array(Math.ceil((this.firstClause + long.length) / 32))
    this.usedWords = new Int32Array(Math.ceil(this.bits.length / 32))
    for (let variable = 1; variable < size; variable++) this.include(variable)
    this.push(0, size, false)
  }

  /** Pushes what is left of the component. Needs propagation to be complete, with no conflict. */
  split(component: Component): void {
    const { values, variableStamps, free } = this
    const stamp = ++this.stamp
    free.length = 0
    for (let at = component + KEY, end = this.words[component]; at < end; at += 2) {
      const first = 32 * this.words[at]
      if (first >= this.firstClause) break
      for (let bits = this.words[at + 1]; bits !== 0; bits &= bits - 1) {
        const variable = first + 31 - Math.clz32(bits & -bits)
        if (values[2 * variable] === 0 && variableStamps[variable] !== stamp) this.gather(variable)
      }
    }
    this.steps += this.words[component + SIZE]
  }

  *variablesOf(component: Component): Generator<Variable> {
    const { words } = this
    for (let at = component + KEY; at < words[component] && 32 * words[at] < this.firstClause; at += 2)
      for (let bit = 0; bit < 32; bit++) if ((words[at + 1] >> bit) & 1) yield 32 * words[at] + bit
  }

  /** Most of the time of a count is spent here. */
  private gather(seed: Variable): void {
    const { values, variableStamps, clauseStamps, found, uses, stamp } = this
    const { starts: partnerStarts, items: partners } = this.partners
    const { starts: indexStarts, items: indices } = this.clausesOf
    const { starts, items: codes } = this.clauses
    let size = 1
    let steps = 0
    let longClauses = 0
    let allUses = 0
    found[0] = seed
    variableStamps[seed] = stamp
    uses[seed] = 0
    for (let next = 0; next < size; next++) {
      const variable = found[next]
      let binaries = 0
      // After propagation, a binary clause with one open literal has a true one.
      for (let at = partnerStarts[variable], end = partnerStarts[variable + 1]; at < end; at++) {
        const other = partners[at]
        if (values[2 * other] !== 0) continue
        binaries++
        if (variableStamps[other] === stamp) continue
        variableStamps[other] = stamp
        uses[(found[size++] = other)] = 0
      }
      uses[variable] += binaries
      allUses += binaries
      steps += partnerStarts[variable + 1] - partnerStarts[variable] + 4
      for (let at = indexStarts[variable], end = indexStarts[variable + 1]; at < end; at++) {
        const index = indices[at]
        steps++
        if (clauseStamps[index] === stamp) continue
        clauseStamps[index] = stamp
        const from = starts[index]
        const to = starts[index + 1]
        let look = from
        while (look < to && values[codes[look]] <= 0) look++
        steps += look - from
        if (look < to) continue
        let open = 0
        for (look = from; look < to; look++) {
          if (values[codes[look]] !== 0) continue
          const other = codes[look] >> 1
          open++
          if (variableStamps[other] !== stamp) {
            variableStamps[other] = stamp
            uses[(found[size++] = other)] = 0
          }
          uses[other]++
        }
        if (open < to - from) this.include(this.firstClause + index)
        longClauses++
        allUses += open
      }
    }
    this.steps += steps
    if (size > 1) this.pushFound(size, allUses === size && (size === 2 || longClauses === 1))
    else if (this.isCounted[seed]) this.free.push(seed)
  }

  private pushFound(size: number, isOneClause: boolean): void {
    const { found, uses, scores, isCounted } = this
    let branch = 0
    let best = -1
    let counted = 0
    for (let i = 0; i < size; i++) {
      const variable = found[i]
      this.include(variable)
      if (isCounted[variable] && counted++ === 0) best = -1
      else if (!isCounted[variable] && counted > 0) continue
      const score = scores[variable] + uses[variable]
      if (score <= best) continue
      best = score
      branch = variable
    }
    this.push(branch, size, isOneClause && counted === size)
  }

  private include(member: number): void {
    this.bits[member >> 5] |= 1 << member
    this.usedWords[member >> 10] |= 1 << (member >> 5)
  }

  /** Moves the key at hand to the stack. */
  private push(branch: Variable, size: number, isClause: boolean): void {
    const { bits, usedWords, end: start } = this
    const room = start + KEY + 2 * bits.length
    if (room > this.words.length) this.words = resized(this.words, room + (room >> 1))
    const { words } = this
    let end = start + KEY
    let hash = 0
    for (let group = 0; group < usedWords.length; group++) {
      for (let used = usedWords[group]; used !== 0; used &= used - 1) {
        const place = 32 * group + 31 - Math.clz32(used & -used)
        hash = Math.imul(hash ^ bits[place], 0x9e3779b1) + place
        hash ^= hash >>> 15
        words[end++] = place
        words[end++] = bits[place]
        bits[place] = 0
      }
      usedWords[group] = 0
    }
    words[start] = this.end = end
    words[start + HASH] = hash
    words[start + BRANCH] = branch
    words[start + SIZE] = size
    words[start + IS_CLAUSE] = Number(isClause)
  }
}
