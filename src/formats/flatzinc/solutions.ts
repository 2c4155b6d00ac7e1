import type { Assignment } from '../../csp/model'
import type { FlatValue, Output } from './reader'

const written = (value: FlatValue): string => (Array.isArray(value) ? `{${value}}` : String(value))

/** A solution as a FlatZinc solver prints it. */
export function writeSolution(outputs: readonly Output[], assignment: Assignment): string {
  const lines = outputs.map(({ name, ranges, valuesIn }) => {
    const values = valuesIn(assignment).map(written).join(', ')
    const indices = ranges?.map(([[low, high] = [1, 0]]) => `${low}..${high}, `).join('')
    return `${name} = ${ranges ? `array${ranges.length}d(${indices}[${values}])` : values};`
  })
  return lines.join('\n')
}
