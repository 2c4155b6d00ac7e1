// A session has a cell for its room. One that may be split has a further cell for each room that it can come to need.
import { consecutive } from '../form'
import { refsIn, type Rule } from '../rules/fields'
import type { NameList } from '../rules/name-list'
import type { Session } from './courses'
import { SPLITTING } from './kinds/rooms'
import { LIMITS, type Timetable } from './schema'

export interface RoomCell {
  /** The place of the session. */
  session: number
  /** From 1. */
  part: number
}

/** The value of a further room that a session does without. */
export const NO_ROOM = 'no room'

export const roomCellName = (session: string, part: number): string =>
  part > 1 ? `${session} room ${part}` : `${session} room`

/** The places of the items that a blank picks. Names that are not there are reported elsewhere. */
export function pickedBy(blank: Rule[string], list: NameList): number[] {
  const refs = refsIn(blank)
  return refs.length === 0 ? [...list.items.keys()] : refs.flatMap((ref) => list.find(ref)?.members ?? [])
}

/** In the order of a solution, where they follow the times: every first room, and then the further ones. */
export function roomCellsOf(puzzle: Timetable, courses: NameList, sessions: readonly Session[]): RoomCell[] {
  const splitRules = puzzle.rules.filter(({ id, fits }) => fits === SPLITTING && !puzzle.off.includes(id))
  const splittable = new Set(splitRules.flatMap(({ lesson }) => pickedBy(lesson, courses)))
  const smallest = puzzle.rooms
    .map(({ seats = Infinity }) => seats)
    .sort((a, b) => a - b)
    .slice(0, LIMITS.split)
  function mostRooms({ place, size }: Session['course']): number {
    if (!splittable.has(place)) return Math.min(1, smallest.length)
    let seated = 0
    return smallest.findIndex((seats) => (seated += seats) >= size) + 1 || smallest.length
  }
  return sessions
    .flatMap(({ course }, session) => consecutive(mostRooms(course), 1).map((part) => ({ session, part })))
    .sort((a, b) => a.part - b.part)
}
