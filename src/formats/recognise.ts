import { InputError } from '../fault'
import { readBytes } from './bytes'
import { extensionOf, type SourceFile } from './file'
import { fileTypes, typeOfFile } from './file-types'
import { readText } from './text'

/** A binary file has its mark within these, and cannot be read as text. */
const OPENING_BYTES = 8

/** A mark that overrides the extension stands within these. */
const MARKED_BYTES = 65_536

/** The extension, unless the content is of a type that has none of its own. */
export function formatOfFile(file: SourceFile): string {
  const isPacked = /\.gz$/i.test(file.name) && !typeOfFile(file.name)
  const opening = (isPacked ? readBytes(file) : file.content).slice(0, MARKED_BYTES)
  const text = typeof opening === 'string' ? opening : new TextDecoder().decode(opening)
  // The mark is ASCII, so it shows through any encoding once zeros and a byte-order mark are gone.
  const plain = text.replace(/[\0\uFEFF\uFFFD]/g, '')
  const marked = fileTypes.find(({ goesByMark, mark }) => goesByMark && mark?.test(plain))
  return marked?.extension ?? extensionOf(file.name)
}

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
