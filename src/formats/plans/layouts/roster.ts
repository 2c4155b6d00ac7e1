import type { Roster } from '../../../puzzles/roster/schema'
import type { Layout } from '../draft'
import { turned } from '../lines'
import { readRosterGrid } from './roster-grid'
import { readRosterList } from './roster-list'
import { RosterReading } from './roster-reading'

export const rosterLayouts = (roster: Roster): Layout[] =>
  roster.people.length === 0
    ? []
    : [
        (lines, draft) => readRosterList(lines, new RosterReading(roster, draft)),
        (lines, draft) => readRosterGrid(lines, new RosterReading(roster, draft), lines),
        (lines, draft) => readRosterGrid(turned(lines), new RosterReading(roster, draft), lines),
      ]
