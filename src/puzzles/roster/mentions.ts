import { mapList, withFields } from '../mentions'
import type { MentionMap } from '../references'
import type { Roster } from './schema'

/** Maps the shifts and roles that the grids mention. A cell goes with what it is about. */
export function mapGrids(roster: Roster, map: MentionMap): Roster {
  const mapCells = <Cell extends { shift?: string; role?: string }>(cells?: Cell[]): Cell[] | undefined =>
    cells &&
    mapList(cells, (cell) =>
      withFields(cell, [
        ['shift', cell.shift && map('shift', cell.shift)],
        ['role', cell.role && map('skill', cell.role)],
      ]),
    )
  const people = mapList(roster.people, (person) =>
    withFields(person, [
      ['before', mapCells(person.before)],
      ['requests', mapCells(person.requests)],
    ]),
  )
  return withFields(roster, [
    ['people', people],
    ['cover', mapCells(roster.cover)],
  ]) as Roster
}
