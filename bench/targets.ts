// Work that has a time limit of its own, as wall time of the whole process on all cores.
import { readFileSync } from 'node:fs'
import { Cnf } from '@engine/cnf/cnf'
import { readSudoku } from '@engine/formats/sudoku-reader'
import { CspEncoder } from '@engine/csp/encode'
import { translate } from '@engine/puzzles/translate'
import { countModels } from '@engine/sat/counting/count'
import { randomClauses } from '@engine/textbook/generators'
import { corpusPath, corpusTable } from '../tests/support/corpus'
import { checked, ours, printRatio, printTime, run, scratchFile, type Run } from './measure'
import { chainOfGates, dimacsFile, multiplierFile, roster } from './samples'

export function puzzles(): void {
  for (const { file, chromatic } of corpusTable('graphs/graphs.tsv')) {
    printTime(
      file,
      checked(ours('solve', corpusPath('graphs', file)), `Objective ${chromatic}, proved`, file),
    )
  }
  for (const { file, optimum } of corpusTable('jobshop/jobshop.tsv')) {
    printTime(
      file,
      checked(
        ours('solve', corpusPath('jobshop', file), '--format', 'jobshop'),
        `Objective ${optimum}, proved`,
        file,
      ),
    )
  }
  const start = performance.now()
  for (const { puzzle, solutions } of corpusTable('sudoku/sudoku.tsv')) {
    const encoder = new CspEncoder(
      translate(readSudoku({ name: 'a.sdk', content: puzzle }, () => {})).csp,
      'auto',
    ).requireRules()
    if (String(countModels(encoder.cnf, encoder.finish(), () => false).count) !== solutions)
      throw new Error(`wrong count for ${puzzle}`)
  }
  console.log(`sudoku/sudoku.tsv, in one process: ${((performance.now() - start) / 1000).toFixed(2)} s`)
  printTime('roster of 20 × 28 × 3', checked(ours('solve', roster(20, 4), '--json'), '"sat"', 'roster'))
  printTime(
    'the same, short of people',
    checked(ours('explain', roster(20, 5)), '420 shifts', 'short roster'),
  )
}

const median = (measure: () => Run): Run =>
  Array.from({ length: 7 }, measure).sort((a, b) => a.wall - b.wall)[3]

/** Two that share hardly an inner signal. */
export function multipliers(): void {
  for (const width of [8, 10, 12]) {
    const files = [false, true].map((isSwapped) => multiplierFile(width, isSwapped))
    printTime(`two ${width}-bit multipliers`, checked(ours('equiv', ...files), 'Equivalent', 'multipliers'))
  }
}

export function scale(): void {
  const tiny = scratchFile('tiny.cnf', 'p cnf 1 1\n1 0\n')
  printTime(
    'Node doing nothing',
    median(() => run(process.execPath, '-e', '')),
  )
  printTime(
    'a tiny file',
    median(() => ours('solve', tiny)),
  )

  const free = new Cnf()
  free.variableCount = 20
  for (const limit of ['100000', '1000000'])
    printTime(`listing ${limit} solutions`, ours('solve', dimacsFile('free.cnf', free), '--limit', limit))
  for (const clauses of [500_000, 5_000_000]) {
    // The two units contradict each other, so the time is that of reading and loading alone.
    const cnf = randomClauses({ variables: clauses / 5, clauses, width: 3, seed: 1 })
    for (const unit of [1, -1]) cnf.addClause([unit])
    const path = dimacsFile('large.cnf', cnf)
    const own = checked(ours('solve', path), 'UNSAT', 'loading')
    printRatio(`loading ${clauses} clauses`, [own], 'MiniSat', [run('minisat', '-verb=0', '-no-pre', path)])
  }

  for (const people of [50, 500])
    printTime(
      `encoding a roster of ${people}`,
      checked(ours('encode', roster(people, 4)), / 0\n$/, 'encoding'),
    )
  for (const gates of [10_000, 100_000])
    printTime(`a drawing of ${gates} gates`, checked(ours('table', chainOfGates(gates)), '1,1', 'drawing'))

  const adders = JSON.parse(readFileSync('examples/circuits/adders-32.cwc', 'utf8'))
  const adder = (file: string, main: string): string =>
    scratchFile(file, JSON.stringify({ ...adders, main, other: undefined }))
  const submissions = Array.from({ length: 200 }, (_, i) => adder(`${i}.cwc`, 'Lookahead 8'))
  printTime(
    '200 submissions of an 8-bit adder',
    checked(
      ours('equiv', adder('reference.cwc', 'Ripple 8'), ...submissions),
      '200 equivalent',
      'submissions',
    ),
  )
}
