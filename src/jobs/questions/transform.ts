import { InputError } from '../../fault'
import { and, subformulas, type Formula } from '../../formula/formula'
import { printFormula } from '../../formula/print'
import { definitionalForm } from '../../textbook/definitional'
import * as forms from '../../textbook/normal-forms'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { readClaims } from '../../problems/logic/logic-problem'

export interface Transformed {
  title: string
  keeps: 'equivalence' | 'satisfiability'
  /** Why it was not made. */
  refusal?: string
  /** The rewritings that lead to it, or its definitions. */
  steps: { title: string; text: string }[]
  text: string
  literals: number
  /** Clauses or products. */
  rows?: number
}

type Made = { formula: Formula; steps?: { title: string; formula: Formula }[]; rows?: number }

/** The normal forms of a `.logic` text: of its lines and its negated goal, unless the source asks otherwise. */
export const job = defineJob(({ source, notation }: Inputs['transform'], { warn }) => {
  const { claims } = readClaims({ ...source, question: source.question ?? 'argument' }, warn)
  const whole = and(claims.map(({ formula }) => formula))
  const made: [string, Transformed['keeps'], () => Made][] = [
    ['Without constants', 'equivalence', () => ({ formula: forms.withoutConstants(whole) })],
    ['Negation normal form', 'equivalence', () => negationNormalForm(whole)],
    ['CNF by rewriting', 'equivalence', () => byRewriting(whole, 'and')],
    ['DNF by rewriting', 'equivalence', () => byRewriting(whole, 'or')],
    ['CNF from the truth table', 'equivalence', () => fromRows(forms.fromTruthTable(whole, 'and'), 'and')],
    ['DNF from the truth table', 'equivalence', () => fromRows(forms.fromTruthTable(whole, 'or'), 'or')],
    ['Definitional CNF (Tseitin)', 'satisfiability', () => definitional(whole, false)],
    ['Definitional CNF, by polarity', 'satisfiability', () => definitional(whole, true)],
  ]
  return made.map(([title, keeps, make]): Transformed => {
    try {
      const { formula, steps = [], rows } = make()
      return {
        title,
        keeps,
        steps: steps.map((step) => ({ title: step.title, text: printFormula(step.formula, notation) })),
        rows,
        text: printFormula(formula, notation),
        literals: subformulas(formula).filter(({ kind }) => kind === 'name').length,
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      return { title, keeps, refusal: error.message, steps: [], text: '', literals: 0 }
    }
  })
})

function negationNormalForm(whole: Formula): Required<Omit<Made, 'rows'>> {
  const steps: Made['steps'] = []
  let formula = whole
  for (const [title, rewrite] of Object.entries(forms.TO_NEGATION_NORMAL_FORM)) {
    const before = printFormula(formula)
    formula = rewrite(formula)
    if (printFormula(formula) !== before) steps.push({ title, formula })
  }
  return { formula, steps }
}

const fromRows = (rows: forms.Rows, outer: 'and' | 'or'): Made => ({
  formula: forms.formulaOf(rows, outer),
  rows: rows.length,
})

function byRewriting(whole: Formula, outer: 'and' | 'or'): Made {
  const { formula, steps } = negationNormalForm(whole)
  const made = fromRows(forms.distribute(formula, outer), outer)
  if (printFormula(forms.withoutNesting(formula)) === printFormula(made.formula)) return { ...made, steps }
  const title = `Distribute ${outer === 'and' ? '∨ over ∧, dropping tautologies' : '∧ over ∨, dropping contradictions'} and repeats`
  return { ...made, steps: [...steps, { title, formula: made.formula }] }
}

function definitional(whole: Formula, byPolarity: boolean): Made {
  const { definitions, formula } = definitionalForm(whole, byPolarity)
  const steps = definitions.map((definition) => ({
    title: `${definition.name} stands for`,
    formula: definition.formula,
  }))
  return { formula, steps, rows: formula.kind === 'and' ? formula.operands.length : 1 }
}
