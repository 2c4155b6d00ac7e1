import { each, number, one, option } from '../rules/fields'
import { quantity } from '../rules/wish'

export const scheduleKinds = {
  window: {
    title: 'A release time or deadline',
    sentence: '{tasks} must {limit} {time}',
    fields: {
      tasks: each('tasks', { all: 'Every task' }),
      limit: option('end by', 'not start before'),
      time: number(10),
    },
    scale: quantity('time unit'),
  },
  order: {
    title: 'An order',
    sentence: '{first} must end before {then} starts',
    fields: { first: one('tasks'), then: one('tasks') },
    scale: quantity('time unit'),
  },
  capacity: {
    title: 'A capacity',
    sentence: '{machine} must carry at most {capacity} at a time',
    fields: { machine: one('machines'), capacity: number(1) },
    implied: true,
  },
}
