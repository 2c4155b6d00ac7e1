// Whole processes on one thread, each beside a native tool on the same files.
import { readFileSync } from 'node:fs'
import type { Cnf } from '@engine/cnf/cnf'
import { readDimacs } from '@engine/formats/dimacs-reader'
import { queens as queenClauses } from '../tests/support/clauses'
import { corpusPath, corpusTable } from '../tests/support/corpus'
import { checked, ours, printRatio, printTime, run, scratchPath, type Run } from './measure'
import { dimacsFile, shuffle } from './samples'

const ALONE = ['--threads', '1', '--json', '--timeout', '120']
const PAIRED = ['--threads', '2', '--json', '--timeout', '120']

const SHUFFLES = 3
/** MiniSat is stopped after this long on a held-out formula, which then counts as this long. */
const MINISAT_SECONDS = 20

const readFormula = (name: string): Cnf =>
  readDimacs({ name, content: readFileSync(corpusPath('cnf', name)) })

/** The peers reject several of the corpus's oddities, so they get the same clauses in plain form. */
const tidied = (name: string): string => dimacsFile('tidy.cnf', readFormula(name))

export function sat(): void {
  const rows = corpusTable('cnf/solve.tsv')
  const solveAll = (...flags: string[]): Run[] =>
    rows.map(({ file, expected }) =>
      checked(ours('solve', corpusPath('cnf', file), ...flags), `"${expected}"`, file),
    )
  const own = solveAll(...ALONE)
  printRatio(
    'cnf/solve.tsv',
    own,
    'MiniSat',
    rows.map(({ file }) => run('minisat', '-verb=0', tidied(file))),
  )
  printRatio(
    'cnf/solve.tsv',
    own,
    'CaDiCaL',
    rows.map(({ file }) => run('cadical', '-q', tidied(file))),
  )
  printRatio('cnf/solve.tsv on two cores', solveAll(...PAIRED), 'one', own)
  printRatio('cnf/solve.tsv on two cores with --race', solveAll(...PAIRED, '--race'), 'one', own)
}

/** The time to find a model is mostly luck, so the same formulas are solved with their clauses in other orders. */
export function shuffled(): void {
  const own: Run[] = []
  const theirs: Run[] = []
  for (const { file, expected } of corpusTable('cnf/solve.tsv')) {
    for (let seed = 1; seed <= SHUFFLES; seed++) {
      const path = dimacsFile('shuffled.cnf', shuffle(readFormula(file), seed))
      own.push(checked(ours('solve', path, '--threads', '1', '--json'), `"${expected}"`, file))
      theirs.push(run('minisat', '-verb=0', path))
    }
  }
  printRatio(`cnf/solve.tsv, shuffled ${SHUFFLES} ways`, own, 'MiniSat', theirs)
}

/** The half of `cnf/unseen` that the solver was not tuned on. The solvers take turns, so that any load hits all alike. */
export function unseen(): void {
  const [own, cadical, minisat]: Run[][] = [[], [], []]
  for (const { file, expected, half } of corpusTable('cnf/unseen/unseen.tsv')) {
    if (half !== 'held-out') continue
    const path = dimacsFile('shuffled.cnf', shuffle(readFormula(`unseen/${file}`), 1))
    const verdict = expected === 'sat' ? /^(s )?SATISFIABLE/m : /^(s )?UNSATISFIABLE/m
    own.push(checked(ours('solve', path, '--threads', '1'), verdict, file))
    cadical.push(checked(run('cadical', '-q', path), verdict, `CaDiCaL on ${file}`))
    minisat.push(run('minisat', '-verb=0', `-cpu-lim=${MINISAT_SECONDS}`, path))
  }
  printRatio('cnf/unseen, held out and shuffled', own, 'CaDiCaL', cadical)
  printRatio('cnf/unseen, held out and shuffled', own, 'MiniSat', minisat)
}

