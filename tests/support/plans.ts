import type { Shown } from '@engine/puzzles/form'
import { newPuzzle, type Puzzle } from '@engine/puzzles/forms'
import { shownValue, translate } from '@engine/puzzles/translate'
import ICAL from 'ical.js'

export const AWKWARD_NAMES = ['=SUM(1)', '007', 'Zoë, <b> & "Co"; a\\b']
const DUTIES = ['Early', 'off', 'Night', 'Late', 'off']

/** A made-up roster, in which `dutyOf` says who does what. */
export function wardPlan(people: number, days: number) {
  const names = Array.from({ length: people }, (_, at) => AWKWARD_NAMES[at] ?? `Nurse number ${at}`)
  const puzzle = newPuzzle('roster', {
    title: 'Ward 7',
    start: '2027-01-01',
    days,
    people: names.map((name) => ({ name })),
    shifts: [
      { name: 'Early', start: '06:00', end: '14:00' },
      { name: 'Late', start: '14:00', end: '22:00' },
      { name: 'Night', start: '22:00', end: '06:00' },
    ],
  })
  const dutyOf = (person: number, day: number) => DUTIES[(person + day * (1 + (person % 3))) % DUTIES.length]
  const values = names.flatMap((_, person) => Array.from({ length: days }, (_, day) => dutyOf(person, day)))
  return { puzzle, values, names, dutyOf }
}

const cellsOf = (puzzle: Puzzle) => translate(puzzle).csp.variables.filter(({ isHelper }) => !isHelper)

/** The cells that are not named are empty. */
export function planOf(puzzle: Puzzle, given: Record<string, Shown>) {
  const names = cellsOf(puzzle).map(({ name }) => name)
  const stray = Object.keys(given).find((name) => !names.includes(name))
  if (stray) throw new Error(`"${stray}" is none of ${names.join(', ')}`)
  return { puzzle, values: names.map((name) => given[name] ?? '') }
}

/** Every cell has its first value, whatever the rules say. */
export const anyPlanOf = (puzzle: Puzzle) => ({
  puzzle,
  values: cellsOf(puzzle).map((cell) => shownValue(cell, cell.domain[0][0])),
})

/** As an independent parser reads them. A floating time has no "Z". */
export function eventsIn(text: string) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((component) => {
    const event = new ICAL.Event(component)
    const starts: string[] = []
    for (let next, times = event.iterator(); (next = times.next());) starts.push(next.toString())
    const { uid, summary, location, description, sequence } = event
    const line = `${event.startDate} ${event.endDate} ${summary}`
    return { uid, line, location, description, sequence, starts }
  })
}
