import type { Warn } from '../../fault'
import type { Puzzle } from '../../puzzles/forms'
import type { SourceFile } from '../file'
import { readText } from '../text'
import { readJsonDocument, writeJsonDocument } from './json-document'
import { findRepeatedKeys } from './json-places'
import { puzzleFormat } from './puzzle-format'

/** The schema refuses what it does not know, but never sees the first of two fields with one name. */
export function readPuzzleDocument(file: SourceFile, warn: Warn): Puzzle {
  const puzzle = readJsonDocument(puzzleFormat, file)
  for (const { key, line } of findRepeatedKeys(readText(file)))
    warn({ file: file.name, line, message: `"${key}" is there twice, and the first is left out` })
  return puzzle
}

export const writePuzzleDocument = (puzzle: Puzzle): string => writeJsonDocument(puzzleFormat, puzzle)
