import { keepPlan } from '../../documents/puzzle/plan'
import { inFileLater, InputError } from '../../fault'
import { csvLine } from '../../formats/csv-writer'
import { isOf } from '../../formats/file-type'
import { writePuzzleDocument } from '../../formats/own/puzzle-document'
import { circulationOf, pictureOf } from '../../handouts/contents'
import { pictureAsSvg } from '../../handouts/pages/pages'
import type { Plan } from '../../handouts/plan'
import type { Term } from '../../handouts/term'
import { loadPuzzle } from '../../problems/constraints/puzzle-constraints'
import { loadPosedProblem } from '../../problems/load-problem'
import type { Value } from '../../problems/problem'
import { typeOf } from '../../problems/type-of'
import type { Shown } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { tableOf } from '../../puzzles/picture'
import { folded } from '../../puzzles/spellings'
import { listed } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { jsonWriter } from '../../problems/browsing/solution-files'

type Request = Inputs['handOut']
type Content = string | Uint8Array | undefined

/** Without it, Excel misreads any name that is not plain ASCII. */
const BYTE_ORDER_MARK = '\uFEFF'

/** A solution or a kept plan as a file. */
export const job = defineJob(async (request: Request, context) => ({
  content: await inFileLater(request.source.file.name, () => written(request, context)),
}))

async function written(request: Request, context: JobContext): Promise<Content> {
  const { source, to, values, view } = request
  const type = typeOf(source)
  if (to !== 'json' && isOf(type, 'puzzle')) {
    // Its remarks belong with the answer, and have been made there.
    const puzzle = await loadPuzzle(source, type, () => {})
    return writtenPlan({ puzzle, values: (values ?? []) as Shown[], view: viewCalled(puzzle, view) }, request)
  }
  if (to !== 'json' && to !== 'csv') throw new InputError(`only a puzzle's solution can be written as .${to}`)
  if (view !== undefined) throw new InputError("--view goes only with a puzzle's table, picture or calendar")
  return values && writtenValues((await loadPosedProblem(source, context)).names, values, request)
}

function viewCalled(puzzle: Puzzle, name: string | undefined): string | undefined {
  if (name === undefined) return undefined
  const { views = [] } = formOf(puzzle)
  const view = views.find((one) => [name, `by ${name}`].map(folded).includes(folded(one)))
  if (view) return view
  const choices = views.map((one) => `"${one}"`)
  throw new InputError(
    `there is no view "${name}"; ${views.length > 0 ? `choose ${listed(choices, 'or')}` : 'this form has only one'}`,
  )
}

function writtenValues(names: readonly string[], values: Value[], { to, summary }: Request): string {
  if (to === 'json') {
    const fields = JSON.stringify({ ...summary, solution: 0 }).slice(0, -'0}'.length)
    return `${fields}${jsonWriter(names)(values)}}\n`
  }
  const cells = values.map((value) =>
    typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value),
  )
  return BYTE_ORDER_MARK + csvLine(names) + csvLine(cells)
}

async function writtenPlan(
  plan: Plan,
  { to, values, reader, term = {}, stamp = 0 }: Request,
): Promise<Content> {
  if (to === 'ics' || to === 'zip') {
    checkAnswered(plan.puzzle, term)
    const { calendarOf, calendarsOf } = await import('../../handouts/calendars')
    const content =
      to === 'ics' ? calendarOf(plan, { term, stamp }, reader) : calendarsOf(plan, { term, stamp })
    return values && content
  }
  if (!values) return undefined
  if (to === 'cwp') return writePuzzleDocument(keepPlan(plan.puzzle, plan.values).puzzle)
  if (to === 'xlsx') return (await import('../../handouts/workbook')).workbookOf(plan)
  if (to === 'svg') return pictureAsSvg(plan)
  if (to === 'csv') return BYTE_ORDER_MARK + tableOf(pictureOf(plan)).map(csvLine).join('')
  throw new InputError(`".${to}" cannot be written`)
}

/** The window asks just these questions, so only the command line can go wrong. */
function checkAnswered(puzzle: Puzzle, term: Term): void {
  const questions = circulationOf(puzzle)?.questionsOf?.(puzzle) ?? []
  const missing = questions
    .filter(({ key, isOptional }) => !isOptional && term[key] === undefined)
    .map(
      ({ key, about, example }) => `${about} (--${key} ${example.includes(' ') ? `"${example}"` : example})`,
    )
  if (missing.length > 0) throw new InputError(`a calendar needs ${listed(missing)}`)
  for (const [key, answer] of Object.entries(term))
    if (answer !== undefined && !questions.some((question) => question.key === key))
      throw new InputError(`this calendar has no use for --${key}`)
}
