import type { Cnf } from '../cnf/cnf'
import { Compacted, isSparse } from '../cnf/compact'
import { isTrue, type Model, type Variable } from '../cnf/literal'
import type { Warn } from '../fault'
import type { ClauseFile } from '../formats/dimacs-reader'
import { counted } from '../words'
import { booleanCells, booleanSpelling } from './browsing/cells'
import type { Encoded, Problem, Value } from './problem'
import type { Source } from './source'

const LITERALS_PER_LINE = 20
/** With this many free variables left in, no list of the solutions can come to an end too early. */
const SPARE_VARIABLES = 64
const XOR_CAVEAT =
  'the proof is about the plain clauses that stand for the XOR clauses; check-proof takes this file, and another checker needs the one that "clausework encode" writes'

export function dimacsProblem(read: ClauseFile, { file }: Source, warn: Warn): Problem {
  const { cnf, own } = read
  if (!isSparse(cnf)) return clauseProblem(read, upTo(own.variables))
  const compacted = new Compacted(cnf, { projection: cnf.projection, spare: SPARE_VARIABLES })
  const shown = compacted.variables.filter((variable) => variable <= own.variables)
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
    ...clauseProblem(read, shown),
    encode: () => telling(encoded(cnf, shown)),
    encodeCompactly: () => telling({ ...encoded(compacted.cnf, upTo(shown.length)), freeVariables }),
  }
}

const upTo = (length: number): Variable[] => Array.from({ length }, (_, i) => i + 1)

const encoded = (cnf: Cnf, variables: Variable[]): Encoded => ({
  cnf,
  projection: cnf.projection ?? variables,
  decode: (model: Model) => variables.map((variable) => model[variable] === 1),
  spelling: () => booleanSpelling(variables),
})

/** The user's variables are the clauses' own, named by their numbers. */
function clauseProblem({ cnf, own, xors }: ClauseFile, variables: Variable[]): Problem {
  const checked = new Uint8Array(cnf.variableCount + 1)
  let names: string[] | undefined
  return {
    get names() {
      return (names ??= variables.map(String))
    },
    cells: () => booleanCells(variables.map(String)),
    encode: () => encoded(cnf, variables),
    proofCaveat: xors.length > 0 ? XOR_CAVEAT : undefined,
    findViolation(values) {
      for (let i = 0; i < values.length; i++) checked[variables[i]] = values[i] ? 1 : 0
      const clause = cnf.firstFalseClause(checked)
      if (clause !== undefined && clause < own.clauses) return `clause ${clause + 1} is false`
      const xor = xors.find(({ literals }) => literals.filter((one) => isTrue(checked, one)).length % 2 === 0)
      return xor && `the XOR clause on line ${xor.line} is false`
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
