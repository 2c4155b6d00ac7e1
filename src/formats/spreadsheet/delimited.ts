import Papa from 'papaparse'
import { InputError } from '../../fault'
import { formatNumber } from '../../words'
import { placeAt } from '../text'
import { rowOf, type Sheet } from './sheet'

const MAX_CHARACTERS = 20_000_000
/** How many rows are looked at to tell the separator. */
const SAMPLE_ROWS = 50

export const SEPARATORS = { tabs: '\t', semicolons: ';', commas: ',', bars: '|' }

/** The text of a CSV or TSV file, or of cells copied from a spreadsheet. */
export function readDelimited(text: string, given?: string, widest?: number): Sheet {
  if (text.length > MAX_CHARACTERS)
    throw new InputError(`a table is limited to ${formatNumber(MAX_CHARACTERS)} characters`)
  // Excel names its separator on a first line of this form.
  const declared = /^"?sep=([^"\n])"?[^\n\w]*$/im.exec(text.slice(0, text.indexOf('\n')))
  const body = declared ? text.slice(declared[0].length) : text
  const separator = given ?? declared?.[1] ?? separatorOf(body)
  const sheet: Sheet = { name: '', rows: [], separator, emptyLines: [] }
  let line = 1
  let offset = 0
  const unpadded = withoutPaddingAroundQuotes(body, separator)
  Papa.parse<string[]>(unpadded, {
    delimiter: separator,
    newline: '\n',
    step({ data, errors, meta }) {
      const source = unpadded.slice(offset, meta.cursor)
      const breaks = placeAt(source, source.length).line - 1
      // A stray quotation mark that swallows the lines below it would make their rows vanish.
      if (errors.some(({ code }) => code === 'MissingQuotes' || (code === 'InvalidQuotes' && breaks > 1)))
        throw new InputError('a quotation mark is never closed', { line })
      const row = rowOf(line, data, widest)
      if (row.cells.length > 0) sheet.rows.push(row)
      else if (row.span > 1) sheet.emptyLines.push(line)
      line += breaks
      offset = meta.cursor
    },
  })
  return sheet
}

/** The separator that cuts most rows into one and the same number of cells. A title does not sway it. */
function separatorOf(whole: string): string {
  // What stands in a quoted cell parts no cells.
  const text = whole.replace(/(?<=^|[\t;,|\n])"[^"]*(?:""[^"]*)*"(?=$|[\t;,|\n])/g, 'cell')
  const separators = Object.values(SEPARATORS)
  const agreement = separators.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: true })
    const rowsByWidth = new Map<number, number>()
    for (const { length } of data) if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1)
    // People who type a table leave out a row's last, empty cells, so any cut counts for something.
    return Math.max(0, ...rowsByWidth.values()) + 2 * data.filter(({ length }) => length > 1).length
  })
  return separators[agreement.indexOf(Math.max(...agreement))]
}

/** In `a, "b, c"` the quotation marks are meant as such, although a space comes first. */
function withoutPaddingAroundQuotes(text: string, separator: string): string {
  return text.replace(/"(?:[^"]|"")*"| +/g, (match, offset: number) => {
    const opensCell = offset === 0 || text[offset - 1] === separator || text[offset - 1] === '\n'
    return match[0] === ' ' && opensCell && text[offset + match.length] === '"' ? '' : match
  })
}
