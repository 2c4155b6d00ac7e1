import { CircuitBoard, FileCode, FileInput, FolderCheck, Puzzle as PuzzleIcon, Sigma } from 'lucide-vue-next'
import { defineAsyncComponent, type Component } from 'vue'
import type { Drawing } from '@engine/circuit/drawing/drawing'
import { circuitFormat } from '@engine/formats/own/circuit-document'
import type { SourceFile } from '@engine/formats/file'
import { readJsonDocument, writeJsonDocument } from '@engine/formats/own/json-document'
import { puzzleFormat } from '@engine/formats/own/puzzle-document'
import { readText } from '@engine/formats/text'
import type { Puzzle } from '@engine/puzzles/forms'

interface Kind<Content> {
  icon: Component
  editor: Component
  /** The extensions that it saves in. The first is for new documents. */
  extensions: string[]
  read(file: SourceFile): Content
  write(content: Content): string
}

const asText = { read: readText, write: (text: string) => text }

const circuit: Kind<Drawing> = {
  icon: CircuitBoard,
  editor: defineAsyncComponent(() => import('../circuit/CircuitEditor.vue')),
  extensions: ['cwc'],
  read: (file) => readJsonDocument(circuitFormat, file),
  write: (drawing) => writeJsonDocument(circuitFormat, drawing),
}

const puzzle: Kind<Puzzle> = {
  icon: PuzzleIcon,
  editor: defineAsyncComponent(() => import('../puzzle/PuzzleEditor.vue')),
  extensions: ['cwp'],
  read: (file) => readJsonDocument(puzzleFormat, file),
  write: (content) => writeJsonDocument(puzzleFormat, content),
}

const logic: Kind<string> = {
  ...asText,
  icon: Sigma,
  editor: defineAsyncComponent(() => import('../logic/LogicEditor.vue')),
  extensions: ['logic', 'cnf', 'dimacs'],
}
const model: Kind<string> = {
  ...asText,
  icon: FileCode,
  editor: defineAsyncComponent(() => import('../model/ModelEditor.vue')),
  extensions: ['mzn', 'fzn'],
}
const data: Kind<string> = {
  ...asText,
  icon: FileInput,
  editor: defineAsyncComponent(() => import('../model/DataEditor.vue')),
  extensions: ['dzn', 'json'],
}
const batch: Kind<string> = {
  ...asText,
  icon: FolderCheck,
  editor: defineAsyncComponent(() => import('../circuit/BatchCheck.vue')),
  extensions: [],
}

export type KindName = 'circuit' | 'puzzle' | 'logic' | 'model' | 'data' | 'batch'

/** The kinds of tab. */
export const kinds: Record<KindName, Kind<unknown>> = { circuit, puzzle, logic, model, data, batch }

export const kindFor = (extension: string): KindName | undefined =>
  (Object.keys(kinds) as KindName[]).find((name) => kinds[name].extensions.includes(extension))
