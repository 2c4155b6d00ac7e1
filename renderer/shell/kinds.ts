import {
  CircuitBoard,
  Cpu,
  FileCode,
  FileInput,
  FolderCheck,
  Grid2x2,
  Puzzle as PuzzleIcon,
  Sigma,
} from '@lucide/vue'
import { readTableDocument, writeTableDocument } from '@engine/window/analysis'
import type { Drawing, TruthTable } from '@engine/window/circuits'
import {
  circuitFormat,
  isOf,
  puzzleFormat,
  readJsonDocument,
  readText,
  typeOfFile,
  writeJsonDocument,
  type FileType,
  type SourceFile,
} from '@engine/window/files'
import type { Puzzle } from '@engine/window/puzzles'
import type { Component } from 'vue'

interface Kind<Content> {
  icon: Component
  /** Whether a file of this type is edited and saved as it is. A kind without this has no file. */
  saves?(type: FileType): boolean
  read(file: SourceFile): Content
  write(content: Content): string
}

const asText = { read: readText, write: (text: string) => text }

const circuit: Kind<Drawing> = {
  icon: CircuitBoard,
  saves: ({ family, mimeType }) => family === 'drawing' && !!mimeType,
  read: (file) => readJsonDocument(circuitFormat, file),
  write: (drawing) => writeJsonDocument(circuitFormat, drawing),
}

const puzzle: Kind<Puzzle> = {
  icon: PuzzleIcon,
  saves: ({ family, mimeType }) => family === 'puzzle' && !!mimeType,
  read: (file) => readJsonDocument(puzzleFormat, file),
  write: (content) => writeJsonDocument(puzzleFormat, content),
}

const table: Kind<TruthTable> = {
  icon: Grid2x2,
  saves: (type) => isOf(type, 'table'),
  read: readTableDocument,
  write: writeTableDocument,
}

const logic: Kind<string> = {
  ...asText,
  icon: Sigma,
  saves: (type) => isOf(type, 'logic', 'clauses', 'maxsat'),
}
const model: Kind<string> = {
  ...asText,
  icon: FileCode,
  saves: (type) => isOf(type, 'minizinc', 'flatzinc'),
}
const verilog: Kind<string> = {
  ...asText,
  icon: Cpu,
  saves: ({ extension }) => ['v', 'sv'].includes(extension),
}
const data: Kind<string> = {
  ...asText,
  icon: FileInput,
  saves: (type) => isOf(type, 'data'),
}
const batch: Kind<string> = {
  ...asText,
  icon: FolderCheck,
}

export type KindName = 'circuit' | 'table' | 'puzzle' | 'logic' | 'model' | 'verilog' | 'data' | 'batch'

/** The kinds of tab. */
export const kinds: Record<KindName, Kind<unknown>> = {
  circuit,
  table,
  puzzle,
  logic,
  model,
  verilog,
  data,
  batch,
}

export function kindFor(path: string): KindName | undefined {
  const type = typeOfFile(path)
  return type && (Object.keys(kinds) as KindName[]).find((name) => kinds[name].saves?.(type))
}
