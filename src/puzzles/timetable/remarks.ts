import type { Fault } from '../../fault'
import { severalInOneCell } from '../doubtful-names'
import { refsIn, type Rule } from '../rules/fields'
import { SHARING } from './rules'
import type { Timetable } from './schema'

/** A rule that allows something has no effect while a stricter rule, or a setting, forbids it. */
function idleAllowances({ rules, off, wishes, exceptions, split = 1 }: Timetable): Fault[] {
  const inForce = rules.filter(({ id }) => !off.includes(id))
  const isFirm = ({ id }: Rule): boolean => ![...wishes, ...exceptions].some(({ rule }) => rule === id)
  const isSharingBarred = inForce.some(
    (rule) =>
      rule.kind === 'room' && rule.holds !== SHARING && refsIn(rule.room).length === 0 && isFirm(rule),
  )
  return inForce.flatMap(({ id, kind, holds, amount }) => {
    if (kind === 'room' && holds === SHARING && isSharingBarred)
      return { element: id, message: 'no room is shared while each must also hold one lesson at a time' }
    if (kind === 'split' && Number(amount) > split)
      return {
        element: id,
        message: `"Rooms to split a lesson over" is ${split}, so no lesson takes ${amount}`,
      }
    return []
  })
}

export const timetableRemarks = (puzzle: Timetable): Fault[] => [
  ...severalInOneCell(
    'teacher',
    'lessons',
    puzzle.lessons.map(({ teacher }) => (typeof teacher === 'string' ? teacher : '')),
  ),
  ...idleAllowances(puzzle),
]
