import { tightened } from '../../csp/tighten'
import type { Warn } from '../../fault'
import type { Purpose } from '../../formats/purpose'
import { accountForGoal } from '../../formats/flatzinc/annotations'
import { hiddenVariables } from '../../formats/flatzinc/names'
import { readFlatZinc, type FlatValue } from '../../formats/flatzinc/reader'
import { writeSolution } from '../../formats/flatzinc/solutions'
import { parseFlatZinc } from '../../formats/flatzinc/syntax'
import { lineId } from '../../formats/line-ids'
import { readText } from '../../formats/text'
import { sizeOf, type Domain } from '../../csp/domain'
import { counted } from '../../words'
import type { LoadContext } from '../load-context'
import type { Value } from '../problem'
import type { Source } from '../source'
import type { Constraints } from './constraints'

export function flatZincConstraints(
  { file, encoding = 'auto' }: Source,
  context: LoadContext,
  purpose?: Purpose,
): Constraints {
  const warn: Warn = (remark) => context.warn({ ...remark, file: file.name })
  const text = readText(file)
  const model = parseFlatZinc(text)
  const perLine = new Map<number, number>()
  for (const { line } of model.constraints) perLine.set(line, (perLine.get(line) ?? 0) + 1)
  const { csp, outputs } = readFlatZinc(model, ({ line, start, end }) => ({
    id: lineId(line, perLine.get(line) === 1 ? undefined : start - text.lastIndexOf('\n', start)),
    label: `line ${line}: ${text.slice(start, Math.min(end, start + 100)).replace(/\s+/g, ' ')}`,
  }))
  accountForGoal(model.goal, purpose, warn)
  const hidden = purpose || outputs.length === 0 ? hiddenVariables(model) : []
  if (hidden.length > 0) {
    const which =
      hidden.length === 1
        ? `${hidden[0].name} is`
        : `${hidden[0].name} and ${counted(hidden.length - 1, 'other')} are`
    const message = `${which} left out of the solutions: only variables marked ::output_var or ::output_array tell them apart`
    warn({ line: hidden[0].line, message })
  }
  const texts = new WeakMap<readonly Value[], string>()
  return {
    csp,
    encoding,
    forSearch: () => (encoding === 'auto' ? tightened(csp) : csp),
    names: outputs.map(({ name }) => name),
    valuesOf(assignment) {
      const values = outputs.map(({ ranges = [], valuesIn }) => nested(valuesIn(assignment), ranges))
      texts.set(values, writeSolution(outputs, assignment))
      return values
    },
    describe: (values) => texts.get(values) ?? '',
  }
}

function nested(items: FlatValue[], ranges: Domain[]): Value {
  if (ranges.length <= 1) return ranges.length === 0 ? items[0] : items
  const length = Math.min(sizeOf(ranges[0]), items.length)
  return Array.from({ length }, (_, row) =>
    nested(items.slice((row * items.length) / length, ((row + 1) * items.length) / length), ranges.slice(1)),
  )
}
