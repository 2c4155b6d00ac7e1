import type { Drawing } from '../../circuit/drawing/drawing'
import type { SourceFile } from '../file'
import { circuitFormat } from './circuit-format'
import { readJsonDocument, writeJsonDocument } from './json-document'

export const readCircuitDocument = (file: SourceFile): Drawing => readJsonDocument(circuitFormat, file)

export const writeCircuitDocument = (drawing: Drawing): string => writeJsonDocument(circuitFormat, drawing)
