import { always, each, number, option, some } from '../../rules/fields'
import { headcount, quantity } from '../../rules/wish'
import { eachDay, freeTimes, lesson, per, who } from './blanks'

export const SHARING = 'one lesson at a time, or several if the seats suffice'
export const SPLITTING = 'its room, or be split between rooms'

const room = each('rooms', { all: 'Each room' })

export const roomKinds = {
  room: {
    title: 'Rooms do not clash, or are shared',
    keywords: 'small exams share a room sharing double booked',
    sentence: '{room} must hold {holds}',
    fields: { room, holds: option('one lesson at a time', SHARING) },
    parts: { list: 'slots', prefix: 'on ' },
    scale: headcount('lesson'),
    isPhysical: always,
  },
  seats: {
    title: 'Rooms are large enough, or lessons are split',
    keywords: 'seats capacity size students large exam split between over several rooms',
    sentence: '{lesson} must fit {fits}',
    fields: { lesson, fits: option('its room', SPLITTING) },
    scale: quantity('seat'),
  },
  where: {
    title: 'Where',
    keywords: 'room lab gym preferred suitable',
    sentence: '{lesson} must {verb} {rooms}',
    fields: {
      lesson,
      verb: option('be', 'not be'),
      rooms: some('rooms', { all: 'in any room', prefix: 'in ', joiner: 'or' }),
    },
  },
  reserved: {
    title: 'A room kept for some lessons',
    keywords: 'only reserved special lab science gym nothing else',
    sentence: '{room} must be used only for {lessons}',
    fields: {
      room: { ...room, startsWithOne: true },
      lessons: some('courses', { all: 'lessons of any kind', startsWithOne: true }),
    },
  },
  closed: {
    title: 'When a room is closed',
    keywords: 'available availability unavailable booked open only',
    sentence: '{room} must {verb} {slots}',
    fields: {
      room: { ...room, startsWithOne: true },
      verb: option('be free', 'be used only'),
      slots: freeTimes,
    },
  },
  'same-room': {
    title: 'The same room each time',
    keywords: 'stability subject course',
    sentence: '{lesson} must always be in the same room',
    fields: { lesson },
    scale: quantity('room'),
  },
  'home-room': {
    title: 'Few changes of room',
    keywords: 'home room teacher class move stay same',
    sentence: '{who} must use at most {amount} room(s) {per}',
    fields: { who, amount: number(2, 1), per },
    parts: eachDay,
    scale: quantity('room'),
  },
  split: {
    title: 'How far a lesson is split',
    keywords: 'exam limit maximum',
    sentence: '{lesson} must take at most {amount} room(s) at once',
    fields: { lesson, amount: number(2, 1) },
    scale: quantity('room'),
  },
}
