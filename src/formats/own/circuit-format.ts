import type { Drawing } from '../../circuit/drawing/drawing'
import { drawingSchema } from '../../circuit/drawing/schema'
import type { JsonFormat } from './json-document'
import { fromVersion1 } from './circuit-version-1'

export const circuitFormat: JsonFormat<Drawing> = {
  name: 'clausework-circuit',
  version: 2,
  schema: drawingSchema,
  migrations: { 1: fromVersion1 },
}
