import * as z from 'zod'
import { and, compare, count, member, minus, not, or, sum, truth } from '../../csp/build'
import { domainOf, range } from '../../csp/domain'
import type { Constraint } from '../../csp/model'
import { InputError } from '../../fault'
import { defineForm, upTo } from '../form'
import { limitsOf } from '../rules/bound'
import { groupsByTag, NameList, type Group } from '../rules/name-list'
import { namedList, nameSchema, namesSchema, ruledShape } from '../schema'
import { addDays, dayLabel, isWeekend, minutesOf, weekdayOf, weekdays } from './calendar'
import { rosterKinds } from './rules'

const OFF = 'off'
const DAY_MINUTES = 1440
const timeSchema = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'expected a time such as 06:30')

export const datesOf = ({ start, days }: { start: string; days: number }): string[] =>
  upTo(days).map((day) => addDays(start, day))

export const roster = defineForm({
  title: 'Shift roster',
  summary: 'Who works which shift, with cover, rest and fair shares.',
  unit: 'shifts',
  schema: z.strictObject({
    form: z.literal('roster'),
    start: z.iso.date().default('2027-01-04'),
    days: z.int().min(1).max(366).default(7),
    people: namedList(
      z.strictObject({ name: nameSchema, skills: namesSchema, away: z.array(z.iso.date()).default([]) }),
      500,
    ),
    shifts: namedList(z.strictObject({ name: nameSchema, start: timeSchema, end: timeSchema }), 30),
    ...ruledShape(rosterKinds),
  }),
  kinds: rosterKinds,
  settings: [
    { key: 'start', title: 'First day', type: 'date' },
    { key: 'days', title: 'Days', type: 'number' },
  ],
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
          aliases: ['person', 'people', 'employee', 'staff', 'full name', 'who'],
        },
        {
          key: 'skills',
          title: 'Skills',
          type: 'names',
          aliases: ['skill', 'role', 'roles', 'qualifications'],
        },
      ],
      blank: { skills: [], away: [] },
    },
    {
      key: 'shifts',
      title: 'Shifts',
      noun: 'shift',
      columns: [
        { key: 'name', title: 'Shift', type: 'text', aliases: ['name'] },
        { key: 'start', title: 'Start', type: 'time', aliases: ['from', 'begin', 'start time'] },
        { key: 'end', title: 'End', type: 'time', aliases: ['to', 'until', 'finish', 'end time'] },
      ],
      blank: { start: '09:00', end: '17:00' },
    },
  ],
  views: ['By person', 'Calendar'],

  lists(puzzle) {
    const dates = datesOf(puzzle)
    const daysWhere = (name: string, test: (date: string) => boolean): Group => ({
      name,
      label: name,
      members: [...dates.keys()].filter((day) => test(dates[day])),
    })
    const dayGroups = [
      daysWhere('weekdays', (date) => !isWeekend(date)),
      daysWhere('weekends', isWeekend),
      ...weekdays.map((name, weekday) => daysWhere(`${name}s`, (date) => weekdayOf(date) === weekday)),
    ]
    return {
      people: new NameList(
        'person',
        puzzle.people.map(({ name }) => name),
        groupsByTag(
          puzzle.people.map(({ skills }) => skills),
          (skill) => `the ${skill} staff`,
        ),
      ),
      shifts: new NameList(
        'shift',
        puzzle.shifts.map(({ name }) => name),
      ),
      days: new NameList(
        'day',
        dates.map((name) => ({ name, label: dayLabel(name) })),
        dayGroups,
      ),
    }
  },

  impliedRules(puzzle) {
    const dates = datesOf(puzzle)
    return puzzle.people
      .map(({ name, away }) => ({
        id: `away:${name}`,
        kind: 'away',
        person: name,
        day: dates.filter((date) => away.includes(date)),
      }))
      .filter(({ day }) => day.length > 0)
  },

  translate(puzzle, { csp }) {
    const { people, shifts } = puzzle
    const dates = datesOf(puzzle)
    const days = [...dates.keys()]
    const named = shifts.findIndex(({ name }) => name === OFF)
    if (named >= 0)
      throw new InputError(`"${OFF}" means no shift; call this one something else`, {
        element: `shifts:${named}`,
      })
    const valueNames = [OFF, ...shifts.map(({ name }) => name)]
    const duty = people.map(({ name }) => dates.map((date) => csp.named(`${name} ${date}`, valueNames)))
    const works = (person: number, day: number, which: readonly number[]): Constraint =>
      which.length === shifts.length
        ? compare(duty[person][day], '!=', 0)
        : member(duty[person][day], domainOf(which.map((shift) => shift + 1)))
    const weekOf = (day: number): number => Math.floor((day + weekdayOf(puzzle.start)) / 7)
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
            const weeks = upTo(weekOf(days.length - 1) + 1)
            // A week that the roster covers only in part has no minimum.
            const periods =
              rule.period === 'in all'
                ? [{ span: days, isWhole: true }]
                : weeks
                    .map((week) => days.filter((day) => weekOf(day) === week))
                    .map((span) => ({ span, isWhole: span.length === 7 }))
            const { min, max } = limitsOf(rule.bound, rule.amount)
            return periods.map(({ span, isWhole }) =>
              count(
                span
                  .filter((day) => rule.days.includes(day))
                  .map((day) => works(rule.person, day, rule.shifts)),
                { min: isWhole ? min : 0, max },
              ),
            )
          }
          case 'rest':
            return days.flatMap((day) =>
              days.slice(day + 1, day + 3 + Math.floor(rule.hours / 24)).flatMap((later) =>
                [...shifts.keys()].flatMap((first) => {
                  const tooSoon = [...shifts.keys()].filter(
                    (second) => gap(first, second, later - day) < 60 * rule.hours,
                  )
                  return tooSoon.length > 0
                    ? not(and([works(rule.person, day, [first]), works(rule.person, later, tooSoon)]))
                    : []
                }),
              ),
            )
          case 'run':
            return days.slice(rule.amount).map((last) =>
              count(
                upTo(rule.amount + 1, last - rule.amount).map((day) => works(rule.person, day, rule.shifts)),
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
            const above = rule.people.map((person) =>
              minus(sum(rule.days.map((day) => truth(works(person, day, rule.shifts)))), least),
            )
            return and(above.flatMap((extra) => [compare(extra, '>=', 0), compare(extra, '<=', rule.spread)]))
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

  picture(puzzle, values, view) {
    const { people, shifts } = puzzle
    const dates = datesOf(puzzle)
    const dutyOf = (person: number, day: number): string => String(values[person * dates.length + day])
    if (view !== 'Calendar') {
      const cells = people.map(({ name, away }, person) =>
        dates.map((date, day) => {
          const tone = shifts.findIndex((shift) => shift.name === dutyOf(person, day)) + 1
          return {
            text: tone ? dutyOf(person, day) : away.includes(date) ? 'away' : '',
            tone: tone || undefined,
            variable: `${name} ${date}`,
            isShaded: isWeekend(date),
          }
        }),
      )
      return { kind: 'grid', columns: dates.map(dayLabel), rows: people.map(({ name }) => name), cells }
    }
    const lead = weekdayOf(puzzle.start)
    const rows = upTo(Math.ceil((lead + dates.length) / 7)).flatMap((week) => {
      const days = upTo(7, 7 * week - lead)
      const onShift = (day: number, shift: string): string =>
        people
          .filter((_, person) => dates[day] && dutyOf(person, day) === shift)
          .map(({ name }) => name)
          .join('\n')
      return [
        {
          title: '',
          cells: days.map((day) => ({
            text: dates[day] ? dayLabel(dates[day]).slice(4) : '',
            isGiven: true,
            isShaded: true,
          })),
        },
        ...shifts.map(({ name }, shift) => ({
          title: name,
          cells: days.map((day) => ({
            text: onShift(day, name),
            tone: onShift(day, name) ? shift + 1 : undefined,
          })),
        })),
      ]
    })
    return {
      kind: 'grid',
      columns: weekdays.map((name) => name.slice(0, 3)),
      rows: rows.map(({ title }) => title),
      cells: rows.map(({ cells }) => cells),
    }
  },
})
