// A plan as an .xlsx file, with a sheet for each view.
import writeXlsxFile, {
  type CellObject,
  type Feature,
  type Row,
  type Sheet,
} from 'write-excel-file/universal'
import { formOf } from '../puzzles/forms'
import { isWeekend } from '../puzzles/roster/calendar'
import { fillOf, MUTED, RULE } from './colours'
import { periodOf, planTable, titleOf } from './contents'
import { textWidth } from './pages/type'
import type { Plan } from './plan'
import { hasText, type Heading, type LegendEntry, type Table, type TableCell } from './table'

const FONT_SIZE = 10
const LINE_HEIGHT = 13.5
const TALLEST_ROW = 409
/** Widths are in digits of the font. */
const [NARROWEST, WIDEST] = [5, 48]
const WIDEST_DATE = 'Wed 28'
/** So many fit across a page when the type is shrunk to 8 points. */
const PAGE_WIDTH = 155

type PlanSheet = Sheet<Blob>

const BOXED: CellObject = { borderStyle: 'thin', borderColor: RULE, alignVertical: 'center' }
const HEAVY = { style: 'medium', colour: MUTED } as const

/** The format keeps it text even when it is edited. */
const textCell = (text: string): CellObject => ({ value: text || undefined, type: String, format: '@' })

const widthOf = (text: string): number =>
  Math.max(...text.split('\n').map((line) => textWidth(line) / textWidth('0'))) + 1.5

function bodyCell(cell: TableCell): CellObject {
  return {
    ...BOXED,
    ...(cell.isNumber ? { value: Number(cell.text), type: Number } : textCell(cell.text)),
    align: 'center',
    wrap: true,
    fontWeight: cell.isBold ? 'bold' : undefined,
    backgroundColor: fillOf(cell),
  }
}

/** A day is a real date. To stay narrow, it shows its month only where a week or a month begins. */
function columnHeading({ text, date, isJoined }: Heading): CellObject {
  const heading = bodyCell({ text, isBold: true, isShaded: !date || isWeekend(date) })
  if (!date) return heading
  const format = isJoined && !date.endsWith('-01') ? 'ddd d' : 'd mmm'
  return { ...heading, value: new Date(date), type: Date, format }
}

function sheetOf(name: string, title: string, period: string, { columns, rows, cells }: Table): PlanSheet {
  const [hasColumns, hasRows] = [hasText(columns), hasText(rows)]
  const fitted = (texts: string[]): number =>
    Math.min(
      WIDEST,
      texts.reduce((most, text) => Math.max(most, widthOf(text)), NARROWEST),
    )
  const natural = columns.map(({ text, date }, column) =>
    fitted([date ? WIDEST_DATE : text, ...cells.map((row) => row[column]?.text ?? '')]),
  )
  const dayWidth = Math.max(...natural.filter((_, column) => columns[column].date))
  const widths = natural.map((width, column) => (columns[column].date ? dayWidth : width))

  function heightOf(row: readonly TableCell[]): number {
    const linesIn = ({ text }: TableCell): number =>
      text.split('\n').reduce((lines, line) => lines + Math.ceil(widthOf(line) / WIDEST), 0)
    return Math.min(TALLEST_ROW, 4 + LINE_HEIGHT * Math.max(1, ...row.map(linesIn)))
  }
  const ruled = (row: CellObject[]): CellObject[] =>
    row.map((cell, column) =>
      columns[column].isRuled
        ? { ...cell, leftBorderStyle: HEAVY.style, leftBorderColor: HEAVY.colour }
        : cell,
    )
  function lineOf({ text, isRuled, isTotal }: Heading, row: number): Row[] {
    const heading = { ...bodyCell({ text, isBold: !isTotal, isShaded: isTotal }), align: 'left' } as const
    const height = heightOf([{ text }, ...cells[row]])
    const line = [...(hasRows ? [heading] : []), ...ruled(cells[row].map(bodyCell))].map((cell) => ({
      ...cell,
      height,
      ...(isRuled && { topBorderStyle: HEAVY.style, topBorderColor: HEAVY.colour }),
    }))
    // An empty row ends the plan, so that a sort or a reader does not take the totals for people.
    return isRuled && isTotal ? [[], line] : [line]
  }
  const headings = [...(hasRows ? [columnHeading({ text: '' })] : []), ...ruled(columns.map(columnHeading))]
  const height = heightOf(columns)
  const top: Row[] = [
    [{ ...textCell(title), fontSize: 14, fontWeight: 'bold', height: 22 }],
    // Not above the names, where each further printed page would repeat half of it.
    [...(hasRows ? [null] : []), { ...textCell(period), textColor: MUTED, height: 18, alignVertical: 'top' }],
  ]
  const head = [...top, ...(hasColumns ? [headings.map((cell) => ({ ...cell, height }))] : [])]
  return {
    sheet: name,
    data: [...head, ...rows.flatMap(lineOf)],
    columns: [...(hasRows ? [fitted(rows.map(({ text }) => `${text} `))] : []), ...widths].map((width) => ({
      width,
    })),
    stickyRowsCount: head.length,
    stickyColumnsCount: Number(hasRows),
    showGridLines: false,
    orientation: 'landscape',
  }
}

