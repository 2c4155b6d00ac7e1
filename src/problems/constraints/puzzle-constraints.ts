import { inFileLater, InputError } from '../../fault'
import { puzzleReaders } from '../../formats/puzzle-files'
import { MAX_COLOURS } from '../../puzzles/colouring/colouring'
import type { Shown } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { caseDescriber } from '../../puzzles/in-force'
import { pictureAsText } from '../../puzzles/picture'
import { shownValue, translate, translateForSearch } from '../../puzzles/translate'
import { formatNumber } from '../../words'
import { formatOf } from '../type-of'
import type { JobContext } from '../../jobs/protocol/job'
import type { Source } from '../source'
import type { Constraints } from './load-constraints'

export function loadPuzzle(source: Source, { warn }: JobContext): Promise<Puzzle> {
  const { file, colours } = source
  return inFileLater(file.name, async () => {
    const puzzle = await puzzleReaders[formatOf(source)](file, warn)
    if (colours === undefined) return puzzle
    if (puzzle.form !== 'colouring') throw new InputError('--colours goes only with a graph')
    if (colours > MAX_COLOURS) throw new InputError(`--colours is limited to ${formatNumber(MAX_COLOURS)}`)
    return { ...puzzle, colours }
  })
}

export async function readConstraints(source: Source, context: JobContext): Promise<Constraints> {
  const puzzle = await loadPuzzle(source, context)
  const form = formOf(puzzle)
  const { csp, guess } = translate(puzzle, {
    warn: (remark) => context.warn({ ...remark, file: source.file.name }),
  })
  const shown = csp.variables.filter(({ isHelper }) => !isHelper)
  return {
    csp,
    encoding: source.encoding ?? puzzle.encoding,
    names: shown.map(({ name }) => name),
    valuesOf: (assignment) => shown.map((variable) => shownValue(variable, assignment[variable.index])),
    describe: (values) => pictureAsText(form.picture(puzzle, values as Shown[])),
    unit: form.unit,
    describeCase: caseDescriber(puzzle),
    forSearch: () => translateForSearch(puzzle, csp, guess?.()),
    atBest: form.countsOnlyBest?.(puzzle)
      ? (objective) => translate(puzzle, { limit: objective }).csp
      : undefined,
  }
}
