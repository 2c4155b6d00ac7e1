import { inFileLater, InputError, type Warn } from '../../fault'
import type { FileType } from '../../formats/file-type'
import { MAX_COLOURS } from '../../puzzles/colouring/colouring'
import type { Shown } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { caseDescriber } from '../../puzzles/in-force'
import { numberOf, type PlanValues } from '../../puzzles/kept/plan'
import { pictureAsText } from '../../puzzles/picture'
import { shownValue, translate, translateForSearch } from '../../puzzles/translate'
import { formatNumber } from '../../words'
import type { Source } from '../source'
import type { Constraints } from './constraints'

export function loadPuzzle({ file, colours }: Source, type: FileType<'puzzle'>, warn: Warn): Promise<Puzzle> {
  return inFileLater(file.name, async () => {
    const puzzle = await (await type.reader())(file, warn)
    if (colours === undefined) return puzzle
    if (puzzle.form !== 'colouring') throw new InputError('--colours goes only with a graph')
    if (colours > MAX_COLOURS) throw new InputError(`--colours is limited to ${formatNumber(MAX_COLOURS)}`)
    return { ...puzzle, colours }
  })
}

export async function puzzleConstraints(
  source: Source,
  type: FileType<'puzzle'>,
  warn: Warn,
): Promise<Constraints> {
  return constraintsOfPuzzle(await loadPuzzle(source, type, warn), source, warn)
}

/** `kept` are the values of a plan that is to be checked or repaired. */
export function constraintsOfPuzzle(
  puzzle: Puzzle,
  source: Source,
  warn: Warn,
  kept?: PlanValues,
): Constraints {
  const form = formOf(puzzle)
  const { csp, guess, factsOf, findingOf, sizes } = translate(puzzle, {
    kept,
    warn: (remark) => warn({ ...remark, file: source.file.name }),
  })
  const shown = csp.variables.filter(({ isHelper }) => !isHelper)
  return {
    csp,
    encoding: source.encoding ?? puzzle.encoding,
    names: shown.map(({ name }) => name),
    valuesOf: (assignment) => shown.map((variable) => shownValue(variable, assignment[variable.index])),
    describe: (values) => pictureAsText(form.picture(puzzle, values as Shown[])),
    unit: form.unit,
    sizes,
    describeCase: caseDescriber(puzzle),
    factsOf,
    findingOf,
    roomier: form
      .roomier?.(puzzle)
      .map((one) => ({ change: one.change, csp: () => translate(one.puzzle).csp })),
    numbersOf: (values) => shown.map((variable, place) => numberOf(variable, values[place] as Shown)),
    guess,
    forSearch: () => translateForSearch(puzzle, csp, guess?.()),
    atBest: form.countsOnlyBest?.(puzzle)
      ? (objective) => translate(puzzle, { limit: objective }).csp
      : undefined,
  }
}