export function count(): void {
  const rows = corpusTable('cnf/count.tsv')
  const countAll = (...flags: string[]): Run[] =>
    rows.map(({ file, models }) =>
      checked(ours('count', corpusPath('cnf', file), ...flags), `"count":"${models}"`, file),
    )
  const own = countAll(...ALONE)
  printRatio(
    'cnf/count.tsv',
    own,
    'clasp',
    rows.map(({ file }) => run('clasp', '-n', '0', '-q', tidied(file))),
  )
  printRatio('cnf/count.tsv on two cores', countAll(...PAIRED), 'one', own)
}

/** No peer that Debian has can finish these, so each is timed alone. */
export function counting(): void {
  for (const { file, options, count: total } of corpusTable('counting/counts.tsv')) {
    const args = [corpusPath('counting', file), ...options.split(' ').filter(Boolean), ...ALONE]
    printTime(file, checked(ours('count', ...args), `"count":"${total}"`, file))
  }
}

export function queens(): void {
  const path = dimacsFile('queens.cnf', queenClauses(12))
  const list = (...flags: string[]): Run[] => [
    checked(ours('solve', path, '--all', ...flags), '14,200 solutions', 'queens'),
  ]
  const own = list('--threads', '1')
  printRatio('12 queens, written out', own, 'clasp', [run('clasp', '-n', '0', path)])
  printRatio('12 queens on two cores with --race', list('--threads', '2', '--race'), 'one', own)
}

/** ABC reads neither text AIGER nor this Verilog, so those are converted first, outside the timing. */
function forAbc(file: string, name: string): string {
  if (!/\.(v|aag)$/.test(file)) return corpusPath('circuits', file)
  ours('convert', corpusPath('circuits', file), scratchPath(name))
  return scratchPath(name)
}

const abc = (script: string): Run => run('timeout', '20', 'berkeley-abc', '-c', script)

export function equivalence(): void {
  const rows = corpusTable('circuits/equivalence.tsv')
  const own = rows.map(({ a, b, match, expected }) =>
    checked(
      ours('equiv', corpusPath('circuits', a), corpusPath('circuits', b), '--match', match, ...ALONE),
      `"${expected}"`,
      b,
    ),
  )
  const theirs = rows.map(({ a, b, match }) => {
    const [left, right] = [forAbc(a, 'a.aig'), forAbc(b, 'b.aig')]
    const order = match === 'position' ? '-n' : ''
    const tries = [
      abc(`cec ${order} ${left} ${right}`),
      abc(`miter ${order} ${left} ${right}; &get; &cec -m`),
    ]
    const settled = tries.filter(({ output }) => /are (equivalent|NOT EQUIVALENT)/.test(output))
    return (settled.length > 0 ? settled : tries).sort((x, y) => x.cpu - y.cpu)[0]
  })
  printRatio('circuits/equivalence.tsv', own, 'ABC', theirs)
}

export function bmc(): void {
  const rows = corpusTable('circuits/bmc.tsv')
  const own = rows.map(({ file, bound, expected }) =>
    checked(
      ours('bmc', corpusPath('circuits', file), '--bound', bound, ...ALONE),
      expected === 'none' ? '"safe"' : `"frame":${expected},`,
      file,
    ),
  )
  printRatio(
    'circuits/bmc.tsv',
    own,
    'ABC',
    rows.map(({ file, bound, expected }) =>
      checked(
        abc(`read ${forAbc(file, 'a.aig')}; strash; fold; bmc3 -F ${Number(bound) + 1}`),
        expected === 'none' ? 'No output asserted' : `asserted in frame ${expected}.`,
        `ABC on ${file}`,
      ),
    ),
  )
}

/** With no bound. Ours must also be a shortest run, which ABC's need not be. */
export function forever(): void {
  const own: Run[] = []
  const theirs: Run[] = []
  for (const { file, expected } of corpusTable('circuits/forever.tsv')) {
    const path = corpusPath('circuits', file)
    const isSafe = expected === 'none'
    own.push(checked(ours('bmc', path, ...ALONE), isSafe ? '"forever":true' : `"frame":${expected},`, file))
    const peer = run('berkeley-abc', '-c', `read ${path}; strash; fold; pdr`)
    theirs.push(checked(peer, isSafe ? 'Property proved' : 'was asserted', `ABC on ${file}`))
  }
  printRatio('circuits/forever.tsv', own, "ABC's pdr", theirs)
}
