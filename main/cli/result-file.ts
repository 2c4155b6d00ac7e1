// `-o`: a solution as a file, of the type that its extension names.
import { resolve } from 'node:path'
import { Option } from 'commander'
import { InputError } from '@engine/fault'
import { extensionOf } from '@engine/formats/file'
import type { InputOf } from '@engine/jobs/jobs'
import type { Value } from '@engine/problems/problem'
import type { Source } from '@engine/problems/source'
import { listed } from '@engine/words'
import { explained } from '../files/errors'
import { targetOf } from '../files/target'
import { submit } from './ask'

const EXTENSIONS = ['csv', 'xlsx', 'ics', 'svg', 'json', 'cwp']
const TERM_OPTIONS = ['monday', 'weeks', 'dates', 'times'] as const

export interface ResultOptions extends Partial<Record<(typeof TERM_OPTIONS)[number], string>> {
  output?: string
  view?: string
  for?: string
}

const TYPES = listed(
  EXTENSIONS.map((extension) => `.${extension}`),
  'or',
)

export const resultOptions = (): Option[] => [
  new Option('-o, --output <file>', `also write the result as ${TYPES}`),
  new Option('--view <name>', 'which view to write, such as "By teacher"'),
  new Option('--for <name>', 'write the calendar of one person, class, room, resource or team'),
  new Option('--monday <date>', "the first Monday of a timetable's calendar"),
  new Option('--weeks <n>', 'for how many weeks the timetable holds'),
  new Option('--dates <list>', 'for a calendar, the date of each day or round'),
  new Option('--times <list>', 'for a calendar, the times of each period or round: "9:00-9:45, …"'),
]

/** Refuses, before any search, a file that could not be written after it. */
export async function checkResultFile(source: Source, options: ResultOptions): Promise<void> {
  const { output } = options
  const to = output && extensionOf(output)
  const stray = (['for', ...TERM_OPTIONS] as const).find((name) => options[name] !== undefined)
  if (stray && to !== 'ics') throw new InputError(`--${stray} goes only with a calendar: -o FILE.ics`)
  if (options.view !== undefined && (!to || to === 'xlsx' || to === 'cwp'))
    throw new InputError('--view goes only with -o and a .csv, .svg or .ics file')
  if (output === undefined) return
  if (!to || !EXTENSIONS.includes(to) || /\.[gx]z$/i.test(output))
    throw new InputError(`this type of file cannot be written; choose ${TYPES}`, { file: output })
  const target = await explained(output, 'written', () => targetOf(output))
  const input = await targetOf(source.file.name).catch(() => undefined)
  // A document may take its own plan, since it loses nothing else.
  if (to !== 'cwp' && target && input && resolve(target.path) === resolve(input.path))
    throw new InputError('this is the file that is read; write the result to another', { file: output })
  await handOut({ source, to }, options)
}

/** Does nothing without `-o`. In JSON, `summary` stands before the solution. */
export async function saveResult(
  source: Source,
  values: Value[],
  summary: Record<string, unknown>,
  options: ResultOptions,
): Promise<void> {
  const { output } = options
  if (output === undefined) return
  const content = await handOut({ source, to: extensionOf(output), values, summary }, options)
  if (content !== undefined) await (await import('../files/write')).saveFile(output, content)
}

/** The search's time-out does not hold for this. */
async function handOut(
  input: InputOf<'handOut'>,
  options: ResultOptions,
): Promise<string | Uint8Array | undefined> {
  const term = Object.fromEntries(TERM_OPTIONS.map((name) => [name, options[name]]))
  // The usual way to ask a program for the same bytes on every run.
  const fixed = process.env.SOURCE_DATE_EPOCH ?? ''
  const stamp = /^\d{1,10}$/.test(fixed) ? 1000 * Number(fixed) : Date.now()
  const outcome = await submit(
    'handOut',
    { ...input, view: options.view, reader: options.for, term, stamp },
    {},
  )
  if (outcome.state === 'done') return outcome.result.content
  if (outcome.state !== 'refused')
    throw new Error(
      `${options.output} was not written${outcome.state === 'failed' ? `: ${outcome.fault.message}` : ''}`,
    )
  const { message, element = '' } = outcome.fault
  throw element in term ? new InputError(`--${element}: ${message}`) : new InputError(message, outcome.fault)
}
