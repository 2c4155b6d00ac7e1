// What `equiv` needs when it compares files: which circuit of each, and what it says beside the verdict.
import { existsSync } from 'node:fs'
import { Option } from 'commander'
import { describeUnchecked } from '@engine/circuit/coverage'
import { describeFault } from '@engine/fault'
import {
  countedVerdict,
  describeExample,
  describeStart,
  describeTests,
  notesOn,
  type Mark,
} from '@engine/problems/marking/mark'
import type { Source } from '@engine/problems/source'
import { counted, listed, listedBriefly } from '@engine/words'
import { readSource } from './input'
import type { Options } from './options'
import { describeTrace } from './traces'

export interface MarkingOptions {
  rule?: string[]
  assume?: string
  start?: 'auto' | 'reset' | 'zero' | 'any'
  reset?: string
  tests?: boolean
  detail?: boolean
}

export const markingOptions = (): Option[] => [
  new Option('--rule <text>', 'such as "NAND only" or "at most 9 gates"; may be repeated').argParser(
    (text: string, earlier: string[] = []) => [...earlier, text],
  ),
  new Option(
    '--assume <formula>',
    'compare only on the inputs that make it true, in the names of the reference',
  ),
  new Option(
    '--start <how>',
    'compare after a reset, or with unset flip-flops at 0 (default: at any value)',
  ).choices(['reset', 'zero', 'any', 'auto']),
  new Option('--reset <input>', 'compare after a reset by this input of the reference').implies({
    start: 'reset',
  }),
  new Option('--tests', 'compare with the test cases inside the reference, a .dig file'),
  new Option('--detail', 'give the verdict on each output, and a repair if there is one'),
]

/** `lab.circ#adder` is the circuit "adder" of that file, unless a file has that whole name. */
export function readChosen(operand: string, options: Options): Promise<Source> {
  const [, path, circuit] = /^(.+\.\w+)#(.+)$/.exec(operand) ?? []
  return path && !existsSync(operand)
    ? readSource(path, { ...options, circuit })
    : readSource(operand, options)
}

/** The statuses are older than some of the verdicts. */
export const statusOf = ({
  verdict,
}: Mark): 'equivalent' | 'different' | 'unknown' | 'unreadable' | 'broken' =>
  verdict === 'ports do not match' ? 'unreadable' : verdict === 'breaks a rule' ? 'broken' : verdict

export function fieldsOf(mark: Mark): object {
  const { verdict, circuit, circuits, fault, tests, unchecked = [], outputs, pairs, broken, repair } = mark
  const { example, start } = mark
  const { line, trace, outputs: wrong } = tests?.failure ?? {}
  return {
    ...(trace && { line, solution: trace.frames.at(-1), outputs: wrong, trace: trace.frames }),
    ...(verdict === 'ports do not match' && { portsMatch: false }),
    ...(unchecked.length > 0 && { unchecked }),
    ...(start === 'zero'
      ? { fromZero: true }
      : start && { reset: { input: start.input, level: start.level } }),
    error: fault,
    circuit: circuits.length > 1 ? circuit : undefined,
    vectors: tests?.rows,
    verdicts: outputs && Object.fromEntries(outputs.map(({ name, status }) => [name, status])),
    pairing: pairs,
    example: example && {
      pairing: example.pairs,
      outputs: example.comparison.differing,
      start: example.comparison.trace?.start,
      trace: example.comparison.trace?.frames,
    },
    broken,
    repair,
  }
}

/** `compared` is the verdict of its comparison in words, if there was one. */
export function describeMark(mark: Mark, compared: string | undefined): string {
  const { verdict, fault, tests, outputs = [], unchecked = [] } = mark
  if (fault && verdict !== 'unknown') {
    const heading = verdict === 'unreadable' ? 'Unreadable' : 'Ports do not match'
    const reason = `${heading}: ${describeFault({ ...fault, file: undefined })}`
    return mark.example ? `${reason}\n${describeExample(mark.example)}` : reason
  }
  const isRight = verdict === 'equivalent' || verdict === 'breaks a rule'
  const gap = describeUnchecked(unchecked)
  let words = compared ?? 'Undecided.'
  if (tests?.failure)
    words = `Different ${describeTests(tests)}.\n${describeTrace(tests.failure.trace, true)}`
  else if (tests && isRight) words = `Equivalent ${describeTests(tests)}${gap ? `, but ${gap}` : ''}.`
  const byOutput = (['different', 'equivalent', 'unknown'] as const).flatMap((status) => {
    const names = outputs.filter((output) => output.status === status).map(({ name }) => name)
    return names.length > 0 ? `${listedBriefly(names, 8)} ${status === 'unknown' ? 'undecided' : status}` : []
  })
  const details = verdict === 'different' && outputs.length > 1 ? [`By output: ${byOutput.join(', ')}.`] : []
  return [words, ...details, describeStart(mark) ?? [], ...notesOn(mark)].flat().join('\n')
}

const ORDER: Mark['verdict'][] = [
  'equivalent',
  'different',
  'breaks a rule',
  'ports do not match',
  'unknown',
  'unreadable',
]

/** The last line, after those of several files. */
export function tallyOf(marks: readonly Mark[]): {
  summary: { status: string; unreadable: number }
  words: string
} {
  const countOf = (verdict: string): number => marks.filter((mark) => mark.verdict === verdict).length
  const [equivalent, different, unknown] = ['equivalent', 'different', 'unknown'].map(countOf)
  const [broken, mismatched] = ['breaks a rule', 'ports do not match'].map(countOf)
  const failed = different > 0 ? 'different' : broken > 0 ? 'broken' : 'unknown'
  const summary = {
    status: equivalent === marks.length ? 'equivalent' : failed,
    equivalent,
    different,
    unknown,
    unreadable: countOf('unreadable') + mismatched,
    ...(mismatched > 0 && { mismatched }),
    ...(broken > 0 && { broken }),
  }
  const counts = ORDER.flatMap((verdict) =>
    countOf(verdict) > 0 ? countedVerdict(countOf(verdict), verdict) : [],
  )
  return { summary, words: `${counted(marks.length, 'file')}: ${listed(counts)}.` }
}
