import { convertBinary, type Workbook } from '@borgar/xlsx-convert'
import { rgbToString, toRGBA } from '@jsfkit/utils'
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate'
import { format, getFormatDateInfo, isValidFormat } from 'numfmt'
import { InputError } from '../../fault'
import { formatNumber } from '../../words'
import { filledCells, NOT_WORKED_OUT, rowOf, type Row, type Sheet } from './sheet'

const MIB = 2 ** 20
const MAX_UNPACKED_BYTES = 64 * MIB
/** The library takes about a hundred bytes of memory for each of these. */
const MAX_PARSED_BYTES = 5 * MIB
/** Down to here, a row with only borders may be the edge of a grid. */
const LAST_RULED_LINE = 40
/** Of the rectangle that holds a sheet's values. */
const MAX_CELLS = 2_000_000
const DAYS_FROM_1900_TO_1904 = 1462

type Worksheet = Workbook['sheets'][number]
type Cell = Worksheet['cells'][string]

interface Position {
  line: number
  column: number
}

/** The sheets of an `.xlsx` file, with each cell as the text that a person would type for it. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  let parts: Unzipped
  let workbook: Workbook
  try {
    parts = partsThatMatter(bytes)
    workbook = await convertBinary(zipSync(parts, { level: 0 }).buffer, 'workbook.xlsx', {
      cellFormulas: true,
      skipMerged: false,
      skipStyledEmptyCells: true,
    })
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError('this workbook is damaged, or is no .xlsx file; save it again as .xlsx or .csv')
  }
  // The library does not say which cells are struck out, only the list of fonts that some are.
  const fonts = /<fonts[^]*<\/fonts>/.exec(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()))
  const mayStrikeOut = /<strike(?! val="(0|false)")/.test(fonts?.[0] ?? '')
  return workbook.sheets.map((sheet) => ({ ...sheetOf(sheet, workbook), mayStrikeOut }))
}

/** No part unpacks past the size that it declares, so the limits are certain. */
function partsThatMatter(bytes: Uint8Array): Unzipped {
  const refuse = (): never => {
    throw new InputError('this workbook is too large; save the sheet that you need by itself, or as .csv')
  }
  let unpacked = 0
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/i.test(name) || /calcChain|pivotCacheRecords/.test(name)) return false
      unpacked += originalSize
      return unpacked <= MAX_UNPACKED_BYTES || refuse()
    },
  })
  for (const name of Object.keys(parts).filter((one) => /worksheets\/[^/]+\.xml$/.test(one)))
    parts[name] = strToU8(withoutEmptyRows(strFromU8(parts[name])))
  const size = Object.values(parts).reduce((sum, { length }) => sum + length, 0)
  return size <= MAX_PARSED_BYTES ? parts : refuse()
}

/** Some programs write out a thousand formatted rows below a table of ten. */
function withoutEmptyRows(xml: string): string {
  const isEmpty = (row: string): boolean =>
    Number(/^<row r="(\d+)"/.exec(row)?.[1]) > LAST_RULED_LINE && !/<(v|f|is)\b/.test(row)
  return xml
    .split(/(?=<row |<\/sheetData>)/)
    .filter((row) => !isEmpty(row))
    .join('')
}

function sheetOf(worksheet: Worksheet, { styles = [], theme, calculationProperties }: Workbook): Sheet {
  const epoch = calculationProperties?.epoch === 1904 ? DAYS_FROM_1900_TO_1904 : 0
  const cells = Object.entries(worksheet.cells).map(([address, cell]) => {
    const { numberFormat, fillColor } = styles[cell.s ?? 0] ?? {}
    return { ...positionOf(address), fillColor, text: textOf(cell, numberFormat, epoch) }
  })
  const filled = cells.filter(({ text }) => text !== '')
  const width = filled.reduce((most, { column }) => Math.max(most, column + 1), 0)
  const written = new Map<number, string[]>(filled.map(({ line }) => [line, []]))
  if (written.size * width > MAX_CELLS)
    throw new InputError(
      `the sheet "${worksheet.name}" is past the limit of ${formatNumber(MAX_CELLS)} cells`,
    )

  // An empty cell with a border or a colour is spelt out too: it may be the edge of a grid.
  const emptyLines = new Set<number>()
  for (const { line, column, text } of cells) {
    const texts = written.get(line)
    if (texts) texts[column] = text
    else emptyLines.add(line)
  }
  const rows = new Map<number, Row>()
  for (const [line, texts] of written)
    rows.set(
      line,
      rowOf(
        line,
        Array.from(texts, (text = '') => text),
      ),
    )

  const hidden = (worksheet.rows ?? []).filter(({ size }) => size === 0)
  for (const row of rows.values())
    if (hidden.some(({ start, end }) => start <= row.line && row.line <= end)) row.look = 'hidden'
  for (const { line, column, fillColor, text } of cells) {
    const row = rows.get(line)
    if (!row || text || !fillColor || column >= width) continue
    const colour = `#${rgbToString(toRGBA(fillColor, theme?.colorScheme)).toLowerCase()}`
    if (colour !== '#ffffff') (row.shown ??= new Map()).set(column, colour)
  }
  for (const range of worksheet.merges ?? []) spreadMerged(range, rows, width)

  return {
    name: worksheet.name,
    rows: [...rows.values()].filter(({ cells }) => cells.length > 0).sort((a, b) => a.line - b.line),
    emptyLines: [...emptyLines],
    isHidden: Boolean(worksheet.hidden),
    notes: worksheet.notes?.map(({ ref, text }) => ({ ...positionOf(ref), text })),
  }
}

function positionOf(address: string): Position {
  const letters = [...address.replace(/[^A-Z]/g, '')]
  return {
    line: Number(address.replace(/\D/g, '')),
    column: letters.reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0) - 1,
  }
}

function textOf({ v: value, f: formula }: Cell, pattern: string | undefined, epoch: number): string {
  if (value === undefined || value === null) return formula === undefined ? '' : NOT_WORKED_OUT
  if (typeof value !== 'number') return String(value)
  const parts = pattern && isValidFormat(pattern) ? getFormatDateInfo(pattern) : undefined
  if (parts?.year || parts?.month || parts?.day) {
    // A 7 that is formatted as "dd" heads the seventh day of some month, and is no day in 1900.
    if (value <= 31 && !parts.month) return String(value)
    return format(Number.isInteger(value) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm', value + epoch)
  }
  if (parts?.hours || parts?.minutes)
    return format(pattern?.includes('[h') ? '[hh]:mm' : 'hh:mm', value + 1e-9)
  // A spreadsheet shows 15 digits, which hides the noise in 0.1 * 30.
  return String(Number(value.toPrecision(15)))
}

/** A cell merged downwards belongs to each of its rows. One merged sideways is still one cell of its row. */
function spreadMerged(range: string, rows: Map<number, Row>, width: number): void {
  const [first, last] = range.split(':').map(positionOf)
  const top = rows.get(first.line)
  const text = top?.cells[first.column]
  if (!top || !text) return
  if (last.column > first.column && filledCells(top).length === 1) top.look ??= 'banner'
  for (let line = first.line; line <= Math.min(last.line, first.line + rows.size); line++) {
    const row = rows.get(line)
    if (!row) continue
    while (row.cells.length < first.column) row.cells.push('')
    row.cells[first.column] = text
    for (let column = first.column + 1; column <= Math.min(last.column, width - 1); column++)
      (row.shown ??= new Map()).set(column, text)
  }
}
