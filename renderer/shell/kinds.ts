import { CircuitBoard, FileCode, FileInput, FolderCheck, Puzzle as PuzzleIcon, Sigma } from 'lucide-vue-next'
import { defineAsyncComponent, type Component } from 'vue'
import type { Drawing } from '@engine/circuit/drawing/drawing'
import { readCircuitDocument, writeCircuitDocument } from '@engine/formats/own/circuit-document'
import type { SourceFile } from '@engine/formats/file'
import { readJsonDocument } from '@engine/formats/own/json-document'
import { puzzleFormat, writePuzzleDocument } from '@engine/formats/own/puzzle-document'
import { isOf, type FileType } from '@engine/formats/file-type'
import { typeOfFile } from '@engine/formats/file-types'
import { readText } from '@engine/formats/text'
import type { Puzzle } from '@engine/puzzles/forms'

interface Kind<Content> {
  icon: Component
  editor: Component
  /** Whether a file of this type is edited and saved as it is. A kind without this has no file. */
  saves?(type: FileType): boolean
  read(file: SourceFile): Content
  write(content: Content): string
}

const asText = { read: readText, write: (text: string) => text }

const circuit: Kind<Drawing> = {
  icon: CircuitBoard,
  editor: defineAsyncComponent(() => import('../circuit/CircuitEditor.vue')),
  saves: ({ family, mimeType }) => family === 'drawing' && !!mimeType,
  read: readCircuitDocument,
  write: writeCircuitDocument,
}

const puzzle: Kind<Puzzle> = {
  icon: PuzzleIcon,
  editor: defineAsyncComponent(() => import('../puzzle/PuzzleEditor.vue')),
  saves: ({ family, mimeType }) => family === 'puzzle' && !!mimeType,
  read: (file) => readJsonDocument(puzzleFormat, file),
  write: writePuzzleDocument,
}

const logic: Kind<string> = {
  ...asText,
  icon: Sigma,
  editor: defineAsyncComponent(() => import('../logic/LogicEditor.vue')),
  saves: (type) => isOf(type, 'logic', 'clauses'),
}
const model: Kind<string> = {
  ...asText,
  icon: FileCode,
  editor: defineAsyncComponent(() => import('../model/ModelEditor.vue')),
  saves: (type) => isOf(type, 'minizinc', 'flatzinc'),
}
const data: Kind<string> = {
  ...asText,
  icon: FileInput,
  editor: defineAsyncComponent(() => import('../model/DataEditor.vue')),
  saves: (type) => isOf(type, 'data'),
}
const batch: Kind<string> = {
  ...asText,
  icon: FolderCheck,
  editor: defineAsyncComponent(() => import('../circuit/BatchCheck.vue')),
}

export type KindName = 'circuit' | 'puzzle' | 'logic' | 'model' | 'data' | 'batch'

/** The kinds of tab. */
export const kinds: Record<KindName, Kind<unknown>> = { circuit, puzzle, logic, model, data, batch }

export function kindFor(path: string): KindName | undefined {
  const type = typeOfFile(path)
  return type && (Object.keys(kinds) as KindName[]).find((name) => kinds[name].saves?.(type))
}
