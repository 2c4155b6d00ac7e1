import { strToU8, zipSync } from 'fflate'

export type TestCell =
  string | number | null | { value?: number; formula?: string; error?: string; style?: keyof typeof STYLES }

export interface TestSheet {
  rows: TestCell[][]
  merges?: string[]
  hiddenRows?: number[]
  isHidden?: boolean
}

/** The number formats are those that the standard builds in: 14 is a date, and 20 is h:mm. */
const STYLES = {
  plain: 'numFmtId="0" fillId="0"',
  date: 'numFmtId="14" fillId="0"',
  time: 'numFmtId="20" fillId="0"',
  red: 'numFmtId="0" fillId="2"',
  grey: 'numFmtId="0" fillId="3"',
}
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

export const day = (date: string): TestCell => ({
  value: Date.parse(date) / 86_400_000 + 25_569,
  style: 'date',
})

function cellXml(cell: TestCell, address: string) {
  if (cell === null) return ''
  if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`
  const {
    value,
    formula,
    error,
    style = 'plain',
  } = typeof cell === 'number' ? ({ value: cell } as Exclude<TestCell, string | number | null>) : cell
  const content = `${formula ? `<f>${formula}</f>` : ''}${(error ?? value) === undefined ? '' : `<v>${error ?? value}</v>`}`
  return `<c r="${address}" s="${Object.keys(STYLES).indexOf(style)}"${error ? ' t="e"' : ''}>${content}</c>`
}

function sheetXml({ rows, merges = [], hiddenRows = [] }: TestSheet) {
  const data = rows.map((cells, row) => {
    const content = cells.map((cell, column) =>
      cellXml(cell, `${String.fromCharCode(65 + column)}${row + 1}`),
    )
    return `<row r="${row + 1}"${hiddenRows.includes(row + 1) ? ' hidden="1"' : ''}>${content.join('')}</row>`
  })
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('')
  return `<worksheet ${MAIN}><sheetData>${data.join('')}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`
}

function relationsXml(targets: [type: string, target: string][]) {
  const items = targets.map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  )
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join('')}</Relationships>`
}

/** A small `.xlsx` file, with its sheets by name. */
export function workbook(given: Record<string, TestSheet | TestCell[][]>, { from1904 = false } = {}) {
  const sheets = Object.entries(given).map(([name, sheet]) => ({
    name,
    ...(Array.isArray(sheet) ? { rows: sheet } : sheet),
  }))
  const links = sheets.map(
    ({ name, isHidden }, i) =>
      `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"${isHidden ? ' state="hidden"' : ''}/>`,
  )
  const fills = ['FFFF0000', 'FFDDDDDD'].map(
    (rgb) => `<fill><patternFill patternType="solid"><fgColor rgb="${rgb}"/></patternFill></fill>`,
  )
  const formats = Object.values(STYLES).map(
    (style) => `<xf ${style} fontId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFill="1"/>`,
  )
  const parts = {
    '_rels/.rels': relationsXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(from1904)}"/><sheets>${links.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml([
      ...sheets.map((_, i): [string, string] => ['worksheet', `worksheets/sheet${i + 1}.xml`]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': `<styleSheet ${MAIN}><fonts><font><sz val="11"/></font></fonts><fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${fills.join('')}</fills><borders><border/></borders><cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs>${formats.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, i) => [`xl/worksheets/sheet${i + 1}.xml`, sheetXml(sheet)])),
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])))
}
