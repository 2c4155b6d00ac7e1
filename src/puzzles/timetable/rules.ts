import type { Case } from '../rules/fields'
import { loadKinds } from './kinds/loads'
import { pairKinds } from './kinds/pairs'
import { roomKinds } from './kinds/rooms'
import { timeKinds } from './kinds/times'

export const timetableKinds = { ...timeKinds, ...roomKinds, ...loadKinds, ...pairKinds }

export type TimetableKinds = typeof timetableKinds

export type TimetableCase<Kind extends keyof TimetableKinds = keyof TimetableKinds> = Extract<
  Case<TimetableKinds>,
  { kind: Kind }
>
