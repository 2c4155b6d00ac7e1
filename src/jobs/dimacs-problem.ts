import type { Cnf } from '../cnf/cnf'
import { readDimacs } from '../formats/dimacs-reader'
import type { Problem, ProblemReader, Value } from './problem'

const LITERALS_PER_LINE = 20

export const readProblem: ProblemReader = ({ file }, context) =>
  clauseProblem(readDimacs(file, { warn: context.warn }))

/** The user's variables are the clauses' own, named by their numbers. */
function clauseProblem(cnf: Cnf): Problem {
  const variables = Array.from({ length: cnf.variableCount }, (_, i) => i + 1)
  const checked = new Uint8Array(cnf.variableCount + 1)
  let names: string[] | undefined
  return {
    get names() {
      return (names ??= variables.map(String))
    },
    encode: () => ({
      cnf,
      projection: variables,
      decode: (model) => variables.map((variable) => model[variable] === 1),
    }),
    findViolation(values) {
      for (let i = 0; i < values.length; i++) checked[i + 1] = values[i] ? 1 : 0
      const clause = cnf.firstFalseClause(checked)
      return clause === undefined ? undefined : `clause ${clause + 1} is false`
    },
    describe: valueLines,
  }
}

/** The `v` lines of the SAT Competition. */
function valueLines(values: readonly Value[]): string {
  let text = 'v'
  for (let variable = 1; variable <= values.length; variable++) {
    text += values[variable - 1] ? ` ${variable}` : ` -${variable}`
    if (variable % LITERALS_PER_LINE === 0 && variable < values.length) text += '\nv'
  }
  return `${text} 0`
}
