import type { Cnf } from '../cnf/cnf'
import { Compacted, isSparse } from '../cnf/compact'
import type { Model, Variable } from '../cnf/literal'
import type { Warn } from '../fault'
import { counted } from '../words'
import { booleanCells, booleanSpelling } from './browsing/cells'
import type { Encoded, Problem, Value } from './problem'
import type { Source } from './source'

const LITERALS_PER_LINE = 20
/** With this many free variables left in, no list of the solutions can come to an end too early. */
const SPARE_VARIABLES = 64

export function dimacsProblem(cnf: Cnf, { file }: Source, warn: Warn): Problem {
  if (!isSparse(cnf)) return clauseProblem(cnf, allVariables(cnf))
  const compacted = new Compacted(cnf, { projection: cnf.projection, spare: SPARE_VARIABLES })
  const idle = cnf.variableCount - compacted.variables.length
  let isTold = idle === 0
  function telling({ decode, ...rest }: Encoded): Encoded {
    const message = `${counted(idle, 'variable')} in no clause are left out of the solutions; any values will do`
    return {
      ...rest,
      decode(model) {
        if (!isTold) warn({ file: file.name, message })
        isTold = true
        return decode(model)
      },
    }
  }
  const freeVariables = cnf.projection ? 0 : idle
  return {
    ...clauseProblem(cnf, compacted.variables),
    encode: () => telling(encoded(cnf, compacted.variables)),
    encodeCompactly: () => telling({ ...encoded(compacted.cnf, allVariables(compacted.cnf)), freeVariables }),
  }
}

const allVariables = (cnf: Cnf): Variable[] => Array.from({ length: cnf.variableCount }, (_, i) => i + 1)

const encoded = (cnf: Cnf, variables: Variable[]): Encoded => ({
  cnf,
  projection: cnf.projection ?? variables,
  decode: (model: Model) => variables.map((variable) => model[variable] === 1),
  spelling: booleanSpelling(variables),
})

/** The user's variables are the clauses' own, named by their numbers. */
function clauseProblem(cnf: Cnf, variables: Variable[]): Problem {
  const checked = new Uint8Array(cnf.variableCount + 1)
  let names: string[] | undefined
  return {
    get names() {
      return (names ??= variables.map(String))
    },
    cells: () => booleanCells(variables.map(String)),
    encode: () => encoded(cnf, variables),
    findViolation(values) {
      for (let i = 0; i < values.length; i++) checked[variables[i]] = values[i] ? 1 : 0
      const clause = cnf.firstFalseClause(checked)
      return clause === undefined ? undefined : `clause ${clause + 1} is false`
    },
    describe: (values) => valueLines(variables, values),
  }
}

/** The `v` lines of the SAT Competition. */
function valueLines(variables: Variable[], values: readonly Value[]): string {
  let text = 'v'
  for (let i = 0; i < values.length; i++) {
    if (i > 0 && i % LITERALS_PER_LINE === 0) text += '\nv'
    text += values[i] ? ` ${variables[i]}` : ` -${variables[i]}`
  }
  return `${text} 0`
}
