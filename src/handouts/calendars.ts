// A plan as iCalendar files (RFC 5545). Times are floating: they mean the clock on the wall, wherever that is.
import { strToU8, zipSync } from 'fflate'
import ical, { escape, ICalEventRepeatingFreq, type ICalEventData } from 'ical-generator'
import { InputError } from '../fault'
import { formOf, type Puzzle } from '../puzzles/forms'
import { listed, listedBriefly } from '../words'
import { circulationOf, titleOf, viewOf } from './contents'
import type { Circulation, PlanEvent } from './forms/circulation'
import type { Plan } from './plan'
import type { Term } from './term'

const MINUTE = 60_000
const DAY = 1440 * MINUTE
/** Revisions are numbered by the seconds since then, so that a later file wins over an earlier one. */
const FIRST_REVISION = Date.UTC(2025, 0)

export interface Issue {
  term: Term
  /** When it is written, in milliseconds since 1970. Nothing else differs between two files of one plan. */
  stamp: number
}

function circulationFor(puzzle: Puzzle): Circulation<Puzzle> {
  const circulation = circulationOf(puzzle)
  if (circulation) return circulation
  throw new InputError('only a roster, timetable, schedule, groups or fixtures can be written as a calendar')
}

/** FNV-1a, of 64 bits. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of strToU8(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  return hash.toString(16).padStart(16, '0')
}

const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

function calendarText(puzzle: Puzzle, events: readonly PlanEvent[], stamp: number, reader?: string): string {
  function dataOf(event: PlanEvent): ICalEventData {
    const { title, fullTitle = title, place, detail, minutes, days = 1, weeks = 1 } = event
    const midnight = Date.parse(event.date)
    const [start, end] = minutes?.map((minute) => minute * MINUTE) ?? [0, days * DAY]
    return {
      id: `${hashOf(JSON.stringify([puzzle.form, titleOf(puzzle), event.identity]))}@clausework`,
      stamp: new Date(stamp),
      sequence: Math.max(0, Math.floor((stamp - FIRST_REVISION) / 1000)),
      summary: printable(reader === undefined ? fullTitle : title),
      location: place ? printable(place) : undefined,
      description: detail ? printable(detail) : undefined,
      start: new Date(midnight + start),
      // An event of no length may not name its end.
      end: end > start ? new Date(midnight + end) : undefined,
      allDay: !minutes,
      floating: Boolean(minutes),
      repeating: weeks > 1 ? { freq: ICalEventRepeatingFreq.WEEKLY, count: weeks } : undefined,
    }
  }
  const name = reader === undefined ? titleOf(puzzle) : `${titleOf(puzzle)}: ${reader}`
  const calendar = ical({
    // The library escapes the texts of events, but not this.
    name: escape(printable(name), false),
    prodId: '//Clausework//Plan//EN',
    events: events.map(dataOf),
  })
  return `${calendar.toString()}\r\n`
}

/** The view among whose readers this one is. */
function viewFor({ puzzle, view }: Plan, reader: string): string | undefined {
  const { readersOf, nounOf } = circulationFor(puzzle)
  const views = view === undefined ? (formOf(puzzle).views ?? []) : [view]
  const found = views.filter((one) => readersOf(puzzle, one).includes(reader))
  const nounsIn = (some: readonly string[]): string[] => [...new Set(some.map(nounOf))]
  if (nounsIn(found).length === 1) return found[0]
  if (found.length > 0)
    throw new InputError(`"${reader}" is a ${listed(nounsIn(found), 'and a')}; say which view is meant`)
  const names = [...new Set(views.flatMap((one) => readersOf(puzzle, one)))]
  const known = names.length > 0 ? `; there are ${listedBriefly(names, 8)}` : ''
  throw new InputError(`there is no ${listed(nounsIn(views), 'or')} "${reader}"${known}`)
}

/** One reader's calendar, or else one with all the events. */
export function calendarOf(plan: Plan, { term, stamp }: Issue, reader?: string): string {
  const view = reader === undefined ? viewOf(plan) : viewFor(plan, reader)
  const events = circulationFor(plan.puzzle).eventsOf({ ...plan, view }, term)
  const own = events.filter(({ readers }) => reader === undefined || readers.includes(reader))
  return calendarText(plan.puzzle, own, stamp, reader)
}

/** Gives file names that every system takes, and that stay distinct where case does not count. */
function fileNamer(): (name: string) => string {
  const taken = new Set<string>()
  return (name) => {
    const safe = [...name.replace(/[\\/:*?"<>|\p{Cc}]|^\./gu, '-')].slice(0, 60).join('')
    const stem = /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(safe) ? `${safe}-` : safe
    let free = stem
    for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${stem} (${copy})`
    taken.add(free.toLowerCase())
    return `${free}.ics`
  }
}

/** A zip file with a calendar for each reader of the view. */
export function calendarsOf(plan: Plan, { term, stamp }: Issue): Uint8Array {
  const { puzzle } = plan
  const { eventsOf, readersOf } = circulationFor(puzzle)
  const [events, fileName] = [eventsOf(plan, term), fileNamer()]
  const files = readersOf(puzzle, plan.view).map((reader) => {
    const own = events.filter(({ readers }) => readers.includes(reader))
    return [fileName(reader), strToU8(calendarText(puzzle, own, stamp, reader))]
  })
  return zipSync(Object.fromEntries(files))
}
