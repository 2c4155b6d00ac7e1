import { each, number, one, option } from '../rules/fields'

export const scheduleKinds = {
  window: {
    title: 'A release time or deadline',
    sentence: '{tasks} must {limit} {time}',
    fields: {
      tasks: each('tasks', { all: 'Every task' }),
      limit: option('end by', 'not start before'),
      time: number(10),
    },
  },
  order: {
    title: 'An order',
    sentence: '{first} must end before {then} starts',
    fields: { first: one('tasks'), then: one('tasks') },
  },
  capacity: {
    title: 'A capacity',
    sentence: '{machine} must carry at most {capacity} at a time',
    fields: { machine: one('machines'), capacity: number(1) },
    implied: true,
  },
}
