import type { Puzzle } from '../../../puzzles/forms'
import type { Layout } from '../draft'
import { logicGridLayout, queensLayout, sudokuLayout } from './boards'
import { fixturesLayouts } from './fixtures'
import { generalLayout } from './general'
import { groupsLayouts } from './groups'
import { namesAcross, namesDown } from './named-cells'
import { rosterLayouts } from './roster'
import { scheduleLayout } from './schedule'
import { timetableLayout } from './timetable'

/** In the order in which they are tried. */
export const layoutsOf = (puzzle: Puzzle): Layout[] => [namesAcross, ...ownLayoutsOf(puzzle), namesDown]

function ownLayoutsOf(puzzle: Puzzle): Layout[] {
  switch (puzzle.form) {
    case 'roster':
      return rosterLayouts(puzzle)
    case 'timetable':
      return [timetableLayout(puzzle)]
    case 'schedule':
      return [scheduleLayout(puzzle)]
    case 'groups':
      return groupsLayouts(puzzle)
    case 'fixtures':
      return fixturesLayouts(puzzle)
    case 'sudoku':
      return [sudokuLayout(puzzle.size)]
    case 'queens':
      return [queensLayout(puzzle.size)]
    case 'logic-grid':
      return [logicGridLayout(puzzle)]
    case 'general':
      return [generalLayout(puzzle)]
    default:
      return []
  }
}

export function whatIsExpected(puzzle: Puzzle): string {
  switch (puzzle.form) {
    case 'roster':
      return `its people or shifts along one side and its dates, from ${puzzle.start}, along the other, or lines of name, date and shift`
    case 'timetable':
      return 'its days along the top and a row for each period, such as "7A · 1"'
    case 'schedule':
      return 'a line for each of its tasks, and a column "Start"'
    case 'groups':
      return 'its people with their groups beside them, or its groups with their members'
    case 'fixtures':
      return 'a line for each match, with its round or date, its home team and its away team'
    case 'sudoku':
    case 'queens':
      return `a board of ${puzzle.size} rows and columns`
    case 'logic-grid':
      return 'a row for each category, with its items in their places'
    default:
      return 'the names of its cells, each with its value'
  }
}
