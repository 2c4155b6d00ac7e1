import type { Case } from '../rules/fields'
import { loadKinds } from './kinds/loads'
import { pairKinds } from './kinds/pairs'
import { roomKinds } from './kinds/rooms'
import { timeKinds } from './kinds/times'

export const timetableKinds = { ...timeKinds, ...roomKinds, ...loadKinds, ...pairKinds }

const namesOf = <Kinds extends object>(kinds: Kinds): (keyof Kinds)[] => Object.keys(kinds) as (keyof Kinds)[]

export const timetableTopics = {
  'Clashes and times': namesOf(timeKinds),
  Rooms: namesOf(roomKinds),
  'Days, weeks and gaps': namesOf(loadKinds),
  'Order and spacing': namesOf(pairKinds),
}

export type TimetableKinds = typeof timetableKinds

export type TimetableCase<Kind extends keyof TimetableKinds = keyof TimetableKinds> = Extract<
  Case<TimetableKinds>,
  { kind: Kind }
>
