import Papa from 'papaparse'
import { InputError } from '../../fault'
import { formatNumber } from '../../words'
import type { SourceFile } from '../file'
import { placeAt, readText } from '../text'

const MAX_SHEET_CHARACTERS = 20_000_000
const MAX_COLUMNS = 2_000
const SEPARATORS = ['\t', ';', ',', '|']
/** How many rows are looked at to tell the separator. */
const SAMPLE_ROWS = 50

export interface Row {
  line: number
  cells: string[]
}

/** The rows of a CSV file or of cells copied from a spreadsheet: trimmed, and without the empty ones. */
export function readSheet(file: SourceFile): Row[] {
  const text = readText(file)
  if (text.length > MAX_SHEET_CHARACTERS) {
    throw new InputError(`a table is limited to ${formatNumber(MAX_SHEET_CHARACTERS)} characters`)
  }
  // Excel names its separator on a first line of this form.
  const declared = /^"?sep=([^"\n])"?[^\n\w]*$/im.exec(text.slice(0, text.indexOf('\n')))
  const body = declared ? text.slice(declared[0].length) : text
  const separator = declared?.[1] ?? separatorOf(body)
  const rows: Row[] = []
  let line = 1
  let offset = 0
  const unpadded = withoutPaddingAroundQuotes(body, separator)
  Papa.parse<string[]>(unpadded, {
    delimiter: separator,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.some(({ code }) => code === 'MissingQuotes')) {
        throw new InputError('a quotation mark is never closed', { line })
      }
      const cells = data.map(cleaned)
      while (cells.at(-1) === '') cells.pop()
      if (cells.length > MAX_COLUMNS) {
        throw new InputError(`a table is limited to ${formatNumber(MAX_COLUMNS)} columns`, { line })
      }
      if (cells.length > 0) rows.push({ line, cells })
      const source = unpadded.slice(offset, meta.cursor)
      line += placeAt(source, source.length).line - 1
      offset = meta.cursor
    },
  })
  return rows
}

/** The separator that cuts most rows into one and the same number of cells. A title does not sway it. */
function separatorOf(text: string): string {
  const agreement = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: true })
    const rowsByWidth = new Map<number, number>()
    for (const { length } of data) if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1)
    // People who type a table leave out a row's last, empty cells, so any cut counts for something.
    return Math.max(0, ...rowsByWidth.values()) + 2 * data.filter(({ length }) => length > 1).length
  })
  return SEPARATORS[agreement.indexOf(Math.max(...agreement))]
}

/** In `a, "b, c"` the quotation marks are meant as such, although a space comes first. */
function withoutPaddingAroundQuotes(text: string, separator: string): string {
  return text.replace(/"(?:[^"]|"")*"| +/g, (match, offset: number) => {
    const opensCell = offset === 0 || text[offset - 1] === separator || text[offset - 1] === '\n'
    return match[0] === ' ' && opensCell && text[offset + match.length] === '"' ? '' : match
  })
}

/** Also takes off the apostrophe that keeps a spreadsheet from running a name as a formula. */
function cleaned(cell: string): string {
  return cell
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
    .normalize()
}

/** For comparing names and headings whatever their letter case. */
export const folded = (text: string): string => text.toLowerCase()
