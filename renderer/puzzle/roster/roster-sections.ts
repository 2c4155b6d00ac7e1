import { h } from 'vue'
import { datesOf, isAbsent, type PuzzleOf } from '@engine/window/puzzles'
import FormSettings from '../FormSettings.vue'
import type { Section } from '../sections/section'
import AvailabilityGrid from './AvailabilityGrid.vue'
import CoverGrid from './CoverGrid.vue'
import PreviousGrid from './PreviousGrid.vue'
import RequestGrid from './RequestGrid.vue'

type Roster = PuzzleOf<'roster'>
type RosterSection = Section<Roster>

/** The filled cells of a grid. A person with none makes no difference to it. */
const cellsOf = (
  { people }: Roster,
  key: 'away' | 'unavailable' | 'before' | 'requests' | 'carried',
): unknown[] => people.flatMap((person) => person[key]?.map((cell) => [person.id, cell]) ?? [])

const dates: RosterSection = {
  title: 'Dates',
  view: ({ puzzle }) => [h(FormSettings), h(PreviousGrid, { puzzle })],
  count: ({ days }) => days,
  dataOf: (roster) => [
    roster.start,
    roster.days,
    roster.weekdays,
    cellsOf(roster, 'before'),
    cellsOf(roster, 'carried'),
  ],
  hasSettings: true,
}

const daysAway: RosterSection = {
  title: 'Days away',
  view: ({ puzzle }) => h(AvailabilityGrid, { puzzle }),
  count(roster) {
    const days = datesOf(roster)
    return roster.people
      .filter(({ away, unavailable }) => away.length > 0 || unavailable?.length)
      .reduce((sum, person) => sum + days.filter((day) => isAbsent(person, day)).length, 0)
  },
  dataOf: (roster) => [cellsOf(roster, 'away'), cellsOf(roster, 'unavailable')],
}

const requests: RosterSection = {
  title: 'Requests',
  view: ({ puzzle }) => h(RequestGrid, { puzzle }),
  count: (roster) => cellsOf(roster, 'requests').length,
  dataOf: (roster) => cellsOf(roster, 'requests'),
}

export const rosterSections = ([people, shifts]: RosterSection[]): RosterSection[] => [
  people,
  {
    ...shifts,
    view: ({ puzzle }) => [shifts.view({ puzzle }), h(CoverGrid, { puzzle })],
    dataOf: (roster) => [shifts.dataOf(roster), roster.cover],
  },
  dates,
  daysAway,
  requests,
]
