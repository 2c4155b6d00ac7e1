// What the layouts of a roster have in common: its people, days and duties, as a table spells them.
import type { Shown } from '../../../puzzles/form'
import { finderOf, type NameFinder } from '../../../puzzles/kept/name-finder'
import { datesOf, dayLabel } from '../../../puzzles/roster/calendar'
import type { Roster } from '../../../puzzles/roster/schema'
import { OFF, postsOf } from '../../../puzzles/roster/shifts'
import { ifReadable } from '../../../puzzles/schedule/clock'
import { counted, listed, listedBriefly } from '../../../words'
import { quoted } from '../../spreadsheet/sheet'
import { DateFinder } from '../dates'
import { namesIn, type Draft } from '../draft'
import { remembering, type Cell } from '../lines'

export class RosterReading {
  readonly people: NameFinder
  readonly posts: NameFinder
  readonly days: DateFinder
  private readonly strayDates = new Map<string, Cell>()

  constructor(
    readonly roster: Roster,
    readonly draft: Draft,
  ) {
    this.people = finderOf(roster.people)
    this.posts = finderOf(postsOf(roster.shifts))
    this.days = new DateFinder(datesOf(roster))
  }

  /** A post or "off", if the text is either. */
  readonly dutyIn = remembering(
    (text) => ifReadable(() => this.draft.valueIn(0, { text, line: 0, column: 0 })) ?? undefined,
  )

  readonly isPost = (text: string): boolean => (this.dutyIn(text) ?? OFF) !== OFF

  /** Also as a staff list has it: "Okafor, Amara". It is -1 for a stranger. */
  readonly personIn = remembering((text) => {
    const place = this.people.placeOf(text)
    return place >= 0 ? place : this.people.placeOf(text.replace(/^([^,]+), ?([^,]+)$/, '$2 $1'))
  })

  readonly isPerson = (text: string): boolean => this.personIn(text) >= 0

  /** An empty cell is a day off. */
  dutyAt(cell: Cell): Shown {
    const duty = cell.text === '' ? OFF : (this.dutyIn(cell.text) ?? this.draft.valueIn(0, cell) ?? OFF)
    const rivals = this.rivalsOf(cell.text)
    if (rivals.length > 0)
      this.draft.remark(`${quoted(cell.text)} is read as ${duty}, and not as ${listed(rivals, 'or')}`, cell)
    return duty
  }

  /** Those whom a cell names. Strangers are remarked on. */
  peopleAt(cell: Cell): number[] {
    const names =
      this.isPerson(cell.text) && !cell.text.includes('\n') ? [cell.text] : namesIn(cell.text, this.people)
    return names.flatMap((text) => {
      if (this.isPerson(text)) return this.personIn(text)
      if (!/^[-–—]*$/.test(text)) this.draft.leaveOut('person', { ...cell, text }, this.people)
      return []
    })
  }

  /** -1 for a date outside the roster, which is remarked on at the end. */
  dayOf(date: string, cell: Cell): number {
    const day = this.days.placeOf(date)
    if (day < 0 && !this.strayDates.has(date)) this.strayDates.set(date, cell)
    return day
  }

  set(person: number, day: number, duty: Shown, cell: Cell): void {
    this.draft.set(person * this.roster.days + day, duty, cell)
  }

  /** Whoever has no duty on one of these days yet is off. */
  setRestOff(people: Iterable<number>, days: readonly number[]): void {
    for (const person of people)
      for (const day of days) this.draft.values[person * this.roster.days + day] ??= OFF
  }

  remarkOnStrayDates(): void {
    const [first] = this.strayDates.values()
    const labels = listedBriefly([...this.strayDates.keys()].map(dayLabel))
    if (first)
      this.draft.remark(
        `${counted(this.strayDates.size, 'date is', 'dates are')} left out, being outside the roster: ${labels}`,
        first,
      )
  }

  /** The other posts for which a short code could stand. */
  private readonly rivalsOf = remembering((text) =>
    this.posts.has(text) ? [] : this.posts.shortenedTo(text).filter((name) => name !== this.dutyIn(text)),
  )
}
