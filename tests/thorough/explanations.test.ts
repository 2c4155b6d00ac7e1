import { describe, expect, it } from 'vitest'
import { newPuzzle, type Puzzle } from '@engine/puzzles/forms'
import { ask } from '../support/jobs'
import { upTo } from '../support/plain'
import { sourceOf } from '../support/puzzles'

describe('an explanation', () => {
  const explained = async (puzzle: Puzzle) =>
    (await ask('explain', { source: sourceOf(puzzle), withCases: true })).result
  const helpline = (days: number, load: object) =>
    newPuzzle('roster', {
      start: '2027-01-04',
      days,
      people: upTo(30).map((i) => ({ name: `V${i + 1}` })),
      shifts: [{ name: 'Duty', start: '09:00', end: '09:00' }],
      rules: [
        { id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 },
        { id: 'load', kind: 'load', bound: 'exactly', amount: 1, ...load },
      ],
    })

  it('sets 31 days against 30 volunteers', async () => {
    expect(await explained(helpline(31, {}))).toMatchObject({
      arithmetic: 'They call for 31 shifts, but allow at most 30.',
      rules: [
        { id: 'cover', share: 'Calls for 31 shifts', isWhole: true },
        { id: 'load', share: 'Allows 30 shifts', isWhole: true },
      ],
    })
  })

  it('sets 30 volunteers against 29 days', async () => {
    expect(await explained(helpline(29, {}))).toMatchObject({
      arithmetic: 'They call for 30 shifts, but allow at most 29.',
      rules: [
        { id: 'load', share: 'Calls for 30 shifts' },
        { id: 'cover', share: 'Allows 29 shifts' },
      ],
    })
  })

  it('counts a weekly minimum in the whole weeks only', async () => {
    const { arithmetic, rules } = await explained(helpline(10, { period: 'each week' }))
    expect(arithmetic).toBe('They call for 30 shifts, but allow at most 7.')
    expect(rules.map(({ cases }) => cases?.length)).toEqual([30, 7])
  })

  it('names the teacher who has 9 lessons for 6 periods', async () => {
    const slotsOf = (days: string[], periods: number[]) =>
      days.flatMap((day) => periods.map((period) => `${day} ${period}`))
    const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri']
    const { arithmetic, rules } = await explained(
      newPuzzle('timetable', {
        days,
        periods: 3,
        lessons: ['A', 'B', 'C'].flatMap((group) =>
          ['Maths', 'Physics', 'Chemistry', 'English'].map((subject, i) => ({
            name: `${subject} ${group}`,
            teacher: `T${i + 1}`,
            groups: [group],
            times: 3,
          })),
        ),
        rules: [
          ...['group', 'spread', 'teacher'].map((kind) => ({ id: kind, kind })),
          { id: 'days', kind: 'free', who: ['T3'], slots: slotsOf(['Tue', 'Thu'], [1, 2, 3]) },
          { id: 'mornings', kind: 'free', who: ['T3'], slots: slotsOf(days, [1]) },
        ],
      }),
    )
    expect(arithmetic).toBe('They call for 9 lessons, but allow at most 6.')
    expect(rules.map(({ id }) => id).sort()).toEqual(['days', 'mornings', 'teacher'])
    expect(rules.find(({ id }) => id === 'teacher')?.cases).toMatchObject([
      { label: 'T3 must have one lesson at a time' },
    ])
  })

  it.each([
    ['at most', 30, 'at least', 'They call for 136.5 hours, but allow at most 120.'],
    ['at least', 36, 'at most', 'They call for 144 hours, but allow at most 136.5.'],
  ])('counts in hours where everyone works %s %i', async (bound, hours, cover, arithmetic) => {
    const puzzle = newPuzzle('roster', {
      start: '2027-01-04',
      days: 7,
      people: upTo(4).map((i) => ({ name: `P${i}` })),
      shifts: [
        { name: 'Day', start: '09:00', end: '16:30' },
        { name: 'Night', start: '20:00', end: '08:00' },
      ],
      rules: [
        { id: 'cover', kind: 'cover', bound: cover, amount: 1 },
        { id: 'hours', kind: 'hours', bound, hours, period: 'each week' },
      ],
    })
    expect(await explained(puzzle)).toMatchObject({ arithmetic })
  })
})
