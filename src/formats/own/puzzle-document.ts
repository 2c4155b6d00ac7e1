import * as z from 'zod'
import type { Warn } from '../../fault'
import { formOf, forms, type Puzzle } from '../../puzzles/forms'
import { resolved } from '../../puzzles/resolve'
import type { SourceFile } from '../file'
import { readText } from '../text'
import { readJsonDocument, writeJsonDocument, type JsonFormat } from './json-document'
import { findRepeatedKeys } from './json-places'
import { fromVersion1 } from './puzzle-version-1'

type Options = Parameters<typeof z.discriminatedUnion>[1]

const anyForm = z.discriminatedUnion(
  'form',
  Object.values(forms).map(({ schema }) => schema) as unknown as Options,
) as z.ZodType as z.ZodType<Puzzle>

const schema = anyForm.transform((puzzle) => resolved(formOf(puzzle), puzzle))

export const puzzleFormat: JsonFormat<Puzzle> = {
  name: 'clausework-puzzle',
  version: 2,
  schema,
  migrations: { 1: fromVersion1(schema) },
}

/** The schema refuses what it does not know, but never sees the first of two fields with one name. */
export function readPuzzleDocument(file: SourceFile, warn: Warn): Puzzle {
  const puzzle = readJsonDocument(puzzleFormat, file)
  for (const { key, line } of findRepeatedKeys(readText(file)))
    warn({ file: file.name, line, message: `"${key}" is there twice, and the first is left out` })
  return puzzle
}

export const writePuzzleDocument = (puzzle: Puzzle): string => writeJsonDocument(puzzleFormat, puzzle)
