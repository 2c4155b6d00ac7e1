// Inputs of any size, written to scratch files.
import { Cnf } from '@engine/cnf/cnf'
import { writeDimacs } from '@engine/formats/dimacs-writer'
import { writeJsonDocument } from '@engine/formats/own/json-document'
import { puzzleFormat } from '@engine/formats/own/puzzle-format'
import { writeVerilog } from '@engine/formats/netlists/writers'
import { seededWords } from '@engine/random'
import { multiplier } from '../tests/support/multipliers'
import { scratchFile } from './measure'

export const dimacsFile = (name: string, cnf: Cnf): string =>
  scratchFile(name, [...writeDimacs(cnf)].join(''))

export function roster(people: number, cover: number): string {
  const puzzle = puzzleFormat.schema.parse({
    form: 'roster',
    days: 28,
    people: Array.from({ length: people }, (_, i) => ({ name: `P${i}` })),
    shifts: [
      ['06', '14'],
      ['14', '22'],
      ['22', '06'],
    ].map(([start, end]) => ({ name: start, start: `${start}:00`, end: `${end}:00` })),
    rules: [
      { id: 'cover', kind: 'cover', amount: cover },
      { id: 'rest', kind: 'rest', hours: 11 },
      { id: 'run', kind: 'run', amount: 5 },
      { id: 'least', kind: 'load', bound: 'at least', amount: 16 },
      { id: 'most', kind: 'load', bound: 'at most', amount: 20 },
    ],
  })
  return scratchFile('roster.cwp', writeJsonDocument(puzzleFormat, puzzle))
}

export const multiplierFile = (width: number, isSwapped: boolean): string =>
  scratchFile(`multiplier-${isSwapped}.v`, writeVerilog(multiplier(width, { isSwapped })))

export function chainOfGates(count: number): string {
  const gates = Array.from({ length: count }, (_, i) => ({
    id: `g${i}`,
    kind: 'nand',
    x: 120 * (i % 40),
    y: 80 * Math.floor(i / 40),
  }))
  const parts = [
    { id: 'a', kind: 'input', x: -100, y: 0 },
    ...gates,
    { id: 'y', kind: 'output', x: 4900, y: 0 },
  ]
  const wires = parts.slice(1).flatMap(({ id }, i) =>
    (id === 'y' ? ['in'] : ['in0', 'in1']).map((pin) => ({
      from: { part: parts[i].id, pin: 'out' },
      to: { part: id, pin },
    })),
  )
  return scratchFile(
    'gates.cwc',
    JSON.stringify({
      format: 'clausework-circuit',
      version: 1,
      circuits: [{ name: 'A', parts, wires }],
      main: 'A',
    }),
  )
}

/** The same clauses in a random order. */
export function shuffle(cnf: Cnf, seed: number): Cnf {
  const random = seededWords(seed)
  const keyed = Array.from(cnf.clauses(), (clause) => ({ clause, key: random() }))
  const copy = Object.assign(new Cnf(), { variableCount: cnf.variableCount })
  for (const { clause } of keyed.sort((a, b) => a.key - b.key)) copy.addClause(clause)
  return copy
}
