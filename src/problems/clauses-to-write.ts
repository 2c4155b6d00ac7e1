import type { Cnf } from '../cnf/cnf'
import { isConstant } from '../cnf/gates'
import { isOf } from '../formats/file-type'
import type { LoadContext } from './load-context'
import { loadProblem } from './load-problem'
import type { Source } from './source'
import { typeOf } from './type-of'

/** A problem's clauses, with the projection under which they have as many models as it has solutions. */
export async function clausesToWrite(source: Source, context: LoadContext): Promise<Cnf> {
  const { cnf, projection, tieBreakers = [] } = (await loadProblem(source, context)).encode()
  const warn = (message: string): void => context.warn({ file: source.file.name, message })
  if (isOf(typeOf(source), 'maxsat')) warn('only the hard clauses are written')
  // DIMACS says for itself which variables count.
  if (isOf(typeOf(source), 'clauses')) return cnf
  if (tieBreakers[Symbol.iterator]().next().done) {
    const variables = new Set(projection.filter((literal) => !isConstant(literal)).map(Math.abs))
    cnf.projection = [...variables].sort((a, b) => a - b)
  } else {
    warn('there is no line "c p show": this encoding has several models for one solution')
  }
  return cnf
}
