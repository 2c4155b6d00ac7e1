import { defineForm } from '../form'
import { plainRules } from '../schema'
import { timetableCells } from './cells'
import { firstBlanks } from './first-blanks'
import { timetableLists } from './lists'
import { timetablePicture } from './picture'
import { timetableRemarks } from './remarks'
import { timetableKinds, timetableTopics } from './rules'
import { timetableSchema } from './schema'
import { timetableTables } from './tables'
import { translateTimetable } from './translation'

export const timetable = defineForm({
  title: 'Timetable',
  summary: 'Lessons or exams in rooms, with no teacher or group in two places.',
  isPlanning: true,
  unit: 'lessons',
  schema: timetableSchema,
  kinds: timetableKinds,
  topics: timetableTopics,
  starter: {
    days: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'],
    rules: plainRules('teacher', 'group', 'room', 'seats'),
  },
  settings: [
    { key: 'days', title: 'Days', type: 'names', hint: 'Mon, Tue, Wed', mentions: 'day' },
    { key: 'periods', title: 'Periods a day', type: 'number' },
  ],
  tables: timetableTables,
  rows: { lessons: 'lesson', rooms: 'room' },
  tags: { teacher: { title: 'Teachers' }, group: { title: 'Groups' }, day: {} },
  views: ['By group', 'By teacher', 'By room'],

  lists: timetableLists,
  cells: timetableCells,
  missing: ({ lessons, days }) =>
    lessons.length === 0
      ? 'the lessons or exams to place'
      : days.length === 0
        ? 'the days, such as Mon, Tue, Wed'
        : undefined,
  firstBlanks,
  remarks: timetableRemarks,
  translate: translateTimetable,
  picture: timetablePicture,
})
