import type { Table } from '../form'
import { peopleNotation } from '../people'
import { TAUGHT } from './schema'

export const timetableTables: Table[] = [
  {
    key: 'lessons',
    title: 'Lessons',
    noun: 'lesson',
    columns: [
      {
        key: 'name',
        title: 'Lesson',
        type: 'text',
        aliases: ['exam', 'name', 'subject', 'course', 'module'],
      },
      {
        key: 'teacher',
        title: 'Teacher',
        type: 'text',
        aliases: ['lecturer', 'tutor', 'instructor'],
        mentions: 'teacher',
        notation: peopleNotation,
      },
      {
        key: 'groups',
        title: 'Groups',
        type: 'names',
        aliases: ['group', 'class', 'classes', 'year group'],
        mentions: 'group',
      },
      {
        key: 'size',
        title: 'Size',
        type: 'optional number',
        aliases: ['students', 'pupils', 'class size'],
      },
      {
        key: 'times',
        title: 'Times',
        type: 'optional number',
        aliases: [
          'per week',
          'times per week',
          'lessons per week',
          'periods per week',
          'periods',
          'sessions',
          'count',
        ],
        hint: '1',
      },
      {
        key: 'length',
        title: 'Periods each',
        type: 'optional number',
        aliases: ['periods long', 'periods per lesson', 'length in periods', 'block', 'block length'],
        hint: '1',
        isExtra: true,
      },
      { key: 'taught', title: 'Groups attend', type: TAUGHT, isExtra: true },
    ],
    blank: { teacher: '', groups: [] },
    standsAlone: true,
    toldApartBy: ['groups', 'teacher'],
  },
  {
    key: 'rooms',
    title: 'Rooms',
    noun: 'room',
    columns: [
      { key: 'name', title: 'Room', type: 'text', aliases: ['name'] },
      { key: 'seats', title: 'Seats', type: 'optional number', aliases: ['capacity', 'size'] },
    ],
    blank: {},
  },
]
