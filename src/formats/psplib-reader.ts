// PSPLIB's single-mode projects: settings such as "horizon : 158", and then tables under headings.
import { InputError, type Warn } from '../fault'
import { consecutive } from '../puzzles/form'
import { newPuzzle, type Puzzle } from '../puzzles/forms'
import { MAX_NUMBER } from '../puzzles/rules/fields'
import { MAX_NEEDS, MAX_TASKS } from '../puzzles/schedule/schema'
import { counted } from '../words'
import type { SourceFile } from './file'
import { accountFor, type Ledger } from './ledger'
import { mentionOfLine, numberIn, wordsByLine, type WordLine } from './word-lines'

const HEADINGS = [
  'PROJECT INFORMATION',
  'PRECEDENCE RELATIONS',
  'REQUESTS/DURATIONS',
  'RESOURCEAVAILABILITIES',
]
/** They say how the file was made, or what follows from the rest of it. */
const WITHOUT_MEANING = /^(file with basedata|initial value|horizon|resources$|pronr|jobnr|r ?\d)/i

const textOf = ({ words }: WordLine): string => words.join(' ')
const headingOf = (line: WordLine): string | undefined =>
  HEADINGS.find((heading) => textOf(line).toUpperCase().startsWith(heading))

export function readProject(file: SourceFile, warn: Warn): Puzzle {
  const lines = wordsByLine(file).filter((line) => !/^[*-]+$/.test(textOf(line)))
  return accountFor(lines, mentionOfLine(file), warn, (ledger) => {
    for (const line of lines) if (WITHOUT_MEANING.test(textOf(line)) || headingOf(line)) ledger.use(line)
    const { jobs, resources } = readSizes(ledger)
    const rowsUnder = (heading: string, count: number): WordLine[] => tableOf(lines, heading, count, ledger)

    if (lines.some((line) => headingOf(line) === HEADINGS[0])) {
      const [{ line, words }] = rowsUnder(HEADINGS[0], 1)
      if (Number(words[2]) > 0)
        warn({ file: file.name, line, message: 'the release date is left out: the project starts at 0' })
    }
    const successors = rowsUnder(HEADINGS[1], jobs).map((row, job) => successorsIn(row, job, jobs))
    const tasks = rowsUnder(HEADINGS[2], jobs).map((row, job) => {
      const [duration, ...amounts] = numbersIn(jobRow(row, job), 1 + resources, 'a duration and the demands')
      const needs = amounts.flatMap((amount, i) => (amount > 0 ? { anyOf: [`R${i + 1}`], amount } : []))
      const after = successors.flatMap((later, first) => (later.has(job + 1) ? `J${first + 1}` : []))
      return { name: `J${job + 1}`, duration, machine: needs.length > 0 ? needs : '', after }
    })
    const capacities = numbersIn(rowsUnder(HEADINGS[3], 1)[0], resources, 'the capacities')
    const machines = consecutive(resources).map((i) => ({ name: `R${i + 1}`, capacity: capacities[i] }))
    return newPuzzle('schedule', { tasks, machines })
  })
}

function readSizes(ledger: Ledger<WordLine>): { jobs: number; resources: number } {
  const setting = (
    name: string,
    least: number,
    most: number,
  ): { value: number; line: number } | undefined => {
    const found = ledger.unsettled.find((line) => new RegExp(`^(- ?)?${name}\\b.*:`, 'i').test(textOf(line)))
    if (!found) return undefined
    const [word] = textOf(ledger.use(found)).replace(/.*: ?/, '').split(' ')
    return { value: numberIn(word, least, most, `a number of "${name}"`, found.line), line: found.line }
  }
  for (const kind of ['nonrenewable', 'doubly constrained']) {
    const { value, line } = setting(kind, 0, MAX_NUMBER) ?? {}
    if (value)
      throw new InputError(
        `the project has ${counted(value, `${kind} resource`)}; only renewable ones are supported`,
        { line },
      )
  }
  const { value: projects = 1, line } = setting('projects', 1, MAX_NUMBER) ?? {}
  if (projects > 1) throw new InputError(`the file has ${projects} projects; only one is supported`, { line })
  const [jobs, resources] = [setting('jobs', 1, MAX_TASKS), setting('renewable', 1, MAX_NEEDS)]
  if (jobs && resources) return { jobs: jobs.value, resources: resources.value }
  throw new InputError(`expected a line such as "${jobs ? '- renewable : 4 R' : 'jobs : 32'}"`, { line: 1 })
}

function tableOf(lines: WordLine[], heading: string, count: number, ledger: Ledger<WordLine>): WordLine[] {
  const start = lines.findIndex((line) => headingOf(line) === heading)
  if (start < 0) throw new InputError(`there is no "${heading}:"`, { line: lines.at(-1)?.line })
  const end = lines.findIndex((line, i) => i > start && headingOf(line))
  const rows = lines.slice(start, end < 0 ? undefined : end).filter(({ words }) => /^\d/.test(words[0]))
  if (rows.length === count) return rows.map((row) => ledger.use(row))
  throw new InputError(`expected ${counted(count, 'row')} under "${heading}:", not ${rows.length}`, {
    line: lines[start].line,
  })
}

/** What follows the job's number and its one mode. */
function jobRow({ line, words: [number, modes, ...words] }: WordLine, job: number): WordLine {
  if (Number(number) !== job + 1) throw new InputError(`expected job ${job + 1} here`, { line })
  if (numberIn(modes, 1, MAX_NUMBER, 'a number of modes', line) > 1)
    throw new InputError(`job ${job + 1} has several modes; only single-mode projects are supported`, {
      line,
    })
  return { line, words }
}

function successorsIn(row: WordLine, job: number, jobs: number): Set<number> {
  const { line, words } = jobRow(row, job)
  const count = numberIn(words[0], 0, jobs, 'a number of successors', line)
  if (words.length !== count + 1)
    throw new InputError(`expected ${counted(count, 'successor')}, not ${words.length - 1}`, { line })
  return new Set(words.slice(1).map((word) => numberIn(word, 1, jobs, 'a job', line)))
}

function numbersIn({ line, words }: WordLine, count: number, what: string): number[] {
  if (words.length !== count)
    throw new InputError(`expected ${counted(count, 'number')} for ${what}, not ${words.length}`, { line })
  return words.map((word) => numberIn(word, 0, MAX_NUMBER, 'a number', line))
}
