// The cells of a roster, and the tests on them from which every rule is built.
//
// A `day` is a position among the roster's dates. An `offset` counts calendar days from the first of them, so it
// also reaches days that are passed over and days of the previous roster.
import { COST } from '../../csp/budget'
import { compare, member, not, sum, truth, type CspBuilder } from '../../csp/build'
import { domainOf } from '../../csp/domain'
import type { Constraint, Term, Variable } from '../../csp/model'
import { InputError } from '../../fault'
import { counted } from '../../words'
import { consecutive } from '../form'
import type { Asked } from '../rules/wish'
import { addDays, datesOf, daysBetween, isPlanned, mondaysOf } from './calendar'
import type { Roster } from './schema'
import { OFF, postsOf, type Post } from './shifts'

/** In place of a shift's position. */
const NO_SHIFT = -1

export class Plan {
  readonly dates: string[]
  readonly posts: Post[]
  readonly people: number[]
  readonly days: number[]
  readonly shifts: number[]
  /** By day. */
  readonly offsets: number[]
  /** The offset of each week's Monday. */
  readonly mondays: number[]
  /** By person and day: 0 for off, or one more than the position of the post. */
  readonly cells: Variable[][]
  private readonly daysByOffset: Map<number, number>
  /** By person and offset, the shift of each earlier day that is known. */
  private readonly past: Map<number, number>[]
  private readonly away: Set<string>[]
  /** Whether each of the seven days from the first is a day of the week that is planned. */
  private readonly pattern: boolean[]
  private readonly tests = new Map<string, Constraint>()
  private readonly loads = new Map<string, Term>()
  private readonly truths = new Map<Constraint, Term>()

  constructor(
    readonly roster: Roster,
    csp: CspBuilder,
  ) {
    const { people, shifts } = roster
    const dates = (this.dates = datesOf(roster))
    this.posts = postsOf(shifts)
    this.people = [...people.keys()]
    this.days = [...dates.keys()]
    this.shifts = [...shifts.keys()]
    this.offsets = dates.map((date) => this.offsetOf(date))
    this.mondays = mondaysOf(dates).map((date) => this.offsetOf(date))
    this.daysByOffset = new Map(this.offsets.map((offset, day) => [offset, day]))
    this.pattern = consecutive(7).map((offset) => isPlanned(roster, addDays(dates[0], offset)))
    this.away = people.map(({ away }) => new Set(away))
    this.past = people.map(({ before = [] }, person) => {
      const earlier = before.filter(({ day }) => day < dates[0])
      return new Map(
        earlier.map(({ day, shift }) => [
          this.offsetOf(day),
          shift === undefined ? NO_SHIFT : this.shiftWithId(shift, `people:${person}`),
        ]),
      )
    })
    csp.budget.expect(
      people.length * dates.length * (COST.cell + this.posts.length * COST.node),
      `${counted(people.length, 'person', 'people')} on ${counted(dates.length, 'day')} with ${counted(shifts.length, 'shift')} make`,
    )
    const valueNames = valueNamesOf(this.posts)
    this.cells = people.map(({ name }) => dates.map((date) => csp.named(`${name} ${date}`, valueNames)))
  }

  /** `element` is what a complaint points at. */
  shiftWithId(id: string, element?: string): number {
    const shift = this.roster.shifts.findIndex((one) => one.id === id)
    if (shift < 0) throw new InputError(`there is no shift "${id}"`, element ? { element } : {})
    return shift
  }

  offsetOf(date: string): number {
    return daysBetween(this.dates[0], date)
  }

  dayAt(offset: number): number | undefined {
    return this.daysByOffset.get(offset)
  }

  /** Whether it falls on a day of the week on which nobody works. */
  isPassedOver(offset: number): boolean {
    return !this.pattern[((offset % 7) + 7) % 7]
  }

  isOnLeave(person: number, day: number): boolean {
    return this.away[person].has(this.dates[day])
  }

  postsIn(shifts: readonly number[]): number[] {
    return [...this.posts.keys()].filter((post) => shifts.includes(this.posts[post].shift))
  }

  /** The same test is always the same object, so that it is encoded and evaluated once. */
  fills(person: number, day: number, posts: readonly number[]): Constraint {
    const cell = this.cells[person][day]
    const key = `${cell.index} ${posts.join()}`
    let test = this.tests.get(key)
    if (test === undefined) {
      if (posts.length === this.posts.length) test = compare(cell, '!=', 0)
      else if (posts.length === 1) test = compare(cell, '=', posts[0] + 1)
      else test = member(cell, domainOf(posts.map((post) => post + 1)))
      this.tests.set(key, test)
    }
    return test
  }

  works(person: number, day: number, shifts: readonly number[] = this.shifts): Constraint {
    return this.fills(person, day, this.postsIn(shifts))
  }

  truthOf(test: Constraint): Term {
    const term = this.truths.get(test) ?? truth(test)
    this.truths.set(test, term)
    return term
  }

  /** On how many of the days they fill one of the posts. */
  loadOf(person: number, days: readonly number[], posts: readonly number[]): Term {
    const key = `${person} ${days.join()} ${posts.join()}`
    const load = this.loads.get(key) ?? sum(days.map((day) => this.truthOf(this.fills(person, day, posts))))
    this.loads.set(key, load)
    return load
  }

  /** The shift that was worked on an earlier day, as far as is known. */
  shiftBefore(person: number, offset: number): number | undefined {
    const shift = this.past[person].get(offset)
    return shift === NO_SHIFT ? undefined : shift
  }

  /** They work one of the shifts. False of a day of which nothing is known. */
  worksAt(person: number, offset: number, shifts: readonly number[] = this.shifts): Constraint {
    const day = this.dayAt(offset)
    if (day !== undefined) return this.works(person, day, shifts)
    return shifts.includes(this.shiftBefore(person, offset) ?? NO_SHIFT)
  }

  /** They work none of the shifts. This too is false of a day of which nothing is known. */
  skipsAt(person: number, offset: number, shifts: readonly number[] = this.shifts): Constraint {
    const isKnown =
      this.daysByOffset.has(offset) || this.past[person].has(offset) || this.isPassedOver(offset)
    return isKnown && not(this.worksAt(person, offset, shifts))
  }

  /** Asks something of each calendar day from `lead` days before the first, and files it under the roster's days. */
  byDay(lead: number, ask: (offset: number) => Asked[]): Asked[][] {
    return this.offsets.map((offset, day) => {
      const first = day === 0 ? -lead : offset
      return consecutive((this.offsets[day + 1] ?? offset + 1) - first, first).flatMap(ask)
    })
  }
}

function valueNamesOf(posts: readonly Post[]): string[] {
  const names = [OFF]
  for (const { name, shift } of posts) {
    const clash = name === OFF ? `"${OFF}" means no shift` : `"${name}" is both a shift and a role`
    if (names.includes(name))
      throw new InputError(`${clash}; call this one something else`, { element: `shifts:${shift}` })
    names.push(name)
  }
  return names
}
