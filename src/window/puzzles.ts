// The forms: their edits, rules and pictures.
export { carriedColumns, clearCarried, setCarried } from '../documents/puzzle/carried'
export {
  drawCage,
  drawRegion,
  drawSign,
  erasableAt,
  erase,
  hasDiagonals,
  toggleDiagonals,
} from '../documents/puzzle/drawn-rules'
export type { Edited } from '../documents/puzzle/edit'
export {
  addVertex,
  moveVertex,
  removeVertex,
  renameVertex,
  toggleEdge,
  withSpots,
} from '../documents/puzzle/graph'
export { pickWeekday, setAway, setGiven, setGivens, setUnavailable } from '../documents/puzzle/grids'
export { isAbsent, weekdayNameOf } from '../puzzles/roster/absence'
export { namesIn } from '../documents/puzzle/name-runs'
export { nextPeriodOf } from '../documents/puzzle/next-period'
export { pasteIntoGrid } from '../documents/puzzle/paste-grid'
export { removePin, setPin, shownPins, switchPin } from '../documents/puzzle/pins'
export {
  coverGrid,
  headingOf,
  previousGrid,
  requestGrid,
  type DayGrid,
} from '../documents/puzzle/roster-grids'
export { addRow, addRows, moveRow, removeRow, setCell } from '../documents/puzzle/rows'
export {
  addRule,
  drop,
  makeWish,
  makeWishes,
  withRulesAsWishes,
  removeException,
  removeRule,
  setBlank,
  setCosting,
  setWeight,
  switchRule,
} from '../documents/puzzle/rules'
export { setEncoding, setSetting, setTitle } from '../documents/puzzle/settings'
export { renameTag } from '../documents/puzzle/tags'
export { readSudoku } from '../formats/sudoku-reader'
export { groupBy } from '../group-by'
export { edgeId } from '../puzzles/colouring/colouring'
export { consecutive, scaleOf, type Entry, type Form, type Shown, type Table } from '../puzzles/form'
export { formOf, forms, starterOf, type FormName, type Puzzle, type PuzzleOf } from '../puzzles/forms'
export {
  GRAPH_HEIGHT,
  GRAPH_WIDTH,
  MAX_DRAWN_EDGES,
  MAX_DRAWN_VERTICES,
  radiusFor,
  spotsOf,
  type Spot,
} from '../puzzles/graph-layout'
export { remarksOnSwitches } from '../puzzles/in-force'
export { rowsIn, tagsInEntry } from '../puzzles/mentions'
export {
  DRAWN_CELL,
  tableOf,
  type BoardDrawing,
  type GanttPicture,
  type GraphLayout,
  type GraphPicture,
  type GridCell,
  type GridPicture,
  type Picture,
} from '../puzzles/picture'
export type { ShownPin } from '../puzzles/pins'
export { recordMaker } from '../puzzles/records'
export { impliedId, refText, type Ref } from '../puzzles/references'
export { remarksOnData } from '../puzzles/remarks'
export { addDays, datesOf, dayLabel, isDate, isWeekend, weekdays } from '../puzzles/roster/calendar'
export { withinRange } from '../puzzles/rules/cases'
export { refsIn, type Blank, type Field, type Rule } from '../puzzles/rules/fields'
export type { NameLists } from '../puzzles/rules/name-list'
export { exampleOf } from '../puzzles/rules/new-rule'
export { caseSentence, namesText, piecesOf, sentenceOf } from '../puzzles/rules/sentence'
export { PRIORITIES, type Costing, type Scale, type Wish } from '../puzzles/rules/wish'
export { shortCodes } from '../puzzles/short-codes'
export { folded } from '../puzzles/spellings'
export { allCells, cellName, cellsOfRule, type Cell } from '../puzzles/sudoku/cells'
export { drawingOf } from '../puzzles/sudoku/drawing'
export { blockOf, givenId } from '../puzzles/sudoku/sudoku'
export type { ColumnTotal, Totals } from '../puzzles/totals'
