import type { Fault } from '../../fault'
import { counted } from '../../words'
import { severalInOneCell } from '../doubtful-names'
import { listedBriefly } from '../rules/sentence'
import { idleAllowances, roomShortageOf, switchedOn } from './allowances'
import { SHARING } from './kinds/rooms'
import type { Timetable } from './schema'

function tooFewRooms(puzzle: Timetable): Fault[] {
  const shortage = roomShortageOf(puzzle)
  if (!shortage) return []
  const { needed, places } = shortage
  return [
    {
      message: `the lessons need a room for ${counted(needed, 'period')}, but the rooms have only ${places} between them`,
    },
  ]
}

/** Sharing goes by numbers, so a missing one sets no limit. */
function unknownSizes(puzzle: Timetable): Fault[] {
  const sharing = switchedOn(puzzle).find(({ holds }) => holds === SHARING)
  if (!sharing || puzzle.rooms.length === 0) return []
  const remark = (rows: { name: string }[], what: string): Fault[] =>
    rows.length > 0
      ? [{ element: sharing.id, message: `${what}: ${listedBriefly(rows.map(({ name }) => name))}` }]
      : []
  return [
    ...remark(
      puzzle.lessons.filter(({ size }) => size === undefined),
      'a lesson without a size takes no seats in a shared room',
    ),
    ...remark(
      puzzle.rooms.filter(({ seats }) => seats === undefined),
      'a room without a number of seats can be shared without limit',
    ),
  ]
}

function tooManySessions({ lessons, days, periods }: Timetable): Fault[] {
  return lessons.flatMap(({ name, times = 1, length = 1 }, row) => {
    const most = days.length * Math.floor(periods / length)
    return most > 0 && times > most
      ? {
          element: `lessons:${row}`,
          message: `${name} is held ${times} times, but only ${most} fit in the week`,
        }
      : []
  })
}

export const timetableRemarks = (puzzle: Timetable): Fault[] => [
  ...severalInOneCell(
    'teacher',
    'lessons',
    puzzle.lessons.map(({ teacher }) => (typeof teacher === 'string' ? teacher : '')),
  ),
  ...idleAllowances(puzzle),
  ...unknownSizes(puzzle),
  ...tooFewRooms(puzzle),
  ...tooManySessions(puzzle),
]
