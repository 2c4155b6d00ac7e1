import type { Warn } from '../fault'
import type { Puzzle } from '../puzzles/forms'
import type { SourceFile } from './file'
import { readGraph } from './graph-reader'
import { readJobShop } from './jobshop-reader'
import { readPuzzleDocument } from './own/puzzle-document'
import { readSudoku } from './sudoku-reader'

type PuzzleReader = (file: SourceFile, warn: Warn) => Puzzle | Promise<Puzzle>

const readTable: PuzzleReader = async (file, warn) =>
  (await import('./spreadsheet/puzzle-sheet')).readPuzzleSheet(file, warn)

/** The file types that hold a puzzle. */
export const puzzleReaders: Record<string, PuzzleReader> = {
  cwp: readPuzzleDocument,
  col: readGraph,
  sdk: readSudoku,
  csv: readTable,
  tsv: readTable,
  xlsx: readTable,
  jobshop: readJobShop,
}
