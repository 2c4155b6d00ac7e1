import { carriedColumns, clearCarried, setCarried } from '@engine/documents/puzzle/carried'
import { nextPeriodOf } from '@engine/documents/puzzle/next-period'
import { keepPlan } from '@engine/documents/puzzle/plan'
import { removeRule } from '@engine/documents/puzzle/rules'
import { newPuzzle, type PuzzleOf } from '@engine/puzzles/forms'
import { remarksOnData } from '@engine/puzzles/remarks'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { named } from '../../support/degrees'
import { ask } from '../../support/jobs'
import { total } from '../../support/plain'
import { opened, saved, sourceOf } from '../../support/puzzles'
import { dateOf, numberOf } from '../../support/roster-checker'
import { checkerFor, puzzleOf, rosterWith, valueNamesOf } from '../../support/rosters'

type Roster = PuzzleOf<'roster'>

const SHIFTS = [
  { name: 'Day', start: '06:00', end: '14:00' },
  { name: 'Night', start: '22:00', end: '08:00' },
]
const rosterOf = (given) => newPuzzle('roster', { people: named('Ann', 'Bo'), shifts: SHIFTS, ...given })

function following(roster: Roster, values = Array(roster.people.length * roster.days).fill('off')) {
  const { puzzle, notes } = nextPeriodOf(keepPlan(roster, values).puzzle as Roster)
  return { next: puzzle as Roster, notes }
}
const solved = async (roster: Roster) => (await ask('solve', { source: sourceOf(roster) })).result.solution!

