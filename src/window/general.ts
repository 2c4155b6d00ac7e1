// The general form's tables of data, and its syntax guide.
export {
  addDataTable,
  removeDataTable,
  removeStrayCells,
  setDataCells,
  setDataLayout,
  setDataNames,
} from '../documents/puzzle/data-tables'
export { addPastedTable, pastedGrid, proposedNames, type PastedNames } from '../documents/puzzle/pasted-data'
export { cellReader, headingsOf, membersBySet, strayInWords } from '../puzzles/general/data'
export { GUIDE } from '../puzzles/general/guide'
export { EMPTY_MEANINGS, type DataTable, type General } from '../puzzles/general/schema'
export { listedBriefly } from '../puzzles/rules/sentence'
