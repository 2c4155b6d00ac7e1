import { drawNetlist } from '../circuit/drawing/from-netlist'
import { isSparse } from '../cnf/compact'
import { showClause } from '../cnf/notation'
import { inFileLater, InputError } from '../fault'
import { circuitFormat } from '../formats/circuit-document'
import { netlistWriters } from '../formats/circuit-files'
import { writeDimacs } from '../formats/dimacs-writer'
import { writeJsonDocument } from '../formats/json-document'
import { puzzleFormat } from '../formats/puzzle-document'
import { puzzleReaders } from '../formats/puzzle-files'
import type { Netlist } from '../circuit/netlist'
import { writeMiniZinc } from '../formats/minizinc-writer'
import { formOf } from '../puzzles/forms'
import { translate } from '../puzzles/translate'
import { listed } from '../words'
import { loadCircuit, loadDrawing } from './circuit/load-circuit'
import { loadPuzzle } from './constraints/puzzle-constraints'
import { formatOf } from './format-of'
import type { Inputs } from './inputs'
import { defineJob, type JobContext } from './job'
import { loadProblem } from './load-problem'
import { logicAsCircuit } from './logic/logic-problem'
import { type Source } from './source'

type Converter = (source: Source, context: JobContext) => Promise<string | Uint8Array>

async function netlistOf(source: Source, context: JobContext): Promise<Netlist> {
  return formatOf(source) === 'logic'
    ? logicAsCircuit(source.file, context.warn)
    : (await loadCircuit(source, context)).netlist
}

const converters: Record<string, Converter> = {
  ...Object.fromEntries(
    Object.entries(netlistWriters).map(([format, write]): [string, Converter] => [
      format,
      async (source, context) => write(await netlistOf(source, context)),
    ]),
  ),
  async cwc(source, context) {
    const drawing = await loadDrawing(source, context)
    if (drawing) return writeJsonDocument(circuitFormat, { ...drawing, main: source.circuit ?? drawing.main })
    const sheet = drawNetlist(await netlistOf(source, context))
    return writeJsonDocument(circuitFormat, { circuits: [sheet], main: sheet.name, check: {} })
  },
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
