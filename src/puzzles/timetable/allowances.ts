// Sharing a room and splitting a lesson are milder wordings of two rules. A stricter rule beside them still holds.
import type { Fault } from '../../fault'
import type { Rule } from '../rules/fields'
import { coursesOf, periodsOf } from './courses'
import { SHARING, SPLITTING } from './kinds/rooms'
import { timetableLists } from './lists'
import { pickedBy } from './room-cells'
import type { Timetable } from './schema'

const ALLOWANCES = [
  {
    kind: 'room',
    picks: 'room',
    list: 'rooms',
    allows: (rule: Rule) => rule.holds === SHARING,
    message: 'no room is shared, since another rule says "one lesson at a time"; change or remove that one',
  },
  {
    kind: 'seats',
    picks: 'lesson',
    list: 'courses',
    allows: (rule: Rule) => rule.fits === SPLITTING,
    message: 'no lesson is split, since another rule says "must fit its room"; change or remove that one',
  },
]

export const switchedOn = ({ rules, off }: Timetable): Rule[] => rules.filter(({ id }) => !off.includes(id))

/** No wish, and without exceptions. */
const isFirm = ({ wishes, exceptions }: Timetable, { id }: Rule): boolean =>
  ![...wishes, ...exceptions].some(({ rule }) => rule === id)

/** The places of the rooms or courses for which a firm rule denies the allowance. */
function deniedBy(
  puzzle: Timetable,
  { kind, picks, list, allows }: (typeof ALLOWANCES)[number],
): Set<number> {
  const strict = switchedOn(puzzle).filter(
    (rule) => rule.kind === kind && !allows(rule) && isFirm(puzzle, rule),
  )
  return new Set(strict.flatMap((rule) => pickedBy(rule[picks], timetableLists(puzzle)[list])))
}

/** A rule that allows something has no effect while a stricter one forbids it. */
export const idleAllowances = (puzzle: Timetable): Fault[] =>
  ALLOWANCES.flatMap((allowance) =>
    switchedOn(puzzle)
      .filter(allowance.allows)
      .flatMap((rule) => {
        const denied = deniedBy(puzzle, allowance)
        const picked = pickedBy(rule[allowance.picks], timetableLists(puzzle)[allowance.list])
        const isIdle = picked.length > 0 && picked.every((place) => denied.has(place))
        return isIdle ? { element: rule.id, message: allowance.message } : []
      }),
  )

export const isNoRoomShared = (puzzle: Timetable): boolean =>
  puzzle.rooms.length > 0 && deniedBy(puzzle, ALLOWANCES[0]).size === puzzle.rooms.length

/** Both in periods, if the lessons need more than the rooms have. */
export function roomShortageOf(puzzle: Timetable): { needed: number; places: number } | undefined {
  const needed = periodsOf(coursesOf(puzzle))
  const places = puzzle.rooms.length * puzzle.days.length * puzzle.periods
  return needed > places && places > 0 && isNoRoomShared(puzzle) ? { needed, places } : undefined
}
