import { consecutive } from '../../puzzles/form'
import type { Groups } from '../../puzzles/groups/schema'
import { listed } from '../../words'
import type { Plan } from '../plan'
import { listTable } from '../table'
import { datesIn, datesQuestion, timesIn, timesQuestion, type Term } from '../term'
import type { Circulation, OwnPage, PlanEvent } from './circulation'

const isByPerson = (view: string | undefined): boolean => view === 'By person'
const readersOf = ({ people, groups }: Groups, view: string | undefined): { id: string; name: string }[] =>
  isByPerson(view) ? people : groups

/** A group in one round, as a reader sees it. Someone who is in no group has no name for it. */
interface Meeting {
  group: string
  others: string[]
}

/** By reader and round. */
function meetingsOf({ puzzle, values, view }: Plan<Groups>): Meeting[][] {
  const { people, rounds } = puzzle
  const groupOf = (person: number, round: number): string => String(values[person * rounds + round] ?? '')
  return readersOf(puzzle, view).map((reader, at) =>
    consecutive(rounds).map((round) => {
      const group = isByPerson(view) ? groupOf(at, round) : reader.name
      const others = people.filter(
        (one, person) => group && one !== reader && groupOf(person, round) === group,
      )
      return { group, others: others.map(({ name }) => name) }
    }),
  )
}

const roundName = ({ rounds }: Groups, round: number): string => (rounds > 1 ? `Round ${round + 1}` : '')

function pagesOf(plan: Plan<Groups>): OwnPage[] {
  const { puzzle, view } = plan
  const readers = readersOf(puzzle, view)
  return meetingsOf(plan).map((meetings, at) => {
    const reader = readers[at].name
    if (isByPerson(view)) {
      const lines = meetings.map(({ group, others }) => [group, others.join(', ')])
      const rows = meetings.map((_, round) => ({ text: roundName(puzzle, round) }))
      return { reader, table: { ...listTable(['Group', 'With'], lines), rows } }
    }
    const size = Math.max(...meetings.map(({ others }) => others.length))
    const lines = consecutive(size).map((member) => meetings.map(({ others }) => others[member] ?? ''))
    const headings = meetings.map((_, round) => roundName(puzzle, round) || 'Members')
    return { reader, table: listTable(headings, lines) }
  })
}

function eventsOf(plan: Plan<Groups>, term: Term): PlanEvent[] {
  const { puzzle, view } = plan
  const readers = readersOf(puzzle, view)
  const dates = datesIn(term, puzzle.rounds)
  const hours = term.times?.trim() ? timesIn(term, puzzle.rounds) : []
  return meetingsOf(plan).flatMap((meetings, at) =>
    meetings.flatMap(({ group, others }, round): PlanEvent[] => {
      if (isByPerson(view) ? !group : others.length === 0) return []
      const { id, name } = readers[at]
      return [
        {
          identity: [isByPerson(view), id, round, dates[0]],
          readers: [name],
          title: group,
          fullTitle: isByPerson(view) ? `${name}: ${group}` : `${group}: ${listed(others)}`,
          detail: listed(others),
          date: dates[round],
          minutes: hours[round],
        },
      ]
    }),
  )
}

export const groups: Circulation<Groups> = {
  nounOf: (view) => (isByPerson(view) ? 'person' : 'group'),
  readersOf: (puzzle, view) => readersOf(puzzle, view).map(({ name }) => name),
  pagesOf,
  questionsOf: ({ rounds }) => [
    datesQuestion(rounds, 'round'),
    { ...timesQuestion(rounds, 'round'), isOptional: true },
  ],
  eventsOf,
}
