import { Cnf } from '../cnf/cnf'
import { Gates } from '../cnf/gates'
import { seededWords } from '../random'

const oneTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1)

/** One more pigeon than holes, and no two in a hole. Resolution needs exponentially many steps. */
export function pigeonhole(holes: number): Cnf {
  const gates = new Gates(new Cnf())
  const sits = oneTo(holes + 1).map((pigeon) => oneTo(holes).map((hole) => gates.fresh(`p${pigeon}_${hole}`)))
  for (const row of sits) gates.clause(row)
  for (const hole of oneTo(holes)) gates.atMostOnePairwise(sits.map((row) => row[hole - 1]))
  return gates.cnf
}

/** x1, x1 → x2, …, and ¬xn: unit propagation alone refutes it. */
export function implicationChain(length: number): Cnf {
  const cnf = new Cnf()
  cnf.variableCount = length
  cnf.addClause([1])
  for (const variable of oneTo(length - 1)) cnf.addClause([-variable, variable + 1])
  cnf.addClause([-length])
  return cnf
}

/** The parity of the same variables, summed in two orders and claimed to differ. */
export function parityChains(length: number, seed: number): Cnf {
  const gates = new Gates(new Cnf())
  const next = seededWords(seed)
  const variables = oneTo(length).map(() => gates.fresh())
  const shuffled = variables.map((variable) => [next(), variable]).sort((a, b) => a[0] - b[0])
  const parity = (order: number[]): number => order.reduce((sum, variable) => gates.xor([sum, variable]))
  gates.clause([parity(variables)])
  gates.clause([-parity(shuffled.map(([, variable]) => variable))])
  return gates.cnf
}

export function randomClauses(shape: {
  variables: number
  clauses: number
  width: number
  seed: number
}): Cnf {
  const cnf = new Cnf()
  const next = seededWords(shape.seed)
  cnf.variableCount = shape.variables
  while (cnf.clauseCount < shape.clauses) {
    const chosen = new Set<number>()
    while (chosen.size < Math.min(shape.width, shape.variables))
      chosen.add(((next() >>> 0) % shape.variables) + 1)
    cnf.addClause([...chosen].map((variable) => (next() & 1 ? variable : -variable)))
  }
  return cnf
}

/** The families of clause sets that can be generated, each from a size and a seed. */
export const families = {
  pigeonhole: { title: 'Pigeonhole', sizeName: 'Holes', maxSize: 30, make: pigeonhole },
  chain: { title: 'Implication chain', sizeName: 'Variables', maxSize: 10_000, make: implicationChain },
  parity: { title: 'Parity chains', sizeName: 'Variables', maxSize: 200, make: parityChains },
  random: {
    title: 'Random k-SAT',
    sizeName: 'Variables',
    maxSize: 2000,
    make: (variables: number, seed: number, width: number = 3, ratio: number = 4.26): Cnf =>
      randomClauses({ variables, clauses: Math.round(ratio * variables), width, seed }),
  },
}

export type FamilyName = keyof typeof families
