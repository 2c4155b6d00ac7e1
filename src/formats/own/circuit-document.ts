import { drawingSchema, type Drawing } from '../../circuit/drawing/drawing'
import type { SourceFile } from '../file'
import { readJsonDocument, writeJsonDocument, type JsonFormat } from './json-document'
import { fromVersion1 } from './circuit-version-1'

export const circuitFormat: JsonFormat<Drawing> = {
  name: 'clausework-circuit',
  version: 2,
  schema: drawingSchema,
  migrations: { 1: fromVersion1 },
}

export const readCircuitDocument = (file: SourceFile): Drawing => readJsonDocument(circuitFormat, file)

export const writeCircuitDocument = (drawing: Drawing): string => writeJsonDocument(circuitFormat, drawing)
