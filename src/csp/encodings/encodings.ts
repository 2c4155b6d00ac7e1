import { auto } from './auto'
import { direct } from './direct'
import { log } from './log'
import { multivalued } from './multivalued'
import { order } from './order'
import { support } from './support'

export const encodings = { auto, direct, multivalued, support, log, order }

export type EncodingName = keyof typeof encodings

export const encodingNames = Object.keys(encodings) as EncodingName[]
