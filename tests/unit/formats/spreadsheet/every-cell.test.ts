// Whatever is changed in a table or taken out of it, the puzzle changes, or a remark or a refusal says why not.
import { inFileLater } from '@engine/fault'
import { expect, it } from 'vitest'
import { fuzz } from '../../../support/fuzz'
import { opened } from '../../../support/tables'
import { workbook } from '../../../support/workbook'

const SAMPLES: Record<string, string> = {
  tasks:
    'Task,Duration,Machine,Uses,After,From,Due\nDig,3,Digger,1,,1,20\nPour,2,Mixer,1,Dig,2,21\nBuild,5,Mixer,1,Pour,3,22',
  'tasks by ID': 'ID,Task,Days,Predecessors\n1,Dig,3,\n2,Pour,2,1',
  lessons: 'Subject,Teacher,Class,Pupils,Per week\nMaths,Lee,7A,30,4\nMaths,Kim,7B,28,3\nArt,Lee,7A,30,2',
  people: 'First name,Surname,Role,Leave\nAda,Roe,nurse,5-7 Jan\nBo,Doe,porter,9 Jan',
  edges: 'From,To\nAnna,Ben\nBen,Cleo\nCleo,Dev',
  'bare edges': '1,2\n2,3\n3,4',
  ranges: 'Name,Start date,End date\nAda,2027-01-05,2027-01-07\nBo,2027-01-06,2027-01-09',
  grid: 'Name,4 Jan,5 Jan,6 Jan\nAda,off,,off\nBo,,leave,',
  sudoku: '1,,,4\n,4,1,\n2,,,3\n,3,2,',
}

/** An ID that nothing refers to, and the corner of a grid. */
const MEANINGLESS: Record<string, string[]> = {
  'tasks by ID': ['with 3 for 2 in row 2', 'without 2 in row 2'],
  grid: ['with Other for Name in row 0', 'without Name in row 0'],
}

const WRITERS: Record<string, (rows: string[][]) => string | Uint8Array> = {
  csv: (rows) => rows.map((cells) => cells.join(',')).join('\n'),
  tsv: (rows) => rows.map((cells) => cells.join('\t')).join('\n'),
  xlsx: (rows) =>
    workbook({
      Sheet1: rows.map((cells) => cells.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell || null))),
    }),
}

function* changesOf(rows: string[][]): Generator<[string, string[][]]> {
  const withCell = (row: number, column: number, text: string) => rows.with(row, rows[row].with(column, text))
  for (const [row, cells] of rows.entries()) {
    yield [`without row ${row}`, rows.toSpliced(row, 1)]
    yield [`with a cell after row ${row}`, rows.with(row, [...cells, 'extra'])]
    for (const [column, cell] of cells.entries()) {
      const other = /\d/.test(cell)
        ? cell.replace(/\d(?=\D*$)/, (digit) => String((Number(digit) % 9) + 1))
        : 'Other'
      yield [`with ${other} for ${cell} in row ${row}`, withCell(row, column, other)]
      if (cell) yield [`without ${cell} in row ${row}`, withCell(row, column, '')]
    }
  }
  for (const column of rows[0].keys())
    yield [`without column ${column}`, rows.map((cells) => cells.toSpliced(column, 1))]
}

it.each(Object.keys(SAMPLES).flatMap((sample) => Object.keys(WRITERS).map((format) => [sample, format])))(
  'no change to %s in .%s goes unnoticed',
  async (sample, format) => {
    const rows = SAMPLES[sample].split('\n').map((line) => line.split(','))
    const read = (table: string[][]) => opened(WRITERS[format](table), `table.${format}`)
    const outcomeOf = ({ puzzle, remarks }: Awaited<ReturnType<typeof opened>>) =>
      JSON.stringify([puzzle, remarks])
    const original = await read(rows)
    expect(original.puzzle).toEqual((await opened(SAMPLES[sample])).puzzle)
    const unnoticed: string[] = []
    for (const [change, table] of changesOf(rows)) {
      const outcome = await read(table).then(outcomeOf, (error) => {
        if (!('place' in error)) throw error
      })
      if (outcome === outcomeOf(original)) unnoticed.push(change)
    }
    expect(unnoticed).toEqual(MEANINGLESS[sample] ?? [])
  },
)

it('a damaged table is read, or refused at a place', () => {
  const months = 'January 2027\nName,1,2,3,4,5,6,7\nAda,,off\n\nFebruary 2027\nName,1,2,3,4,5,6,7\nAda,off'
  const lengths = 'Name,From,Days,Status\nAda,13/1/2027,3,approved\nBo,Mon 4 Jan,2 weeks,rejected'
  const read = (content: Uint8Array) => inFileLater('table.csv', () => opened(content))
  return fuzz([...Object.values(SAMPLES), months, lengths], read, 150)
})