const legendTable = (legend: readonly LegendEntry[]): Table => ({
  columns: [{ text: 'Name' }, { text: 'Meaning' }],
  rows: legend.map(() => ({ text: '' })),
  cells: legend.map(({ name, detail = '', tone }) => [{ text: name, tone }, { text: detail }]),
  legend: [],
})

/** What the library has no option for: as many pages across as keep the type legible, each with the headings. */
function printSetUp(sheets: readonly PlanSheet[]): Feature<Blob> {
  function pagesAcross({ columns = [], stickyColumnsCount = 0 }: PlanSheet): number {
    const sumOf = (some: typeof columns): number => some.reduce((sum, { width = 0 }) => sum + width, 0)
    const held = sumOf(columns.slice(0, stickyColumnsCount))
    return Math.max(1, Math.ceil((sumOf(columns) - held) / (PAGE_WIDTH - held)))
  }
  const titles = sheets.map(({ sheet, stickyRowsCount, stickyColumnsCount }, index) => {
    const ranges = [...(stickyColumnsCount ? ['$A:$A'] : []), `$${stickyRowsCount}:$${stickyRowsCount}`]
    const formula = ranges.map((range) => `'${sheet}'!${range}`).join()
    return `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">${formula}</definedName>`
  })
  return {
    files: {
      transform: {
        'xl/workbook.xml': {
          transform: (xml) =>
            xml.replace('<definedNames/>', () => `<definedNames>${titles.join('')}</definedNames>`),
        },
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml) => xml.replace('<sheetViews', '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>$&'),
          insert: () => '<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P</oddFooter></headerFooter>',
          transformElementAttributes(tag, attributes, _index, _options, { sheetIndex }) {
            if (tag === 'pageMargins') return { ...attributes, left: 0.4, right: 0.4, top: 0.5, bottom: 0.6 }
            if (tag !== 'pageSetup') return attributes
            return { ...attributes, fitToWidth: pagesAcross(sheets[sheetIndex]), fitToHeight: 0 }
          },
        },
      },
    },
  }
}

export async function workbookOf(plan: Plan): Promise<Uint8Array> {
  const title = titleOf(plan.puzzle)
  const views = formOf(plan.puzzle).views ?? [undefined]
  const tables = views.map((view) => planTable({ ...plan, view }))
  const sheets = views.map((view, at) => sheetOf(view ?? 'Solution', title, periodOf(plan), tables[at]))
  const { legend } = tables.find((table) => table.legend.length > 0) ?? tables[0]
  if (legend.length > 0) sheets.push(sheetOf('Legend', title, '', legendTable(legend)))
  const options = { fontFamily: 'Arial', fontSize: FONT_SIZE, features: [printSetUp(sheets)] }
  return new Uint8Array(await (await writeXlsxFile(sheets, options).toBlob()).arrayBuffer())
}
