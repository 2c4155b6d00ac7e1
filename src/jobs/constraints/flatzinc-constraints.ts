import { readFlatZinc, type FlatValue } from '../../formats/flatzinc/reader'
import { writeSolution } from '../../formats/flatzinc/solutions'
import { parseFlatZinc } from '../../formats/flatzinc/syntax'
import { readText } from '../../formats/text'
import { sizeOf, type Domain } from '../../csp/domain'
import type { Value } from '../problem'
import type { Source } from '../source'
import type { Constraints } from './load-constraints'

export function readConstraints({ file, encoding = 'auto' }: Source): Constraints {
  const text = readText(file)
  const lines = text.split('\n')
  const { csp, outputs } = readFlatZinc(parseFlatZinc(text), (line) => ({
    id: `line:${line}`,
    label: `line ${line}: ${lines[line - 1].trim().slice(0, 100)}`,
  }))
  const texts = new WeakMap<readonly Value[], string>()
  return {
    csp,
    encoding,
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
