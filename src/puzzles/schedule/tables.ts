import type { Entry, Table } from '../form'
import { UNITS } from './calendar'
import { needsNotation } from './needs'
import { linksNotation, timeNotation } from './notations'
import type { Schedule } from './schema'

export const scheduleSettings: Entry[] = [
  { key: 'unit', title: 'Time in', type: UNITS },
  { key: 'start', title: 'First day', type: 'date' },
  { key: 'workdays', title: 'Workdays', type: 'text' },
  { key: 'hours', title: 'Hours', type: 'text' },
  { key: 'holidays', title: 'Holidays', type: 'text', hint: 'None' },
  { key: 'timeCost', title: 'Cost of each unit of time until all is done', type: 'number' },
]

export function hiddenSettings({ unit, timeCost, tasks, wishes }: Schedule): string[] {
  const hasOtherCosts = wishes.length > 0 || tasks.some(({ lateCost }) => lateCost)
  return [
    ...(unit === 'plain numbers' ? ['start', 'workdays', 'hours', 'holidays'] : []),
    ...(unit === 'days' ? ['hours'] : []),
    ...(hasOtherCosts || timeCost !== 1 ? [] : ['timeCost']),
  ]
}

export const scheduleTables: Table[] = [
  {
    key: 'tasks',
    title: 'Tasks',
    noun: 'task',
    columns: [
      { key: 'name', title: 'Task', type: 'text', aliases: ['activity', 'name', 'job'] },
      {
        key: 'duration',
        title: 'Duration',
        type: 'number',
        aliases: [
          'length',
          'time',
          'days',
          'hours',
          'minutes',
          'weeks',
          'processing time',
          'effort',
          'estimate',
        ],
      },
      {
        key: 'machine',
        title: 'Resource',
        type: 'text',
        aliases: ['machine', 'who', 'assigned to', 'assignee', 'equipment'],
        hint: 'A or B, 2 x C',
        mentions: 'machine',
        notation: needsNotation,
      },
      {
        key: 'demand',
        title: 'Uses',
        type: 'optional number',
        aliases: ['demand'],
        hint: '1',
        isExtra: true,
      },
      {
        key: 'after',
        title: 'After',
        type: 'names',
        aliases: [
          'predecessor',
          'immediate predecessor',
          'depends on',
          'dependencies',
          'dependency',
          'prerequisite',
          'preceded by',
          'blocked by',
          'waits for',
          'follows',
        ],
        mentions: 'task',
        notation: linksNotation,
      },
      {
        key: 'release',
        title: 'From',
        type: 'optional moment',
        aliases: ['release', 'release time', 'earliest start', 'not before'],
        notation: timeNotation,
      },
      {
        key: 'deadline',
        title: 'Due',
        type: 'optional moment',
        aliases: ['deadline', 'due date'],
        notation: timeNotation,
      },
      {
        key: 'lateCost',
        title: 'Late cost',
        type: 'optional number',
        aliases: ['cost if late', 'penalty', 'late penalty', 'tardiness cost'],
        isExtra: true,
      },
    ],
    blank: { duration: 1, machine: '', after: [] },
    standsAlone: true,
    toldApartBy: ['machine'],
  },
  {
    key: 'machines',
    title: 'Capacities and time off',
    noun: 'resource',
    columns: [
      {
        key: 'name',
        title: 'Resource',
        type: 'text',
        aliases: ['machine'],
        mentions: 'machine',
        renamesTag: true,
      },
      { key: 'capacity', title: 'Capacity', type: 'number' },
      { key: 'off', title: 'Time off', type: 'optional periods', aliases: ['downtime', 'maintenance'] },
    ],
    blank: { capacity: 1 },
  },
]
