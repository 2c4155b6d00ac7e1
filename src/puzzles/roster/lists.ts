import type { Cells } from '../form'
import type { Ref } from '../references'
import { groupsByTag, NameList, type Choice, type Group, type NameLists } from '../rules/name-list'
import { datesOf, dayLabel, isDate, isWeekend, mondaysOf, weekdayOf, weekdays } from './calendar'
import type { Roster } from './schema'
import { postsOf, rolesOf } from './shifts'

const asDay = (date: string): Choice => ({ ref: date, name: date, label: dayLabel(date) })

const labelOutside = (ref: Ref): string | undefined =>
  typeof ref === 'string' && isDate(ref) ? `${dayLabel(ref)} ${ref.slice(0, 4)}` : undefined

export function rosterLists(puzzle: Roster): NameLists {
  const { people, shifts } = puzzle
  const dates = datesOf(puzzle)
  const daysWhere = (name: string, test: (date: string) => boolean): Group => ({
    ref: name,
    name,
    label: name,
    members: [...dates.keys()].filter((day) => test(dates[day])),
  })
  const dayGroups = [
    daysWhere('weekdays', (date) => !isWeekend(date)),
    daysWhere('weekends', isWeekend),
    ...weekdays.map((name, weekday) => daysWhere(`${name}s`, (date) => weekdayOf(date) === weekday)),
  ]
  const skilled = groupsByTag(
    'skill',
    people.map(({ skills }) => skills),
    (skill) => `the ${skill} staff`,
  )
  const posts = postsOf(shifts).map(({ ref, name }) => ({ ref, name, label: name }))
  return {
    people: new NameList('person', people, { groups: skilled }),
    shifts: new NameList('shift', shifts),
    roles: new NameList('skill', rolesOf(shifts)),
    posts: new NameList('duty', posts),
    days: new NameList('day', dates.map(asDay), { groups: dayGroups, labelOutside }),
    weeks: new NameList('week', mondaysOf(dates).map(asDay), { labelOutside }),
  }
}

export const rosterCells = (_: Roster, { people, posts }: NameLists): Cells => ({
  named(name) {
    const space = name.lastIndexOf(' ')
    const [person, day] = [people.itemNamed(name.slice(0, space)), name.slice(space + 1)]
    return person && isDate(day) ? { ...people.keyOf(person), day } : undefined
  },
  nameOf: ({ person, day }) => `${people.nameOf(String(person))} ${day}`,
  valuesOf: () => posts,
  timeOf: ({ day }) => day,
})
