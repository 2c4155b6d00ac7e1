import { auto } from './auto'
import { direct } from './direct'
import type { Encoding } from './encoding'
import { log } from './log'
import { multivalued } from './multivalued'
import type { EncodingName } from './names'
import { order } from './order'
import { support } from './support'

export const encodings: Record<EncodingName, Encoding> = { auto, direct, multivalued, support, log, order }
