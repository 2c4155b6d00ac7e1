import { COST } from '../../csp/budget'
import { and, compare, count, max, member, min, minus, not, or, sum, truth } from '../../csp/build'
import { excess } from '../../csp/degree'
import { domainOf, range } from '../../csp/domain'
import type { Constraint } from '../../csp/model'
import { InputError } from '../../fault'
import { counted } from '../../words'
import { consecutive, defineForm } from '../form'
import { impliedId } from '../references'
import { limitsOf } from '../rules/bound'
import { measured } from '../rules/wish'
import { datesOf, minutesOf, weekdayOf } from './calendar'
import { rosterCells, rosterLists } from './lists'
import { rosterPicture } from './picture'
import { rosterKinds } from './rules'
import { rosterSchema, type Roster } from './schema'

const OFF = 'off'
const DAY_MINUTES = 1440

function checkShiftName(name: string): void {
  if (name === OFF) throw new InputError('"off" means no shift; call this one something else')
}

function notesOnDates(before: Roster, after: Roster): string[] {
  const [was, now] = [before, after].map((roster) => new Set(datesOf(roster)))
  const left = after.people.flatMap(({ away }) => away).filter((date) => was.has(date) && !now.has(date))
  if (left.length === 0) return []
  return [
    `Days away stay with their dates, so ${counted(left.length, 'lies', 'lie')} outside the roster now.`,
  ]
}

