// A filter is one more rule, and a choice of cells is another projection. So both hold for every count, list and draw,
// and not just for the solutions that happen to have been listed.
import { Gates } from '../../cnf/gates'
import { InputError } from '../../fault'
import type { Encoded, Problem } from '../problem'
import type { Focus } from '../source'
import { layoutOf } from './cells'

const gone = (name: string, remedy: string): InputError =>
  new InputError(`there is no "${name}" any more; ${remedy}`)

export function focused(problem: Problem, { tests, needsAny, by }: Focus): Problem {
  function narrow<Clauses extends Encoded>(encoded: Clauses): Clauses {
    const { spelling, cells } = layoutOf(problem, encoded)
    const places = new Map(cells.map(({ name, place }) => [name, place]))
    function placeOf(name: string, remedy: string): number {
      const place = places.get(name)
      if (place === undefined) throw gone(name, remedy)
      return place
    }

    const gates = new Gates(encoded.cnf)
    const passes = tests.map(({ cell, value, isBarred }) => {
      if (typeof value === 'string' && !cells.some(({ values }) => values?.includes(value)))
        throw gone(value, 'remove its filter')
      const hasValue = gates.and(spelling.literalsOf(placeOf(cell, 'remove its filter'), value))
      return isBarred ? -hasValue : hasValue
    })
    if (needsAny && passes.length > 0) gates.clause(passes)
    else for (const literal of passes) gates.clause([literal])

    if (!by) return encoded
    const remedy = 'choose again what tells solutions apart'
    const projection = [...new Set(by)].flatMap((name) => spelling.variablesOf(placeOf(name, remedy)))
    return { ...encoded, projection, freeVariables: 0, identify: undefined }
  }

  const { encodeCompactly, encodeWithCost } = problem
  return {
    ...problem,
    encode: () => narrow(problem.encode()),
    encodeCompactly: encodeCompactly && (() => narrow(encodeCompactly())),
    encodeWithCost: encodeWithCost && (() => narrow(encodeWithCost())),
    // Naming a cell or a value breaks the symmetry.
    encodeUpToSymmetry: undefined,
  }
}
