import { InputError } from '../../fault'
import { defineForm } from '../form'
import { absenceRules } from './absence'
import { describeRosterChanges } from './changes'
import { firstBlanks } from './first-blanks'
import { rosterCells, rosterLists } from './lists'
import { rosterTotals } from './margins'
import { mapGrids } from './mentions'
import { notesOnDates, notesOnRemoval, remarksOnRoster } from './notes'
import { rosterPicture } from './picture'
import { rosterKinds } from './rules'
import { rosterSchema } from './schema'
import { OFF } from './shifts'
import { rosterTopics } from './topics'
import { translateRoster } from './translate'

function checkShiftName(name: string): void {
  if (name === OFF) throw new InputError('"off" means no shift; call this one something else')
}

const plainStarter = {
  shifts: [
    { name: 'Early', start: '06:00', end: '14:00' },
    { name: 'Late', start: '14:00', end: '22:00' },
  ],
  rules: [
    { id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 },
    { id: 'load', kind: 'load', bound: 'at most', amount: 5, period: 'each week' },
    { id: 'rest', kind: 'rest', hours: 11 },
  ],
}

export const roster = defineForm({
  title: 'Shift roster',
  summary: 'Who works which shift, with cover, rest and fair shares.',
  isPlanning: true,
  unit: 'shifts',
  schema: rosterSchema,
  kinds: rosterKinds,
  topics: rosterTopics,
  plainStarter,
  starter: {
    ...plainStarter,
    rules: [
      ...plainStarter.rules,
      { id: 'needed', kind: 'needed' },
      { id: 'share', kind: 'share', spread: 0 },
    ],
    wishes: [{ rule: 'share', weight: 1, per: 'unit squared' }],
  },
  settings: [
    { key: 'start', title: 'First day', type: 'date' },
    { key: 'days', title: 'Days', type: 'number' },
  ],
  notesOnSetting: notesOnDates,
  notesOnRemoval,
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
        {
          key: 'contract',
          title: 'Contract',
          type: 'optional hours',
          hint: 'h/week',
          isExtra: true,
          aliases: ['contracted hours', 'contract hours', 'weekly hours', 'hours a week', 'hours per week'],
        },
      ],
      blank: { skills: [], away: [] },
      standsAlone: true,
      calendar: { key: 'away', unpaidKey: 'unavailable', title: 'Days away', start: 'start', days: 'days' },
    },
    {
      key: 'shifts',
      title: 'Shifts',
      noun: 'shift',
      columns: [
        { key: 'name', title: 'Shift', type: 'text', aliases: ['name'], check: checkShiftName },
        { key: 'start', title: 'Start', type: 'optional time', aliases: ['from', 'begin', 'start time'] },
        { key: 'end', title: 'End', type: 'optional time', aliases: ['to', 'until', 'finish', 'end time'] },
        {
          key: 'hours',
          title: 'Length',
          type: 'optional hours',
          hint: 'hours',
          isExtra: true,
          aliases: ['paid hours', 'shift length', 'shift hours', 'hours'],
        },
        {
          key: 'break',
          title: 'Unpaid break',
          type: 'optional minutes',
          hint: 'minutes',
          isExtra: true,
          aliases: ['break', 'break length', 'meal break', 'lunch break'],
        },
        { key: 'roles', title: 'Roles', type: 'names', isExtra: true, mentions: 'skill' },
      ],
      blank: {},
    },
  ],
  rows: { people: 'person', shifts: 'shift' },
  tags: { skill: { title: 'Skills' } },
  views: ['By person', 'Calendar'],

  lists: rosterLists,
  cells: rosterCells,
  mapOtherMentions: mapGrids,
  remarks: remarksOnRoster,
  firstBlanks,
  clearedValue: OFF,
  describeChanges: describeRosterChanges,
  missing: ({ people, shifts }) =>
    people.length === 0 ? 'the people who take the shifts' : shifts.length === 0 ? 'a shift' : undefined,

  impliedRules: ({ people }) => people.flatMap(absenceRules),

  translate: translateRoster,
  picture: rosterPicture,
  totals: rosterTotals,
})
