// What follows from the table of shifts: when each runs, how long it counts for, and the posts that it offers.
import type { Key } from '../references'
import { minutesOf } from './calendar'
import type { Shift } from './schema'

/** The value of a cell without a shift. */
export const OFF = 'off'
export const DAY_MINUTES = 1440

/** What one person can do on one day: a shift or, if it has roles, one role in it. */
export interface Post {
  shift: number
  role?: string
  ref: Key
  name: string
}

export const postsOf = (shifts: readonly Shift[]): Post[] =>
  shifts.flatMap(({ id, name, roles = [] }, shift): Post[] =>
    roles.length === 0
      ? [{ shift, ref: { shift: id }, name }]
      : [...new Set(roles)].map((role) => ({
          shift,
          role,
          ref: { shift: id, skill: role },
          name: `${name}: ${role}`,
        })),
  )

export const rolesOf = (shifts: readonly Shift[]): string[] => [
  ...new Set(shifts.flatMap(({ roles = [] }) => roles)),
]

export const inMinutes = (hours: number): number => Math.round(60 * hours)

/** Minutes from the midnight before a shift starts. */
export interface Times {
  from: number
  to: number
}

/** Any two of start, end and hours place a shift. It may end after midnight. */
export function timesOf({ start, end, hours, break: pause = 0 }: Shift): Times | undefined {
  if (start && end) {
    const [from, to] = [minutesOf(start), minutesOf(end)]
    return { from, to: to <= from ? to + DAY_MINUTES : to }
  }
  if (hours === undefined) return undefined
  const length = inMinutes(hours) + pause
  const from = start ? minutesOf(start) : end && (minutesOf(end) - length + 2 * DAY_MINUTES) % DAY_MINUTES
  return typeof from === 'number' ? { from, to: from + length } : undefined
}

/** The minutes that it counts for. */
export function lengthOf(shift: Shift): number | undefined {
  const times = timesOf(shift)
  return shift.hours === undefined
    ? times && Math.max(0, times.to - times.from - (shift.break ?? 0))
    : inMinutes(shift.hours)
}
