// Model counters keep part of their question in comments: which variables tell models apart, and what
// each literal weighs. To a SAT solver these are comments like any other.
import type { Variable } from '../cnf/literal'
import type { Warn } from '../fault'
import { counted, formatNumber } from '../words'
import { accountFor, type Ledger } from './ledger'
import type { Purpose } from './purpose'

const NUMBER = String.raw`[-+]?[\d.]+(?:[e/][-+]?\d+)?`

/** What follows the "c" of each. A comment that only starts with the same word is prose. */
const KINDS = {
  projection: { name: 'the projection', pattern: String.raw`p show\b|ind(?= [-+]?\d)` },
  weights: {
    name: 'the weighting of literals',
    pattern: String.raw`p weight\b|(?:weights?|w)(?= ${NUMBER}(?: ${NUMBER})+ ?$)`,
  },
  maximising: { name: 'the list of variables to maximise over', pattern: String.raw`max(?=(?: \d+)+ 0 ?$)` },
  factor: {
    name: 'the factor to multiply by',
    pattern: String.raw`must multiply by(?! (?:1|2\*\*0)(?: 0)? ?$)`,
  },
  announcement: { name: 'the announced projection', pattern: String.raw`t pw?mc\b` },
}

type Kind = keyof typeof KINDS

const alternatives = Object.entries(KINDS).map(([kind, { pattern }]) => `(?<${kind}>${pattern})`)
const DIRECTIVE = new RegExp(`^c (?:${alternatives.join('|')})`, 'i')
const MAY_BE_DIRECTIVE = /^c\s+[pitwm]/i

interface Directive {
  kind: Kind
  line: number
  /** What follows its keyword. */
  rest: string
}

export class Directives {
  private readonly found: Directive[] = []

  /** Takes every comment. */
  note(comment: string, line: number): void {
    if (!MAY_BE_DIRECTIVE.test(comment)) return
    const text = comment.replace(/\s+/g, ' ')
    const match = DIRECTIVE.exec(text)
    const kind = (Object.keys(KINDS) as Kind[]).find((name) => match?.groups?.[name])
    // A projection may take many lines; of any other kind, the first speaks for all.
    if (!match || !kind || (kind !== 'projection' && this.found.some((other) => other.kind === kind))) return
    this.found.push({ kind, line, rest: text.slice(match[0].length).trim() })
  }

  /** Accounts for them all, and gives the projection if there is one. */
  settle(
    file: string,
    variableCount: number,
    purpose: Purpose | undefined,
    warn: Warn,
  ): Variable[] | undefined {
    const ofKind = (wanted: Kind): Directive[] => this.found.filter(({ kind }) => kind === wanted)
    const mention = ({ kind, line }: Directive): { name: string; file: string; line: number } => ({
      name: KINDS[kind].name,
      file,
      line,
    })
    return accountFor(this.found, mention, warn, (ledger) => {
      for (const directive of [...ofKind('weights'), ...ofKind('maximising'), ...ofKind('factor')]) {
        if (purpose === 'count')
          ledger.refuse(directive, 'is not supported; take such lines out to count the models plainly')
        ledger.leaveOut(directive, 'it bears only on counting')
      }
      const lines = ofKind('projection')
      for (const directive of ofKind('announcement')) {
        if (lines.length > 0 || !purpose) ledger.use(directive)
        else ledger.leaveOut(directive, 'no line "c p show" names its variables, so all of them count')
      }
      const projection = projectionOf(lines, variableCount, purpose, ledger)
      if (purpose && projection && projection.length < variableCount) {
        const share = `${formatNumber(projection.length)} of the ${counted(variableCount, 'variable')}`
        const others = purpose === 'list' ? '; the others show one way to complete each' : ''
        warn({
          file,
          line: lines[0].line,
          message: `models are told apart by the projection alone, which has ${share}${others}`,
        })
      }
      return projection
    })
  }
}

function projectionOf(
  lines: Directive[],
  variableCount: number,
  purpose: Purpose | undefined,
  ledger: Ledger<Directive>,
): Variable[] | undefined {
  const variables = new Set<Variable>()
  for (const line of lines) ledger.use(line)
  for (const line of lines) {
    const words = line.rest.replace(/(^| )0( c( .*)?)?$/i, '').match(/\S+/g) ?? []
    const wrong = words.find(
      (word) => !/^\+?\d+$/.test(word) || Number(word) < 1 || Number(word) > variableCount,
    )
    if (wrong !== undefined) {
      const complaint = `names "${wrong.slice(0, 24)}", which is not a variable from 1 to ${variableCount}`
      if (purpose) ledger.refuse(line, complaint)
      ledger.leaveOut(line, `it ${complaint}`)
      return undefined
    }
    for (const word of words) variables.add(Number(word))
  }
  return lines.length > 0 ? [...variables].sort((a, b) => a - b) : undefined
}
