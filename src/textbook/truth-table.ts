// A truth table's columns, and which of its rows make a formula true. The first name changes slowest.
import { and, fold, subformulas, type Formula } from '../formula/formula'
import type { LogicText } from '../formula/parse'
import { printFormula } from '../formula/print'

/** More columns than these are of no use to a reader. */
const MAX_COLUMNS = 80
/** Telling subformulas apart takes their texts, whose total length grows with the square of this. */
const MAX_PARTS = 1000

export interface TableColumn {
  formula: Formula
  /** What it is in the text, such as `line 2`, unless it is only a part of something. */
  role?: string
}

export interface TableColumns {
  /** Each subformula once, after its operands. Names have their own columns, and are left out. */
  steps: TableColumn[]
  /** The lines together, and the goal: those of the two that there are. */
  results: TableColumn[]
  /** Whether the parts of the lines were too many, and are not among the steps. */
  lacksParts: boolean
}

export function tableColumns({ statements }: LogicText): TableColumns {
  const [goals, lines] = [true, false].map((wanted) => statements.filter(({ isGoal }) => isGoal === wanted))
  const together = (some: typeof statements, role: string): TableColumn[] =>
    some.length > 0 ? [{ formula: and(some.map(({ formula }) => formula)), role }] : []
  const results = [
    ...together(lines, lines.length === 1 ? `line ${lines[0].line}` : 'all lines'),
    ...together(goals, 'goal'),
  ]
  const wholes = new Map(
    (lines.length > 1 ? lines : []).map(({ formula, line }) => [formula, `line ${line}`]),
  )
  const parts = results.flatMap(({ formula }) => subformulas(formula).slice(0, -1))
  if (parts.length <= MAX_PARTS) {
    const steps = distinctSteps(parts, wholes)
    if (steps.length <= MAX_COLUMNS) return { steps, results, lacksParts: false }
  }
  const steps = wholes.size > MAX_COLUMNS ? [] : Array.from(wholes, ([formula, role]) => ({ formula, role }))
  return { steps, results, lacksParts: true }
}

function distinctSteps(parts: Formula[], roles: Map<Formula, string>): TableColumn[] {
  const steps = new Map<string, TableColumn>()
  for (const formula of parts) {
    const role = roles.get(formula)
    if (!role && !('operands' in formula)) continue
    const text = printFormula(formula)
    const both = [steps.get(text)?.role, role].filter((one) => one !== undefined)
    steps.set(text, { formula, role: both.join(', ') || undefined })
  }
  return [...steps.values()]
}

/** In rising order. A column is one big number with a bit for each row, so a million rows take a moment. */
export function rowsWhere(whole: Formula, names: readonly string[]): number[] {
  const rowCount = 2 ** names.length
  const all = (1n << BigInt(rowCount)) - 1n
  const columns = new Map(
    names.map((name, place) => {
      const run = BigInt(rowCount >> (place + 1))
      let column = ((1n << run) - 1n) << run
      for (let filled = 2n * run; filled < rowCount; filled *= 2n) column |= column << filled
      return [name, column]
    }),
  )
  const bits = fold<bigint>(whole, (formula, operands) => {
    switch (formula.kind) {
      case 'constant':
        return formula.value ? all : 0n
      case 'name':
        return columns.get(formula.name) ?? 0n
      case 'not':
        return all ^ operands[0]
      case 'and':
        return operands.reduce((a, b) => a & b)
      case 'or':
        return operands.reduce((a, b) => a | b)
      case 'xor':
        return operands.reduce((a, b) => a ^ b)
      case 'implies':
        return (all ^ operands[0]) | operands[1]
      case 'iff':
        return all ^ operands[0] ^ operands[1]
    }
  }).toString(2)
  const rows: number[] = []
  for (let row = 0; row < bits.length; row++) if (bits[bits.length - 1 - row] === '1') rows.push(row)
  return rows
}
