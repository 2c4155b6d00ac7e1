// The library's way in to DIMACS and formulas.
import { requireList, shown } from '../cnf/checks'
import { Cnf, type Origin } from '../cnf/cnf'
import { InputError } from '../fault'
import * as dimacsReader from '../formats/dimacs-reader'
import * as dimacsWriter from '../formats/dimacs-writer'
import type { SourceFile } from '../formats/file'
import * as clauses from '../formula/clauses'
import { operandsOf, precedence, subformulas, type Formula } from '../formula/formula'
import * as parser from '../formula/parse'
import { requireInstance } from './clauses'

export function readDimacs(file: SourceFile, listener?: dimacsReader.DimacsListener): Cnf {
  if (typeof file?.content !== 'string' && !ArrayBuffer.isView(file?.content))
    throw new InputError(`expected { name, content } with a text or bytes as content, not ${shown(file)}`)
  return dimacsReader.readDimacs(file, listener)
}

export function writeDimacs(cnf: Cnf): Generator<string> {
  requireInstance(cnf, Cnf, 'a Cnf')
  return dimacsWriter.writeDimacs(cnf)
}

export function parseLogic(text: string): parser.LogicText {
  if (typeof text !== 'string') throw new InputError(`expected a text, not ${shown(text)}`)
  // One character for another, so that spans still point into the caller's text.
  return parser.parseLogic(text.replace(/\r(?!\n)/g, '\n'))
}

/** Clauses that hold where all the formulas do. Variable i is `names[i - 1]`. */
export function toClauses(
  names: readonly string[],
  formulas: readonly { formula: Formula; origin?: Origin; isGoal?: boolean }[],
): Cnf {
  requireList(names, 'the names')
  requireList(formulas, 'the formulas')
  const known = new Set<string>()
  for (const name of names) {
    if (known.has(name)) throw new InputError(`${shown(name)} is among the names twice`)
    known.add(name)
  }
  for (const given of formulas) {
    if (!given?.formula) throw new InputError(`expected { formula, origin }, not ${shown(given)}`)
    if (given.isGoal)
      throw new InputError('a goal would be taken as a fact; leave it out, or give its negation')
    for (const part of subformulas(given.formula)) requireWellFormed(part, known)
  }
  return clauses.toClauses(names, formulas)
}

function requireWellFormed(formula: Formula, names: ReadonlySet<string>): void {
  if (formula.kind === 'constant') return
  if (formula.kind === 'name') {
    if (!names.has(formula.name)) throw new InputError(`${shown(formula.name)} is not among the names`)
    return
  }
  if (!Object.hasOwn(precedence, formula.kind)) throw new InputError(`${shown(formula)} is not a formula`)
  const arity = formula.kind === 'not' ? 1 : ['implies', 'iff'].includes(formula.kind) ? 2 : undefined
  const { length } = operandsOf(formula)
  if (arity !== undefined && length !== arity)
    throw new InputError(`"${formula.kind}" has ${length} operands, where it takes ${arity}`)
}
