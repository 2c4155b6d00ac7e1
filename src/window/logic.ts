// Formulas and clauses: their parsers, printers and the steps of the textbook algorithms.
export { showClause, showLiteral } from '../cnf/notation'
export { HEADER } from '../formats/dimacs-header'
export { readClauseFile } from '../formats/dimacs-reader'
export { readWcnf } from '../formats/wcnf-reader'
export { writeDimacs } from '../formats/dimacs-writer'
export { lineId, lineOf } from '../formats/line-ids'
export { toClauses } from '../formula/clauses'
export { doubtsAbout } from '../formula/doubts'
export { evaluateAll, evaluator } from '../formula/evaluate'
export { and, not, operandsOf, subformulas, type Formula } from '../formula/formula'
export { notationOf, notations, notationTitles, signsOf, symbols, type Notation } from '../formula/notation'
export { parseFormula, parseLogic, type LogicText } from '../formula/parse'
export { printFormula } from '../formula/print'
export { leavesGroupingOpen, readingsOf } from '../formula/readings'
export { infixWords, spellings } from '../formula/tokens'
export { claimsFor } from '../problems/logic/claims'
export { runAsLatex, runAsText } from '../textbook/export-run'
export { families, type FamilyName } from '../textbook/generators'
export { isHorn } from '../textbook/horn'
export { plainClauses } from '../textbook/plain-clauses'
export type { Inference } from '../textbook/refutation'
export {
  branchingRules,
  dpllRules,
  resolvent,
  type Clause,
  type Step,
  type TrailEntry,
} from '../textbook/step'
export { rowsWhere, tableColumns } from '../textbook/truth-table'
export { implicationsOf, isTwoCnf } from '../textbook/two-sat'
