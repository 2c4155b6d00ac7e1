import { drawingSchema, type Drawing } from '../../circuit/drawing/drawing'
import type { JsonFormat } from '../../formats/json-document'
import { fromVersion1 } from './version-1'

export const circuitFormat: JsonFormat<Drawing> = {
  name: 'clausework-circuit',
  version: 2,
  schema: drawingSchema,
  migrations: { 1: fromVersion1 },
}
