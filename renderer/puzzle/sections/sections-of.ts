import { formOf, type Puzzle } from '@engine/window/puzzles'
import { rosterSections } from '../roster/roster-sections'
import { rulesSection, tableSection, type Section } from './section'

/** One for each table, and one for the rules. A roster has grids between them. */
export function sectionsOf(puzzle: Puzzle): Section[] {
  const tables = formOf(puzzle).tables.map(tableSection)
  return [...(puzzle.form === 'roster' ? rosterSections(tables) : tables), rulesSection]
}
