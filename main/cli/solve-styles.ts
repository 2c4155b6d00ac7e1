// The ways in which `solve` prints: for people, for programs, and as the SAT Competition and MaxSAT Evaluation ask.
import { describeGap } from '@engine/problems/gap'
import { extentOf, namedCasesOf, type GivenUp, type Miss } from '@engine/problems/given-up'
import type { SearchResult } from '@engine/problems/problem'
import type { Solution } from '@engine/jobs/protocol/solution'
import { counted } from '@engine/words'
import { withRemarks } from './output'
import { exitCodeOf, exitCodes } from './subcommand'

type Status = SearchResult['status']

export interface Verdict {
  status: Status
  solution?: Solution
  bound?: number
  /** If it was drawn at random. With `among`, each of so many had the same chance. */
  draw?: { seed: number; among?: string }
}

export interface Listing {
  status: Status
  listed: number
  /** Whether there is no solution beyond those listed. */
  complete: boolean
}

export interface Style {
  /** The form in which the worker is to word each solution. */
  print: 'plain' | 'json'
  verdict(verdict: Verdict): string
  listed(solution: Solution, ordinal: number): string
  listingEnd(listing: Listing): string
  exitCode(status: Status): number
}

const MAX_CASES_SHOWN = 6

function linesOfWish(wish: GivenUp): string[] {
  const lineOf = (miss: Miss & { label: string }): string =>
    `${miss.label}${extentOf(miss) && ` (${extentOf(miss)})`}: costs ${miss.cost}`
  const cases = namedCasesOf(wish)
  const hidden = cases.length - MAX_CASES_SHOWN
  return [
    `Given up: ${lineOf(wish)}\n`,
    ...cases.slice(0, MAX_CASES_SHOWN).map((one) => `  - ${lineOf(one)}\n`),
    ...(hidden > 0 ? [`  - and ${counted(hidden, 'more case')}\n`] : []),
  ]
}

export const givenUpLines = ({ givenUp = [] }: Pick<Solution, 'givenUp'>): string =>
  givenUp.flatMap(linesOfWish).join('')

/** For a terminal, while the search for the best goes on. */
export function progressLine({ solution, bound }: Verdict): string {
  const { objective = 0 } = solution ?? {}
  const limit = bound === undefined ? '' : `, bound ${bound}, gap ${Math.abs(objective - bound)}`
  return `Best so far: ${objective}${limit}`
}

function boundLine({ objective = 0 }: Solution, bound: number | undefined): string {
  if (bound === undefined || bound === objective) return ''
  return `Bound ${bound}: the best is at most ${describeGap(objective, bound)}.\n`
}

function drawSentence({ seed, among }: NonNullable<Verdict['draw']>): string {
  return among === undefined
    ? `Drawn with seed ${seed}, but not uniformly: the solutions were not counted in time. --uniform waits for that.`
    : `Drawn with seed ${seed}, uniformly from ${counted(BigInt(among), 'solution')}.`
}

export const plainStyle: Style = {
  print: 'plain',
  verdict({ status, solution, bound, draw }) {
    if (!solution) return status === 'unsat' ? 'No solution.\n' : 'Undecided: the search was stopped.\n'
    if (draw) return `${solution.text}\n${givenUpLines(solution)}${drawSentence(draw)}\n`
    if (status === 'sat') return `${solution.text}\n`
    const standing = status === 'optimal' ? 'proved best' : 'the best found before the search was stopped'
    return `${solution.text}\n${givenUpLines(solution)}Objective ${solution.objective}, ${standing}.\n${boundLine(solution, bound)}`
  },
  listed: (solution, ordinal) => `Solution ${ordinal}\n${solution.text}\n${givenUpLines(solution)}\n`,
  listingEnd: (listing) => `${listingSentence(listing)}\n`,
  exitCode: exitCodeOf,
}

export const jsonStyle: Style = {
  print: 'json',
  verdict({ status, solution, bound, draw }) {
    const summary = JSON.stringify(
      withRemarks({
        status,
        objective: solution?.objective,
        bound,
        ...(draw && { seed: draw.seed, uniform: draw.among !== undefined, count: draw.among }),
        ...(solution?.givenUp?.length ? { givenUp: solution.givenUp } : {}),
      }),
    )
    return solution ? `${summary.slice(0, -1)},"solution":${solution.text}}\n` : `${summary}\n`
  },
  listed: ({ text, givenUp }) =>
    `{"solution":${text}${givenUp?.length ? `,"givenUp":${JSON.stringify(givenUp)}` : ''}}\n`,
  listingEnd({ status, listed, complete }) {
    const total = complete ? { count: String(listed) } : { atLeast: String(listed) }
    return `${JSON.stringify(withRemarks({ status, ...total, complete }))}\n`
  },
  exitCode: exitCodeOf,
}

const COMPETITION = {
  sat: { line: 's SATISFIABLE\n', exitCode: 10 },
  optimal: { line: 's SATISFIABLE\n', exitCode: 10 },
  unsat: { line: 's UNSATISFIABLE\n', exitCode: 20 },
  unknown: { line: 's UNKNOWN\n', exitCode: exitCodes.undecided },
}

export const competitionStyle: Style = {
  print: 'plain',
  verdict: ({ status, solution, draw }) =>
    (draw ? `c ${drawSentence(draw)}\n` : '') +
    COMPETITION[status].line +
    (solution ? `${solution.text}\n` : ''),
  listed: ({ text }) => `${text}\n`,
  listingEnd: (listing) => `c ${listingSentence(listing)}\n${COMPETITION[listing.status].line}`,
  exitCode: (status) => COMPETITION[status].exitCode,
}

export const maxSatStyle: Style = {
  ...competitionStyle,
  verdict({ status, solution, bound, draw }) {
    if (!solution) return COMPETITION[status].line
    const remarks = [
      ...(draw ? [drawSentence(draw)] : []),
      ...(status === 'unknown' && bound !== undefined
        ? [`Stopped. No solution costs less than ${bound}.`]
        : []),
    ].map((remark) => `c ${remark}\n`)
    const line = status === 'optimal' ? 's OPTIMUM FOUND\n' : COMPETITION.sat.line
    return `${remarks.join('')}o ${solution.objective}\n${line}${solution.text}\n`
  },
  exitCode: exitCodeOf,
}

function listingSentence({ status, listed, complete }: Listing): string {
  if (status === 'unsat') return 'No solution.'
  const found = counted(listed, 'solution')
  if (complete) return `${found}, all found.`
  return status === 'sat' ? `${found}, which is the limit; there may be more.` : `Stopped after ${found}.`
}