describe('the next roster', () => {
  it.each([
    [
      { start: '2027-01-01', days: 31, title: 'Ward 7 January 2027' },
      ['2027-02-01', 28, 'Ward 7 February 2027'],
    ],
    [{ start: '2027-12-01', days: 31, title: 'DEC 2027, Marta' }, ['2028-01-01', 31, 'JAN 2028, Marta']],
    [{ start: '2027-01-04', days: 28, title: '4 Jan to 31 Jan' }, ['2027-02-01', 28, '1 Feb to 28 Feb']],
    [{ start: '2027-01-04', days: 7, title: 'January, for May' }, ['2027-01-11', 7, 'January, for May']],
    [{ start: '2027-01-01', days: 5, weekdays: ['Sunday'] }, ['2027-02-07', 4, '']],
    [{ start: '2027-01-04', days: 3, weekdays: ['Monday', 'Friday'] }, ['2027-01-15', 3, '']],
  ])('follows %j', (given, expected) => {
    const { start, days, title } = following(rosterOf(given)).next
    expect([start, days, title]).toEqual(expected)
  })

  it('needs a plan', () => {
    expect(() => nextPeriodOf(rosterOf({}))).toThrow('keep a plan first')
  })

  it('keeps what lies ahead, and says which rules it leaves behind', () => {
    const [past, ahead] = ['2027-01-05', '2027-01-12']
    const both = [past, ahead]
    const { next, notes } = following(
      rosterOf({
        people: [
          {
            name: 'Ann',
            away: both,
            unavailable: ['Friday', past],
            requests: both.map((day) => ({ day, verb: 'work' })),
          },
        ],
        cover: [...both, 'Monday'].map((day) => ({ shift: 'Day', day, amount: 1 })),
        rules: [
          { id: 'old', kind: 'request', day: [past] },
          { id: 'both', kind: 'request', day: both },
          { id: 'cover', kind: 'cover', amount: 1 },
        ],
        wishes: ['old', 'both'].map((rule) => ({ rule, weight: 1 })),
        exceptions: both.map((day) => ({ rule: 'cover', case: { shift: 'Day', day } })),
        pins: both.map((day) => ({ cell: `Ann ${day}`, value: 'Day' })),
      }),
    )
    expect(opened(saved(next))).toEqual(next)
    expect(next).not.toHaveProperty('plan')
    expect(next).toMatchObject({
      people: [{ away: [ahead], unavailable: ['Friday'], requests: [{ day: ahead }] }],
      cover: [{ day: ahead }, { day: 'Monday' }],
      rules: [{ id: 'both', day: [ahead] }, { id: 'cover' }],
      wishes: [{ rule: 'both' }],
      exceptions: [{ case: { day: ahead } }],
      pins: [{ cell: { day: ahead } }],
    })
    expect(notes.slice(1)).toEqual([
      expect.stringMatching(/^Left behind, as its dates are past: .* on Tue 5 Jan\.$/),
      expect.stringMatching(/^Without its past dates, a rule now reads: .* on Tue 12 Jan/),
      expect.stringMatching(/^Left behind, as its date is past: the exception to "Day on Tue 5 Jan/),
    ])
  })

  it.each([
    'rest',
    'recovery',
    'days-after',
    'follow',
    'run',
    'short-run',
    'short-break',
    'long-break',
    'gap',
    'weekend-run',
    'weekly-break',
    'load',
  ])('knows as much of the past as %s asks', (kind) => {
    const picks = fc.array(fc.nat(3), { minLength: 80, maxLength: 80 })
    fc.assert(
      fc.property(rosterWith(kind, 40), picks, (roster, all) => {
        const names = valueNamesOf(roster)
        const duties = all.map((pick) => names[pick % names.length])
        const { next } = following(puzzleOf(roster), duties.slice(0, 40))
        const days = Array.from({ length: 300 }, (_, day) => numberOf(roster.start) + day)
          .map(dateOf)
          .filter(
            (day) =>
              roster.weekdays?.includes(
                new Date(day).toLocaleString('en', { weekday: 'long', timeZone: 'UTC' }),
              ) ?? true,
          )
        const everything = duties
          .slice(0, 40)
          .map((duty, day) => ({ day: days[day], shift: duty.split(':')[0] }))
        const missesGiven = (before) =>
          checkerFor({ ...next, people: [{ ...next.people[0], before }] }, duties.slice(40)).missesOf(
            roster.rules[0],
          )
        expect(next.start).toBe(days[40])
        expect(missesGiven(next.people[0].before)).toEqual(missesGiven(everything))
      }),
      { numRuns: 5 },
    )
  })

  it('passes on a past that is longer than one roster', () => {
    const first = rosterOf({ days: 4, people: named('Ann'), rules: [{ id: 'run', kind: 'run', amount: 9 }] })
    const third = [1, 2, 3].reduce((roster) => following(roster, Array(4).fill('Day')).next, first)
    expect(third.people[0].before!.map(({ day }) => Number(day.slice(8)))).toEqual([
      6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
    ])
  })
})

describe('what is carried over', () => {
  const rules = [
    { id: 'nights', kind: 'fair', shifts: ['Night'], spread: 0 },
    { id: 'all', kind: 'share', basis: 'contract', spread: 0 },
    { id: 'time', kind: 'share-hours', days: ['Mondays'], spread: 0 },
  ]
  const people = [{ name: 'Ann', contract: 30 }, { name: 'Bo', contract: 10 }, { name: 'Cy' }]
  const first = rosterOf({ days: 2, rules, people })
  const { next, notes } = following(first, ['Night', 'off', 'Day', 'Day', null, null])
  const textsOf = (roster) => carriedColumns(roster).map(({ title, texts }) => [title, ...texts])

  it('is each surplus under each rule, and leaves out someone whose days are empty', () => {
    expect(textsOf(next)).toEqual([
      ['Shifts of kind Night', '+0.5', '−0.5', ''],
      ['Shifts', '−1.25', '+1.25', ''],
      ['Hours on Mondays', '−3.5', '+3.5', ''],
    ])
    expect(notes[1]).toContain('empty cells for Cy')
  })

  it('is typed, cleared, and gone with its rule', () => {
    expect(textsOf(setCarried(next, 2, 'all', ' −2,5').puzzle)[1]).toEqual([
      'Shifts',
      '−1.25',
      '+1.25',
      '−2.5',
    ])
    expect(() => setCarried(next, 2, 'all', 'lots')).toThrow('"lots" is not a number')
    expect(saved(clearCarried(next).puzzle)).not.toContain('carried')
    expect(saved(removeRule(next, 'all').puzzle)).not.toContain('"all"')
    expect(remarksOnData({ ...next, rules: [] })[0].message).toContain('its rule on fair shares is gone')
  })

  it('is named where a share is missed', async () => {
    const { givenUp } = await solved(
      rosterOf({
        days: 2,
        people: [
          { name: 'Ann', carried: [{ rule: 'all', amount: 2 }] },
          { name: 'Bo', unavailable: ['Monday'] },
        ],
        rules: [
          rules[1],
          { id: 'cover', kind: 'cover', shift: ['Day'], bound: 'exactly', amount: 1 },
          { id: 'none', kind: 'cover', shift: ['Night'], bound: 'exactly', amount: 0 },
        ],
        wishes: [{ rule: 'all', weight: 1 }],
      }),
    )
    expect(JSON.stringify(givenUp)).toContain(
      'Ann has 1 shift, and a fair share is 0, given 2 shifts too many from earlier rosters',
    )
  })

  it.each([
    { kind: 'fair', spread: 1 },
    { kind: 'share', spread: 0 },
    { kind: 'share-hours', spread: 9 },
  ])(
    'evens out three rosters in a row under %j, and their rules hold from one to the next',
    async (fairness) => {
      const start = rosterOf({
        people: named('Ann', 'Bo', 'Cy', 'Di', 'Ed'),
        rules: [
          { id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 },
          { id: 'rest', kind: 'rest', hours: 11 },
          { id: 'run', kind: 'run', amount: 2 },
          { id: 'nights', shifts: ['Night'], ...fairness },
        ],
      })
      const rows: unknown[][] = start.people.map(() => [])
      const nightsIn = (row) => total(row.map((duty) => duty === 'Night'))
      const spreadOf = (loads: number[]) => Math.max(...loads) - Math.min(...loads)
      let roster = start
      for (let week = 0; week < 3; week++) {
        const { values } = await solved(roster)
        rows.forEach((row, person) => row.push(...values.slice(7 * person, 7 * person + 7)))
        roster = following(roster, values).next
      }
      const whole = checkerFor({ ...start, days: 21 }, rows.flat())
      expect(start.rules.flatMap((rule) => whole.missesOf(rule))).toEqual([])
      // Made apart, the three weeks are the same problem, and so get the same answer.
      const apart = rows.map((row) => 3 * nightsIn(row.slice(0, 7)))
      expect(spreadOf(rows.map(nightsIn))).toBeLessThan(spreadOf(apart))
    },
  )
})
