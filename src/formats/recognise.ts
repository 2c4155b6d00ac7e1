import { InputError } from '../fault'
import { readBytes } from './bytes'
import type { SourceFile } from './file'
import { readText } from './text'

/** Only marks that leave no doubt: a file type without one has to be named. */
const MARKS: Record<string, RegExp> = {
  cnf: /^[ \t]*p[ \t]+cnf\s/im,
  col: /^[ \t]*p[ \t]+(edges?|col)\s/im,
  aag: /^aag \d/,
  cwc: /"format"\s*:\s*"clausework[- .]circuit/,
  cwp: /"format"\s*:\s*"clausework[- .]puzzle/,
}

/** The type of a file that has no name, such as standard input. */
export function recogniseFormat(file: SourceFile): string {
  if (/^aig \d/.test(String.fromCharCode(...readBytes(file).subarray(0, 5)))) return 'aig'
  const text = readText(file)
  const format = Object.keys(MARKS).find((name) => MARKS[name].test(text))
  if (format) return format
  throw new InputError('say what type of file this is with --format, as in --format logic', {
    file: file.name,
  })
}
