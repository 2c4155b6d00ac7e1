// FlatZinc numbers an array's elements from 1 in reading order, and an enum's values likewise. A filter has to go by the
// model's own words, which stay right when the model is edited, so the compiler is asked for them.
import type { Variable } from '../../csp/model'
import type { Declared } from './outline'
import { quoted, type Workspace } from './workspace'

const SECTION = 'clausework-labels'
/** A name, the place in its array, and the element of its set. */
const TITLE = /^(.+?)(?:\[(\d+)\])?(?:∋(-?\d+))?$/

interface Labels {
  /** For each dimension. */
  indices: string[][]
  /** Of its enum, if it has one. */
  values: string[]
}

function labelsOf(workspace: Workspace, variables: readonly Declared[]): Map<string, Labels> {
  const shown = (set: string): string => `[show(i) | i in ${set}]`
  const questions = variables.flatMap(({ name, dimensions, enumName }) => {
    if (dimensions === 0 && !enumName) return []
    const indices = Array.from({ length: dimensions }, (_, i) =>
      shown(`index_set${dimensions > 1 ? `_${i + 1}of${dimensions}` : ''}(${quoted(name)})`),
    )
    const parts = [JSON.stringify(name), shown(enumName ? quoted(enumName) : '1..0'), ...indices]
    return `constraint trace_to_json_section("${SECTION}", (${parts.join(', ')}));`
  })
  const answers =
    questions.length === 0 ? [] : workspace.traces<[string, ...string[][]]>(SECTION, questions.join('\n'))
  return new Map(answers.map(([name, values, ...indices]) => [name, { values, indices }]))
}

/** Gives a variable the name and the values that the model has for it. */
export function relabelling(
  workspace: Workspace,
  variables: readonly Declared[],
): (variable: Variable) => Variable {
  const labels = labelsOf(workspace, variables)
  return (variable) => {
    const [, name, place, element] = TITLE.exec(variable.name) ?? []
    const { indices = [], values = [] } = labels.get(name) ?? {}
    if (!labels.has(name)) return variable
    let rest = Number(place) - 1
    const index = indices.toReversed().map((own) => {
      const label = own[rest % own.length]
      rest = Math.floor(rest / own.length)
      return label
    })
    const title = place ? `${name}[${index.toReversed().join(',')}]` : name
    if (element) return { ...variable, name: `${values[Number(element) - 1] ?? element} in ${title}` }
    return { ...variable, name: title, valueNames: values.length > 0 ? ['', ...values] : undefined }
  }
}
