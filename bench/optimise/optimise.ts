// Good plans in a limited time, on one thread, beside CP-SAT with one worker if CLAUSEWORK_ORTOOLS names its Python.
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import type { Constraints } from '@engine/problems/constraints/constraints'
import { corpusPath, corpusTable } from '../../tests/support/corpus'
import { checkCtt } from '../../tests/support/ctt-checker'
import { scoreProject } from '../../tests/support/psplib-checker'
import { scoreRoster } from '../../tests/support/shift-scheduling'
import { run, scratchFile, type Run } from '../measure'
import { cpSatInput } from './cp-sat-input'
import { constraintsOf, sourceAt, type Outcome } from './outcome'
import { printHeading, printResult, printTotals, type Result } from './table'

/** Scores a solution from the file's own text, with none of the engine. */
type Checker = (text: string, solution: Record<string, unknown>) => { broken: unknown[]; cost: number }

const TABLES: Record<string, { seconds: number; check?: Checker }> = {
  plans: { seconds: 20 },
  rosters: { seconds: 20, check: scoreRoster },
  timetables: { seconds: 30, check: checkCtt },
  projects: { seconds: 20, check: (text, solution) => ({ broken: [], cost: scoreProject(text, solution) }) },
}

type Solver = (path: string, constraints: Constraints, seconds: string) => Run

function solvers(): Record<string, Solver> {
  const ours: Solver = (path, _, seconds) => run(process.execPath, 'dist/bench/ours.mjs', path, seconds)
  const python = process.env.CLAUSEWORK_ORTOOLS
  if (!python) return { Clausework: ours }
  const theirs: Solver = (_, { csp, forSearch }, seconds) => {
    const input = scratchFile('problem.json', cpSatInput(forSearch?.() ?? csp))
    return run(python, 'bench/optimise/cp_sat.py', input, seconds)
  }
  return { Clausework: ours, 'CP-SAT': theirs }
}

export async function optimise(): Promise<void> {
  const { only, seconds: limit } = parseArgs({
    options: { only: { type: 'string', multiple: true }, seconds: { type: 'string' } },
    allowPositionals: true,
  }).values
  if (limit !== undefined && !(Number(limit) > 0)) return fail('--seconds takes a number above 0')
  const unused = new Set(only)
  for (const [table, { seconds, check }] of Object.entries(TABLES)) {
    // A table that is not asked for need not exist.
    if (only?.every((name) => name in TABLES && name !== table)) continue
    const rows = corpusTable(`${table}/${table}.tsv`).filter(
      ({ file }) => !only || only.includes(table) || only.includes(file),
    )
    if (rows.length === 0) continue
    unused.delete(table)
    printHeading(`${table}/${table}.tsv, ${limit ?? seconds} s each`)
    const results: Result[] = []
    for (const row of rows) {
      unused.delete(row.file)
      const path = corpusPath(table, row.file)
      const constraints = await constraintsOf(sourceAt(path))
      for (const [solver, solve] of Object.entries(solvers())) {
        try {
          const { output, megabytes } = solve(path, constraints, limit ?? String(seconds))
          if (!output) throw new Error('it gave no answer')
          const outcome = JSON.parse(output) as Outcome
          const cost = rescored(outcome, constraints, check && check.bind(null, readFileSync(path, 'utf8')))
          const known = Number.isNaN(Number(row.best)) ? undefined : Number(row.best)
          results.push({ ...outcome, file: row.file, solver, cost, known, megabytes })
          printResult(results[results.length - 1])
          requireAgreement(outcome, cost, row)
        } catch (error) {
          fail(`WRONG: ${solver} on ${row.file}: ${(error as Error).message}`)
        }
      }
    }
    printTotals(results)
  }
  for (const name of unused) fail(`no table or file is called ${name}`)
}

function rescored(
  { best }: Outcome,
  { csp, names, valuesOf }: Constraints,
  check?: (solution: Record<string, unknown>) => ReturnType<Checker>,
): number | undefined {
  if (!best) return undefined
  const violation = findViolation(csp, best)
  if (violation) throw new Error(violation)
  const objective = objectiveOf(csp, best)
  const checked = check?.(Object.fromEntries(valuesOf(best).map((value, i) => [names[i], value])))
  if (checked && (checked.broken.length > 0 || checked.cost !== objective))
    throw new Error(`it costs ${objective}, but the checker says ${JSON.stringify(checked)}`)
  return objective
}

/** Every file of the tables has a solution, and a cost that is to be small. */
function requireAgreement(outcome: Outcome, cost: number | undefined, row: Record<string, string>): void {
  if (outcome.isProved && !outcome.best) throw new Error('it says that there is no solution')
  if (Number(outcome.bound) > Number(row.best)) throw new Error('its bound is above a known solution')
  if (Number(cost) < Number(row.proved === 'yes' ? row.best : row.bound))
    throw new Error('its cost is below a known bound')
}

function fail(message: string): void {
  console.log(message)
  process.exitCode = 1
}
