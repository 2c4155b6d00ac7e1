// Truth tables and their edits, and all that is done with minimal forms once a worker has found them.
export { describeRow, type Entry } from '../circuit/analysis/boolean-function'
export {
  coveredValue,
  covers,
  forms,
  formTitles,
  patternOf,
  rowsOf,
  type Cube,
  type Form,
} from '../circuit/analysis/cube'
export { needsDefinitions, readDefinitions, readWorking } from '../circuit/analysis/definitions'
export { isFull, tableOf } from '../circuit/analysis/full-table'
export { judge, twoLevelOf } from '../circuit/analysis/judge'
export { axesOf, MAX_MAP_INPUTS, piecesOf, type Run } from '../circuit/analysis/karnaugh'
export { cubesOf, isProvedMinimal, type MinimisedOutput } from '../circuit/analysis/minimal-forms'
export { dontCarePrimesOf } from '../circuit/analysis/primes'
export { writeRowList } from '../circuit/analysis/row-lists'
export { gateStyles, twoLevelCircuit, type GateStyleName } from '../circuit/analysis/two-level'
export { describeForms, describeSize, omitsDots, printCubes, printTerm } from '../circuit/analysis/words'
export {
  addInput,
  addOutput,
  addRow,
  blankTable,
  columnsOf,
  removeColumn,
  removeRow,
  renameColumn,
  setCells,
  swapColumns,
  withFunction,
  writtenOut,
} from '../documents/table/edits'
export { pasteInto } from '../documents/table/paste'
export { readTableDocument, writeTableDocument } from '../formats/own/table-document'
export { readFormulaFile, readFormulaText } from '../formats/vectors/formula-file'
