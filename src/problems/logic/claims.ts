// What each question about a `.logic` text takes of its lines and its goal.
import type { Origin } from '../../cnf/cnf'
import { InputError, type Warn } from '../../fault'
import { lineId } from '../../formats/line-ids'
import { and, negatedConjuncts, not, xor, type Formula } from '../../formula/formula'
import type { Statement } from '../../formula/parse'
import type { LogicQuestion } from '../source'

export interface Claim {
  formula: Formula
  origin: Origin
}

export function claimsFor(question: LogicQuestion | undefined, statements: Statement[], warn: Warn): Claim[] {
  const [goals, lines] = [true, false].map((wanted) => statements.filter(({ isGoal }) => isGoal === wanted))
  const formulasOf = (some: Statement[]): Formula[] => some.map(({ formula }) => formula)
  if (question === 'goal') return goals.map(claimOf)
  if (goals.length > 0 && (question === 'argument' || question === 'refute')) {
    const goal = and(formulasOf(goals))
    // Steps are easier to follow on the goal's own literals than on a variable that stands for it.
    const formula = question === 'argument' ? and(negatedConjuncts(goal)) : not(goal)
    return [
      ...lines.map(claimOf),
      { formula, origin: { id: lineId(goals[0].line), label: 'the negated goal' } },
    ]
  }
  if (question === 'refute')
    return [
      { formula: not(and(formulasOf(lines))), origin: { id: 'question', label: 'the negated formula' } },
    ]
  if (goals.length > 0 && question !== 'lines') {
    const message = 'the goal is left out: this is about the other lines alone, not whether it follows'
    warn({ line: goals[0].line, element: lineId(goals[0].line), message })
  }
  if (question !== 'differ') return lines.map(claimOf)
  if (lines.length !== 2)
    throw new InputError('to ask whether two formulas are equivalent, write exactly two lines')
  return [{ formula: xor(formulasOf(lines)), origin: { id: 'question', label: 'the two lines differ' } }]
}

const claimOf = ({ formula, line }: Statement): Claim => ({
  formula,
  origin: { id: lineId(line), label: `line ${line}` },
})
