import { drawingSchema, type Drawing } from '../circuit/drawing/drawing'
import type { JsonFormat } from './json-document'

export const circuitFormat: JsonFormat<Drawing> = {
  name: 'clausework-circuit',
  version: 1,
  schema: drawingSchema,
}
