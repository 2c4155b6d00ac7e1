import { InputError } from '../../fault'
import { playedIn } from '../../puzzles/fixtures/picture'
import type { Fixtures } from '../../puzzles/fixtures/schema'
import { cellsOf, matchesOf, roundCountOf, roundDatesOf } from '../../puzzles/fixtures/season'
import { consecutive } from '../../puzzles/form'
import type { Plan } from '../plan'
import { listTable } from '../table'
import { fullDayLabel, type Circulation, type OwnPage, type PlanEvent } from './circulation'

function pagesOf({ puzzle, values }: Plan<Fixtures>): OwnPage[] {
  const { teams } = puzzle
  const [dates, played] = [roundDatesOf(puzzle), playedIn(puzzle, values)]
  const hasVenues = teams.some(({ venue }) => venue)
  const headings = [
    'Round',
    ...(dates[0] ? ['Date'] : []),
    'Against',
    'Where',
    ...(hasVenues ? ['Venue'] : []),
  ]
  return teams.map(({ name }, team) => {
    const own = played.filter(({ home, away }) => home === team || away === team)
    const lines = consecutive(roundCountOf(puzzle)).flatMap((round) => {
      const when = [round + 1, ...(dates[round] ? [fullDayLabel(dates[round])] : [])]
      const matches = own
        .filter((match) => match.round === round)
        .map(({ home, away }) => [
          teams[home === team ? away : home].name,
          home === team ? 'home' : 'away',
          teams[home].venue,
        ])
      return (matches.length > 0 ? matches : [['(bye)', '', '']]).map((match) =>
        [...when, ...match].slice(0, headings.length),
      )
    })
    return { reader: name, table: listTable(headings, lines) }
  })
}

function eventsOf({ puzzle, values }: Plan<Fixtures>): PlanEvent[] {
  const { teams } = puzzle
  const [dates, matches] = [roundDatesOf(puzzle), matchesOf(puzzle)]
  if (dates.length === 0) throw new InputError('a calendar needs dates; set "First date"')
  return playedIn(puzzle, values).flatMap(({ round, home, away }, match): PlanEvent[] => {
    if (round < 0) return []
    const readers = [teams[home].name, teams[away].name]
    // With the first date, so that the next season does not replace this one.
    const identity = [cellsOf(puzzle, matches[match])[0], dates[0]]
    const words = { title: readers.join(' v '), place: teams[home].venue, detail: `Round ${round + 1}` }
    return [{ identity, readers, ...words, date: dates[round] }]
  })
}

const HOME_AND_AWAY = [
  { name: 'v', detail: 'plays at home', tone: 1 },
  { name: 'at', detail: 'plays away' },
]

export const fixtures: Circulation<Fixtures> = {
  nounOf: () => 'team',
  readersOf: ({ teams }) => teams.map(({ name }) => name),
  datesOf: ({ puzzle }) => roundDatesOf(puzzle),
  enrich: (table, { view }) => (view === 'By team' ? { ...table, legend: HOME_AND_AWAY } : table),
  pagesOf,
  eventsOf,
}