export const roster = defineForm({
  title: 'Shift roster',
  summary: 'Who works which shift, with cover, rest and fair shares.',
  unit: 'shifts',
  schema: rosterSchema,
  kinds: rosterKinds,
  starter: {
    shifts: [
      { name: 'Early', start: '06:00', end: '14:00' },
      { name: 'Late', start: '14:00', end: '22:00' },
    ],
    rules: [
      { id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 },
      { id: 'load', kind: 'load', bound: 'at most', amount: 5, period: 'each week' },
      { id: 'rest', kind: 'rest', hours: 11 },
    ],
  },
  settings: [
    { key: 'start', title: 'First day', type: 'date' },
    { key: 'days', title: 'Days', type: 'number' },
  ],
  notesOnSetting: notesOnDates,
  tables: [
    {
      key: 'people',
      title: 'People',
      noun: 'person',
      columns: [
        {
          key: 'name',
          title: 'Name',
          type: 'text',
          aliases: [
            'person',
            'people',
            'employee',
            'staff',
            'full name',
            'staff member',
            'team member',
            'volunteer',
            'worker',
            'who',
          ],
        },
        {
          key: 'skills',
          title: 'Skills',
          type: 'names',
          aliases: ['skill', 'role', 'qualification', 'job title', 'position'],
          mentions: 'skill',
        },
      ],
      blank: { skills: [], away: [] },
      standsAlone: true,
      calendar: { key: 'away', title: 'Days away', start: 'start', days: 'days' },
    },
    {
      key: 'shifts',
      title: 'Shifts',
      noun: 'shift',
      columns: [
        { key: 'name', title: 'Shift', type: 'text', aliases: ['name'], check: checkShiftName },
        { key: 'start', title: 'Start', type: 'time', aliases: ['from', 'begin', 'start time'] },
        { key: 'end', title: 'End', type: 'time', aliases: ['to', 'until', 'finish', 'end time'] },
      ],
      blank: { start: '09:00', end: '17:00' },
    },
  ],
  rows: { people: 'person', shifts: 'shift' },
  tags: { skill: { title: 'Skills' } },
  views: ['By person', 'Calendar'],

  lists: rosterLists,
  cells: rosterCells,
  missing: ({ people, shifts }) =>
    people.length === 0 ? 'the people who take the shifts' : shifts.length === 0 ? 'a shift' : undefined,

  impliedRules: ({ people }) =>
    people
      .filter(({ away }) => away.length > 0)
      .map(({ id, away }) => ({
        id: impliedId('away', id),
        kind: 'away',
        person: id,
        day: [...new Set(away)].sort(),
      })),

  translate(puzzle, { csp }) {
    const { people, shifts } = puzzle
    const dates = datesOf(puzzle)
    const days = [...dates.keys()]
    const named = shifts.findIndex(({ name }) => name === OFF)
    if (named >= 0)
      throw new InputError(`"${OFF}" means no shift; call this one something else`, {
        element: `shifts:${named}`,
      })
    csp.budget.expect(
      people.length * days.length * (COST.cell + shifts.length * COST.node),
      `${counted(people.length, 'person', 'people')} on ${counted(days.length, 'day')} with ${counted(shifts.length, 'shift')} make`,
    )
    const valueNames = [OFF, ...shifts.map(({ name }) => name)]
    const duty = people.map(({ name }) => dates.map((date) => csp.named(`${name} ${date}`, valueNames)))
    const works = (person: number, day: number, which: readonly number[]): Constraint =>
      which.length === shifts.length
        ? compare(duty[person][day], '!=', 0)
        : member(duty[person][day], domainOf(which.map((shift) => shift + 1)))
    const weekOf = (day: number): number => Math.floor((day + weekdayOf(puzzle.start)) / 7)
    const weeks = consecutive(weekOf(days.length - 1) + 1).map((week) =>
      days.filter((day) => weekOf(day) === week),
    )
    /** Minutes from the end of one shift to the start of another some days later. A shift may end after midnight. */
    const gap = (first: number, second: number, daysLater: number): number => {
      const [start, end] = [minutesOf(shifts[first].start), minutesOf(shifts[first].end)]
      return DAY_MINUTES * (daysLater - Number(end <= start)) + minutesOf(shifts[second].start) - end
    }

    return {
      constraintsOf(rule) {
        switch (rule.kind) {
          case 'cover':
            return count(
              rule.who.map((person) => works(person, rule.day, [rule.shift])),
              limitsOf(rule.bound, rule.amount),
            )
          case 'load': {
            const limits = limitsOf(rule.bound, rule.amount)
            const worked = (span: number[]): Constraint[] =>
              span.map((day) => works(rule.person, day, rule.shifts))
            if (rule.period === 'in all') return count(worked(rule.days), limits)
            // A week that the roster covers only in part has no minimum.
            return weeks.map((week) =>
              count(worked(week.filter((day) => rule.days.includes(day))), {
                min: week.length === 7 ? limits.min : 0,
                max: limits.max,
              }),
            )
          }
          case 'rest':
            return days.map((day) =>
              days.slice(day + 1, day + 3 + Math.floor(rule.hours / 24)).flatMap((later) =>
                [...shifts.keys()].flatMap((first) => {
                  const tooSoon = [...shifts.keys()].filter(
                    (second) => gap(first, second, later - day) < 60 * rule.hours,
                  )
                  if (tooSoon.length === 0) return []
                  const followedBy = (seconds: number[]): Constraint =>
                    and([works(rule.person, day, [first]), works(rule.person, later, seconds)])
                  return measured(not(followedBy(tooSoon)), () =>
                    sum(
                      tooSoon.map((second) => truth(followedBy([second]))),
                      tooSoon.map((second) => Math.ceil(rule.hours - gap(first, second, later - day) / 60)),
                    ),
                  )
                }),
              ),
            )
          case 'run':
            return days.map((last) =>
              last < rule.amount
                ? []
                : count(
                    consecutive(rule.amount + 1, last - rule.amount).map((day) =>
                      works(rule.person, day, rule.shifts),
                    ),
                    { max: rule.amount },
                  ),
            )
          case 'pair':
            return days.map((day) => {
              const [first, second] = [duty[rule.first][day], duty[rule.second][day]]
              return rule.how === 'always work together'
                ? compare(first, '=', second)
                : or([compare(first, '=', 0), compare(first, '!=', second)])
            })
          case 'fair': {
            const least = csp.helper(`fair share ${csp.variables.length}`, range(0, rule.days.length))
            const loads = rule.people.map((person) =>
              sum(rule.days.map((day) => truth(works(person, day, rule.shifts)))),
            )
            const above = loads.map((load) => minus(load, least))
            return measured(
              and(above.flatMap((extra) => [compare(extra, '>=', 0), compare(extra, '<=', rule.spread)])),
              () =>
                loads.length === 0 ? 0 : excess(sum([max(loads), min(loads), rule.spread], [1, -1, -1])),
            )
          }
          case 'request':
            return rule.verb === 'work'
              ? works(rule.person, rule.day, rule.shifts)
              : not(works(rule.person, rule.day, rule.shifts))
          case 'away':
            return compare(duty[rule.person][rule.day], '=', 0)
        }
      },
    }
  },

  picture: rosterPicture,
})
