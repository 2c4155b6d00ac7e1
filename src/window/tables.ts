// Spreadsheets on their way into a puzzle.
export { changesIn, dismissRemarks, importSheets, withRemarksKept } from '../documents/puzzle/import'
export type { DateOrder } from '../formats/spreadsheet/dates'
export { SEPARATORS } from '../formats/spreadsheet/delimited'
export { isLength, readEntry } from '../formats/spreadsheet/entries'
export { MAX_HEADING_ROW } from '../formats/spreadsheet/heading-row'
export { importAsNew, type Import, type Step } from '../formats/spreadsheet/import-parts'
export {
  gridKind,
  isTableKind,
  meaningsOf,
  openableKinds,
  tableKinds,
  type TableKind,
} from '../formats/spreadsheet/kinds'
export type { Layout } from '../formats/spreadsheet/layout'
export { isColour } from '../formats/spreadsheet/marks'
export { formOfParts, proposeFor, proposeNew, withKind, type Part } from '../formats/spreadsheet/parts'
export { obstacleIn } from '../formats/spreadsheet/read-table'
export type { Absence, Answers, NameAnswer, Question, Reading } from '../formats/spreadsheet/reading'
export { cellAt, columnLetters, filledCells, widthOf, type Row } from '../formats/spreadsheet/sheet'
export { readSheets } from '../formats/spreadsheet/sheet-file'
