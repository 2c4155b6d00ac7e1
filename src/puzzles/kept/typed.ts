// What someone types in one cell of a plan, turned into the value that it stands for.
import { highest, lowest } from '../../csp/domain'
import type { Variable } from '../../csp/model'
import { InputError } from '../../fault'
import { listed, listedBriefly } from '../../words'
import type { Shown } from '../form'
import type { Puzzle } from '../forms'
import type { Roster } from '../roster/schema'
import { OFF, postsOf, timesOf } from '../roster/shifts'
import type { Calendar } from '../schedule/calendar'
import { Clock, isNumber } from '../schedule/clock'
import { DAY, momentLabel, readMoment, savedMoment } from '../schedule/dates'
import { shortCodes } from '../short-codes'
import { folded, isSlipOf, nearestName } from '../spellings'
import { readable } from './readable'
import { NameFinder } from './name-finder'

const NO_SHIFT =
  /^([-–—./]+|[x×0]|(day |rest )?off|rest( day)?|r\/?d|d\/?o|free|none|away|absent|unavailable|n\/a|hol(iday)?s?|(\w+ )?leave|a\/?l|vacation|pto|sick|ill)$/
const HOURS = /^(\d\d?)(?:[:.]?(\d\d))? ?(?:[-–]|to) ?(\d\d?)(?:[:.]?(\d\d))?$/
const YES = /^(t(rue)?|y(es)?|1|x|✓|✔)$/
const NO = /^(f(alse)?|no?|0|-|✗|✘)$/

/** Empty text empties the cell. */
export const valueTyped = (puzzle: Puzzle, variable: Variable, text: string): Shown | null =>
  new TypedValues(puzzle).read(variable, text)

/** For many cells of one puzzle, which share their lists of names. */
export class TypedValues {
  private readonly finders = new Map<readonly string[], NameFinder>()
  private readonly calendar?: Calendar

  constructor(private readonly puzzle: Puzzle) {
    if (puzzle.form === 'schedule') this.calendar = Clock.lenient(puzzle).calendar
  }

  read(variable: Variable, typed: string): Shown | null {
    const { puzzle, calendar } = this
    const text = typed.trim()
    if (text === '') return null
    if (calendar && puzzle.form === 'schedule' && variable.index < puzzle.tasks.length)
      return startIn(text, calendar)
    if (variable.valueNames) return this.nameIn(typed, variable.valueNames)
    return variable.isBoolean ? truthIn(text) : this.numberIn(text, variable)
  }

  private nameIn(typed: string, names: readonly string[]): string {
    const finder = this.finders.get(names) ?? new NameFinder(names)
    this.finders.set(names, finder)
    const text = typed.trim()
    const name = finder.find(typed) ?? (this.puzzle.form === 'roster' ? dutyIn(text, this.puzzle) : undefined)
    if (name !== undefined) return name
    const meant = finder.shortenedTo(text)
    if (meant.length === 1) return meant[0]
    if (meant.length > 1 && meant.length <= 4)
      throw new InputError(`"${text}" could be ${listed(meant.map(readable), 'or')}`)
    const nearest =
      meant.length === 0 ? (nearestName(text, names) ?? names.find((one) => isSlipOf(text, one))) : undefined
    const advice = nearest
      ? `did you mean "${readable(nearest)}"?`
      : `the choices are ${listedBriefly((meant.length > 0 ? meant : names).map(readable), 8)}`
    throw new InputError(`"${text}" ${meant.length > 0 ? 'is not enough' : 'is not known here'}; ${advice}`)
  }

  private numberIn(text: string, { domain }: Variable): number {
    const digits = folded(text).replace('−', '-')
    if (!/^[-+]?\d{1,15}$/.test(digits)) throw new InputError(`"${text}" is not a whole number`)
    // A schedule's horizon grows to fit its plan.
    const isOpen = this.puzzle.form === 'schedule'
    const [number, least, most] = [Number(digits), lowest(domain), highest(domain)]
    if (isOpen && number < 0) throw new InputError(`${text} is before the schedule starts, at 0`)
    if (!isOpen && (number < least || number > most))
      throw new InputError(`this cell takes ${least === most ? least : `${least} to ${most}`}, not ${text}`)
    return number
  }
}

/** A shift by its hours or by the code that a narrow cell shows for it, or one of the many words for having none. */
function dutyIn(text: string, { shifts }: Roster): string | undefined {
  const posts = postsOf(shifts)
  const codes = shortCodes([...posts.map(({ name }) => name), 'away'])
  const coded = codes.findIndex((code) => folded(code) === folded(text))
  if (coded >= 0) return posts.at(coded)?.name ?? OFF
  if (NO_SHIFT.test(folded(text))) return OFF
  const [, fromHour, fromMinute = 0, toHour, toMinute = 0] = HOURS.exec(text) ?? []
  const timed = posts.filter(({ shift }) => {
    const times = timesOf(shifts[shift])
    const isAt = (time: number, hour: string, minute: string | number): boolean =>
      time % DAY === (60 * Number(hour) + Number(minute)) % DAY
    return times && isAt(times.from, fromHour, fromMinute) && isAt(times.to, toHour, toMinute)
  })
  return timed.length === 1 ? timed[0].name : undefined
}

function truthIn(text: string): boolean {
  if (YES.test(folded(text))) return true
  if (NO.test(folded(text))) return false
  throw new InputError(`"${text}" is neither true nor false`)
}

/** A date alone stands for the start of that working day. */
function startIn(text: string, calendar: Calendar): string {
  if (isNumber(text)) throw new InputError(`"${text}" is not a date such as 8 Jan or 2027-01-08`)
  const { day = calendar.dayAt(0), minute: written } = readMoment(text, calendar.start)
  // Where time is counted in days, a time of day says nothing.
  const minute = calendar.step === DAY ? undefined : written
  const start = calendar.startOf(calendar.timeFrom({ day, minute }))
  if (start.day === day && (minute === undefined || start.minute === minute)) return savedMoment(start)
  throw new InputError(
    `no work can start at "${text}"; the next working time is ${momentLabel(start, calendar.start)}`,
  )
}
