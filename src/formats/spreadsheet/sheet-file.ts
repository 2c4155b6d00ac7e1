import { InputError } from '../../fault'
import { readBytes } from '../bytes'
import { extensionOf, type SourceFile } from '../file'
import { readText } from '../text'
import { readDelimited, SEPARATORS } from './delimited'
import type { Sheet } from './sheet'

const ZIP_MARK = [0x50, 0x4b, 3, 4]
/** How both an old workbook and a locked one begin. */
const COMPOUND_FILE_MARK = [0xd0, 0xcf, 0x11, 0xe0]

/** The sheets of a file that hold something. Its content tells a workbook from a text, whatever its name. */
export async function readSheets(file: SourceFile, separator?: string, widest?: number): Promise<Sheet[]> {
  const sheets = (await allSheets(file, separator, widest)).filter(({ rows }) => rows.length > 0)
  if (sheets.length === 0) throw new InputError('there is nothing in this table', { line: 1 })
  return sheets
}

export function isWorkbook(file: SourceFile): boolean {
  const bytes = typeof file.content === 'string' ? [] : readBytes(file)
  return [ZIP_MARK, COMPOUND_FILE_MARK].some((mark) => mark.every((byte, i) => bytes[i] === byte))
}

async function allSheets(file: SourceFile, separator?: string, widest?: number): Promise<Sheet[]> {
  const content = typeof file.content === 'string' ? file.content : readBytes(file)
  if (typeof content !== 'string') {
    const startsWith = (mark: number[]): boolean => mark.every((byte, i) => content[i] === byte)
    if (startsWith(ZIP_MARK)) return (await import('./workbook')).readWorkbook(content)
    if (startsWith(COMPOUND_FILE_MARK))
      throw new InputError('this workbook has a password or is an old .xls; save it as a plain .xlsx or .csv')
  }
  const text = readText({ ...file, content })
  const hasTabs = extensionOf(file.name) === 'tsv' && text.includes(SEPARATORS.tabs)
  return [readDelimited(text, separator ?? (hasTabs ? SEPARATORS.tabs : undefined), widest)]
}
