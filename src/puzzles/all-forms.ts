// One line for each form, under the name that its files give as their "form".
export { colouring } from './colouring/colouring'
export { general } from './general/general'
export { logicGrid as 'logic-grid' } from './logic-grid/logic-grid'
export { queens } from './queens/queens'
export { roster } from './roster/roster'
export { schedule } from './schedule/schedule'
export { sudoku } from './sudoku/sudoku'
export { timetable } from './timetable/timetable'
