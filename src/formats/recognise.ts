import { InputError } from '../fault'
import { readBytes } from './bytes'
import type { SourceFile } from './file'
import { fileTypes } from './file-types'
import { readText } from './text'

/** A binary file has its mark within these, and cannot be read as text. */
const OPENING_BYTES = 8

/** The extension for a file that has no name, such as standard input. */
export function recogniseFormat(file: SourceFile): string {
  const markedIn = (text: string): string | undefined =>
    fileTypes.find(({ mark }) => mark?.test(text))?.extension
  const format =
    markedIn(String.fromCharCode(...readBytes(file).subarray(0, OPENING_BYTES))) ?? markedIn(readText(file))
  if (format) return format
  throw new InputError('say what type of file this is with --format, as in --format logic', {
    file: file.name,
  })
}
