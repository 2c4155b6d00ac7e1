import { InputError, toFault, type Fault } from '../../fault'
import { folded, namesWithin } from '../../puzzles/spellings'
import type { Ledger } from '../ledger'
import type { DateOrder } from './dates'
import type { TableKind } from './kinds'
import type { Known, TableRecord } from './known'
import type { Layout } from './layout'
import { cellAt, NOT_WORKED_OUT, quoted, type Row, type Sheet } from './sheet'

const FORMULA_ERROR = /^#(REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|N\/A|SPILL!|CALC!|ERROR!|#{2,})$/

/** Who an unknown name is: one of the known names, somebody new, or nobody to import. */
export type NameAnswer = { is: string } | 'new' | 'left out'

/** What the user has said where the sheet leaves it open. */
export interface Answers {
  order?: DateOrder
  /** Whether each mark, in lower case, means away. */
  marks?: ReadonlyMap<string, boolean>
  /** By the name in lower case. */
  names?: ReadonlyMap<string, NameAnswer>
  /** Whether the row on each line is read. */
  rows?: ReadonlyMap<number, boolean>
}

/** A question without an answer stops the import, and its `refusal` says how to mend the file instead. */
export type Question = { refusal: Fault } & (
  | { about: 'order'; example: string; answer?: DateOrder }
  | { about: 'mark'; mark: string; written: string; answer?: boolean }
  | { about: 'name'; name: string; nearest?: string; answer?: NameAnswer }
)

/** How a sheet is to be read. */
export interface Plan {
  sheet: Sheet
  kind: TableKind
  layout: Layout
  answers: Answers
}

export interface Absence {
  /** Dates, and days of the week such as "Monday". */
  away: Set<string>
  /** Those dates among them that are no leave. */
  unpaid: Set<string>
  /** The days on which a grid says that they can work. */
  present: Set<string>
}

/** What a sheet says, and everything that stands in the way of importing it. */
export interface Reading {
  /** Each holds only the columns that the sheet has. */
  records: { line: number; values: TableRecord }[]
  /** By name. */
  absences: Map<string, Absence>
  /** The first and last day of a grid. */
  period?: [string, string]
  /** Why, by line. */
  leftOut: Map<number, string>
  /** The lines among those that are out for what a mark or a name is said to be. */
  leftOutByAnswer: Set<number>
  remarks: Fault[]
  faults: Fault[]
  questions: Question[]
}

export const emptyReading = (): Reading => ({
  records: [],
  absences: new Map(),
  leftOut: new Map(),
  leftOutByAnswer: new Set(),
  remarks: [],
  faults: [],
  questions: [],
})

/** The rows and columns of a table as its readers get them. Whatever they do not ask for stays open in a ledger. */
export class Body {
  readonly rows: readonly Row[]
  readonly kind: TableKind
  readonly answers: Answers
  private readonly failed = new Set<Row>()
  private readonly asked = new Set<string>()
  private readonly said = new Set<string>()

  constructor(
    readonly plan: Plan,
    readonly known: Known,
    readonly reading: Reading,
    private readonly rowLedger: Ledger<Row>,
    private readonly columnLedger: Ledger<number>,
  ) {
    this.rows = rowLedger.unsettled
    this.kind = plan.kind
    this.answers = plan.answers
  }

  columnsMeaning(meaning: string): number[] {
    const { columns } = this.plan.layout
    return [...columns.keys()].filter((column) => columns[column].meaning === meaning)
  }

  /** All the columns with a meaning, which the caller must read. */
  takeColumns(meaning: string): number[] {
    return this.columnsMeaning(meaning).map((column) => this.columnLedger.use(column))
  }

  takeColumn(meaning: string): number | undefined {
    const [column] = this.columnsMeaning(meaning)
    return column === undefined ? undefined : this.columnLedger.use(column)
  }

  leaveOutColumn(column: number, why: string): void {
    this.columnLedger.leaveOut(column, why)
  }

  leaveOutRow(row: Row, why: string): void {
    this.rowLedger.leaveOut(row, why)
    this.reading.leftOut.set(row.line, why)
    this.reading.leftOutByAnswer.add(row.line)
  }

  headingOf(column: number): string {
    return this.plan.sheet.rows[this.plan.layout.headingRow]?.cells[column] ?? ''
  }

  /** A cell's text, unless a formula failed to give it one. */
  textAt(row: Row, column: number): string {
    const text = row.cells[column] ?? ''
    if (text === NOT_WORKED_OUT)
      this.refuse(
        row,
        column,
        'this formula was saved without its value; open the workbook and save it again',
      )
    if (FORMULA_ERROR.test(text)) this.refuse(row, column, `this cell holds the error ${text}`)
    return text
  }

  /** Reads each row that is still in. One that is refused does not keep the others from being looked at. */
  forEachRow(read: (row: Row) => void): void {
    for (const row of this.rows) {
      if (this.failed.has(row) || this.reading.leftOut.has(row.line)) continue
      try {
        read(this.rowLedger.use(row))
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        this.failed.add(row)
        this.reading.faults.push({ line: row.line, ...toFault(error) })
      }
    }
  }

  /** The name that an unknown one stands for. Nothing, if it is left out or the user has yet to say. */
  askWho(name: string, nearest: string | undefined, row: Row, column: number): string | undefined {
    const answer = this.answers.names?.get(folded(name))
    const message = `there is no ${this.kind.table.noun} ${quoted(name)}${nearest ? `; is it ${quoted(nearest)}?` : ''}`
    if (!this.asked.has(folded(name)))
      this.reading.questions.push({
        about: 'name',
        name,
        nearest,
        answer,
        refusal: { line: row.line, column: column + 1, message },
      })
    this.asked.add(folded(name))
    if (answer === 'left out') {
      const isOneOfSeveral = cellAt(row, column) !== name && namesWithin(cellAt(row, column)).includes(name)
      if (this.plan.layout.columns[column].meaning === '#person')
        this.leaveOutColumn(column, 'the name is not known')
      else if (isOneOfSeveral) this.remark(`${quoted(name)} is left out: the name is not known`, row, column)
      else this.leaveOutRow(row, 'the name is not known')
    }
    return answer === 'new' ? name : typeof answer === 'object' ? answer.is : undefined
  }

  refuse({ line }: Row, column: number, message: string): never {
    throw new InputError(message, { line, column: column + 1 })
  }

  /** Says a thing once, at the first place where it holds. */
  remark(message: string, row?: Row, column?: number): void {
    if (this.said.has(message)) return
    this.said.add(message)
    this.reading.remarks.push({
      message,
      line: row?.line,
      column: column === undefined ? undefined : column + 1,
    })
  }
}
