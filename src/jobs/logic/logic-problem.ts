import { NetlistBuilder } from '../../circuit/builder'
import type { Netlist } from '../../circuit/netlist'
import { addFormula } from '../../circuit/specification'
import { inFile, InputError } from '../../fault'
import type { SourceFile } from '../../formats/file'
import { readText } from '../../formats/text'
import { toClauses } from '../../formula/clauses'
import { evaluator } from '../../formula/evaluate'
import { and, not, xor, type Formula } from '../../formula/formula'
import { parseLogic, type LogicText, type Statement } from '../../formula/parse'
import { printFormula } from '../../formula/print'
import { describeValues, type Problem, type ProblemReader } from '../problem'

type Claim = { formula: Formula; origin: { id: string; label: string } }

export const readLogic = (file: SourceFile): LogicText => inFile(file.name, () => parseLogic(readText(file)))

export const claimOf = ({ formula, line }: Statement): Claim => ({
  formula,
  origin: { id: `line:${line}`, label: `line ${line}` },
})

/** The models of the lines; for the question `refute`, counter-models; for `differ`, where two lines disagree. */
export const readProblem: ProblemReader = ({ file, question }): Problem => {
  const { names, statements } = readLogic(file)
  const claims = claimsFor(question, statements)
  const holds = evaluator(and(claims.map(({ formula }) => formula)))
  const places = new Map(names.map((name, place) => [name, place]))
  const projection = names.map((_, place) => place + 1)
  return {
    names,
    encode: () => ({
      cnf: toClauses(names, claims),
      projection,
      decode: (model) => projection.map((variable) => model[variable] === 1),
    }),
    findViolation: (values) =>
      holds((name) => values[places.get(name) ?? -1] === true) ? undefined : 'the formula is false',
    describe: (values) => describeValues(names, values.map(Number)),
  }
}

function claimsFor(question: string | undefined, statements: Statement[]): Claim[] {
  const [goals, lines] = [true, false].map((wanted) => statements.filter(({ isGoal }) => isGoal === wanted))
  const formulasOf = (some: Statement[]): Formula[] => some.map(({ formula }) => formula)
  if (question === 'differ') {
    if (lines.length !== 2)
      throw new InputError('to ask whether two formulas are equivalent, write exactly two lines')
    return [{ formula: xor(formulasOf(lines)), origin: { id: 'question', label: 'the two lines differ' } }]
  }
  if (question !== 'refute') return lines.map(claimOf)
  if (goals.length === 0)
    return [
      { formula: not(and(formulasOf(lines))), origin: { id: 'question', label: 'the negated formula' } },
    ]
  return [
    ...lines.map(claimOf),
    {
      formula: not(and(formulasOf(goals))),
      origin: { id: `line:${goals[0].line}`, label: 'the negated goal' },
    },
  ]
}

/** An input for each name, the output `value` for the lines, and `goal` if there is one. */
export function logicAsCircuit(file: SourceFile): Netlist {
  const { names, statements } = readLogic(file)
  const builder = new NetlistBuilder('formula')
  const inputs = new Map(names.map((name) => [name, builder.input(name)[0]]))
  for (const output of statements.some(({ isGoal }) => isGoal) ? ['value', 'goal'] : ['value']) {
    const own = statements
      .filter(({ isGoal }) => isGoal === (output === 'goal'))
      .map(({ formula }) => formula)
    builder.output(output, [
      addFormula(builder, printFormula(and(own)), (name) => inputs.get(name) ?? 0, output),
    ])
  }
  return builder.build()
}
