import { NetlistBuilder } from '../../circuit/builder'
import type { Netlist } from '../../circuit/netlist'
import { addParsedFormula } from '../../circuit/formula-gates'
import type { Cnf } from '../../cnf/cnf'
import { inFile, type Warn } from '../../fault'
import type { SourceFile } from '../../formats/file'
import { lineId } from '../../formats/line-ids'
import { readText } from '../../formats/text'
import { toClauses } from '../../formula/clauses'
import { doubtsAbout } from '../../formula/doubts'
import { evaluator } from '../../formula/evaluate'
import { and } from '../../formula/formula'
import { parseLogic, type LogicText } from '../../formula/parse'
import { plainClauses } from '../../textbook/plain-clauses'
import { readingsOf } from '../../formula/readings'
import { booleanCells, booleanSpelling } from '../browsing/cells'
import { describeValues, type Encoded, type Problem } from '../problem'
import type { Source } from '../source'
import { claimsFor, type Claim } from './claims'

/** Parses the file, and remarks on what is likely to have been misread. */
export function readLogic(file: SourceFile, warn: Warn): LogicText {
  return inFile(file.name, () => {
    const text = readText(file)
    const logic = parseLogic(text)
    if (logic.statements.length === 0)
      warn({ file: file.name, message: 'there is no formula here, and no lines at all count as true' })
    for (const doubt of [...readingsOf(logic), ...doubtsAbout(text, logic)])
      warn({ ...doubt, file: file.name, element: lineId(doubt.line ?? 1) })
    return logic
  })
}

/** What the source's question takes of its text. */
export function readClaims({ file, question }: Source, warn: Warn): LogicText & { claims: Claim[] } {
  const logic = readLogic(file, warn)
  const claims = claimsFor(question, logic.statements, (remark) => warn({ ...remark, file: file.name }))
  return { ...logic, claims }
}

export function logicProblem(source: Source, warn: Warn): Problem {
  const { names, claims, statements } = readClaims(source, warn)
  const holds = evaluator(and(claims.map(({ formula }) => formula)))
  const places = new Map(names.map((name, place) => [name, place]))
  const projection = names.map((_, place) => place + 1)
  const encoded = (cnf: Cnf): Encoded => ({
    cnf,
    projection,
    decode: (model) => projection.map((variable) => model[variable] === 1),
    spelling: () => booleanSpelling(projection),
  })
  return {
    names,
    cells: () => booleanCells(names),
    negatesGoal: source.question === 'argument' && statements.some(({ isGoal }) => isGoal),
    encode: () => encoded(toClauses(names, claims)),
    encodePlainly(most) {
      const cnf = plainClauses(names, claims, most)
      return cnf && encoded(cnf)
    },
    findViolation: (values) =>
      holds((name) => values[places.get(name) ?? -1] === true) ? undefined : 'the formula is false',
    describe: (values) => describeValues(names, values.map(Number)),
  }
}

/** An input for each name, the output `value` for the lines, and `goal` if there is one. */
export function logicAsCircuit(file: SourceFile, warn: Warn): Netlist {
  const { names, statements } = readLogic(file, warn)
  const builder = new NetlistBuilder('formula')
  const inputs = new Map(names.map((name) => [name, builder.input(name)[0]]))
  for (const output of statements.some(({ isGoal }) => isGoal) ? ['value', 'goal'] : ['value']) {
    const own = statements
      .filter(({ isGoal }) => isGoal === (output === 'goal'))
      .map(({ formula }) => formula)
    builder.output(output, [
      addParsedFormula(builder, and(own), (name) => ({ value: inputs.get(name) ?? 0 })).value,
    ])
  }
  return builder.build()
}
