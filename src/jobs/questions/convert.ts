import { isSparse } from '../../cnf/compact'
import { showClause } from '../../cnf/notation'
import { circuitFormat } from '../../formats/own/circuit-document'
import { inFileLater, InputError } from '../../fault'
import { netlistWriters } from '../../formats/circuit-files'
import { writeDimacs } from '../../formats/dimacs-writer'
import { writeJsonDocument } from '../../formats/own/json-document'
import { puzzleFormat } from '../../formats/own/puzzle-document'
import { puzzleReaders } from '../../formats/puzzle-files'
import { writeMiniZinc } from '../../formats/minizinc-writer'
import { formOf } from '../../puzzles/forms'
import { translate } from '../../puzzles/translate'
import { listed } from '../../words'
import { asDrawing, asNetlist } from '../../problems/circuit/convert-circuit'
import { loadPuzzle } from '../../problems/constraints/puzzle-constraints'
import { formatOf } from '../../problems/type-of'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'
import { type Source } from '../../problems/source'

type Converter = (source: Source, context: JobContext) => Promise<string | Uint8Array>

const converters: Record<string, Converter> = {
  ...Object.fromEntries(
    Object.entries(netlistWriters).map(([format, write]): [string, Converter] => [
      format,
      async (source, context) => write(await asNetlist(source, context.warn)),
    ]),
  ),
  cwc: async (source, { warn }) => writeJsonDocument(circuitFormat, await asDrawing(source, warn)),
  async cwp(source, context) {
    if (!Object.hasOwn(puzzleReaders, formatOf(source)))
      throw new InputError('only a puzzle can be written as .cwp')
    return writeJsonDocument(puzzleFormat, await loadPuzzle(source, context))
  },
  async mzn(source, context) {
    if (!Object.hasOwn(puzzleReaders, formatOf(source)))
      throw new InputError('only a puzzle can be written as MiniZinc')
    const puzzle = await loadPuzzle(source, context)
    return writeMiniZinc(translate(puzzle, { warn: context.warn }).csp, puzzle.title || formOf(puzzle).title)
  },
  cnf: async (source, context) =>
    [...writeDimacs((await loadProblem(source, context)).encode().cnf)].join(''),
  async logic(source, context) {
    const { cnf } = (await loadProblem(source, context)).encode()
    if (isSparse(cnf))
      throw new InputError('too many of the variables are in no clause to write a line for each')
    if (cnf.projection)
      context.warn({
        file: source.file.name,
        message: 'the projection is left out: a formula cannot have one',
      })
    const used = new Set<number>()
    const lines = Array.from(cnf.clauses(), (clause) =>
      showClause(clause, (variable) => used.add(variable) && `x${variable}`),
    )
    // A variable in no clause still doubles the number of models.
    for (let variable = 1; variable <= cnf.variableCount; variable++)
      if (!used.has(variable)) lines.push(`x${variable} ∨ ¬x${variable}`)
    return `${lines.join('\n')}\n`
  },
}

/** A file as another type, named by its extension. */
export const job = defineJob(async ({ source, to }: Inputs['convert'], context) => {
  if (!Object.hasOwn(converters, to))
    throw new InputError(`".${to}" cannot be written; choose ${listed(Object.keys(converters), 'or')}`)
  return { content: await inFileLater(source.file.name, () => converters[to](source, context)) }
})
