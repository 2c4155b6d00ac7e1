// An XOR clause holds when an odd number of its literals do. The solver knows only plain clauses, of which n literals
// take 2ⁿ⁻¹, so a long one is cut into pieces that helper variables link.
import type { Cnf } from '../cnf/cnf'
import type { Literal } from '../cnf/literal'
import { lineId } from './line-ids'

export interface XorClause {
  line: number
  literals: readonly Literal[]
}

const MAX_PIECE = 4
const MAX_LITERALS_QUOTED = 12

/** Each helper is a function of the clause's variables, so the number of models stays as it is. */
export function addXorClause(cnf: Cnf, { line, literals }: XorClause): void {
  const quoted = literals.slice(0, MAX_LITERALS_QUOTED).join(' ')
  const label = `line ${line}: x${quoted} ${literals.length > MAX_LITERALS_QUOTED ? '…' : 0}`
  cnf.from({ id: lineId(line), label }, () => {
    const queue = [...literals]
    let next = 0
    while (queue.length - next > MAX_PIECE) {
      const piece = queue.slice(next, (next += MAX_PIECE - 1))
      const parity = cnf.newVariable()
      cnf.define(() => requireOdd(cnf, [...piece, -parity]))
      queue.push(parity)
    }
    requireOdd(cnf, queue.slice(next))
  })
}

/** One clause against each way in which an even number are true. */
function requireOdd(cnf: Cnf, literals: readonly Literal[]): void {
  for (let row = 0; row < 2 ** literals.length; row++) {
    const areTrue = literals.map((_, i) => ((row >> i) & 1) === 1)
    if (areTrue.filter(Boolean).length % 2 === 0)
      cnf.addClause(literals.map((literal, i) => (areTrue[i] ? -literal : literal)))
  }
}
