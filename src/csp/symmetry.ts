// Where the rules only ever ask whether two variables are equal, the values can be renamed at will. Variables that must
// all differ can then be given the first few values, and each solution that is left stands for the same number of others.
import type { Random } from '../random'
import { compare } from './build'
import { greedyClique, type Neighbours } from './clique'
import { sizeOf, valuesOf } from './domain'
import type { Assignment, Constraint, Csp, Term, Variable } from './model'
import { childrenOf } from './tree'

/** With more values, a variable is spelt in binary, and no count is in reach anyway. */
const MAX_VALUES = 1000
const MAX_PAIRS = 2_000_000

export interface Reduced {
  csp: Csp
  /** How many solutions each of its own stands for. */
  copies: bigint
  /** One of those, each with the same chance. */
  scramble(assignment: Assignment, random: Random): Assignment
}

/** Undefined if there is no such symmetry. Wishes and the objective are not looked at. */
export function upToSymmetry(csp: Csp): Reduced | undefined {
  const { variables } = csp
  const domain = variables.at(0)?.domain ?? []
  const demands = csp.rules.flatMap((rule) => (rule.weight === undefined ? partsOf(rule.constraint) : []))
  const isAlike = (variable: Variable): boolean =>
    String(variable.domain) === String(domain) && !variable.isHelper
  if (domain.length === 0 || sizeOf(domain) > MAX_VALUES) return undefined
  if (!variables.every(isAlike) || !demands.every(ignoresNames)) return undefined
  const groups = demands.map(differingIn)
  if (groups.reduce((pairs, { length }) => pairs + length ** 2, 0) > MAX_PAIRS) return undefined
  const neighbours = variables.map(() => new Set<number>())
  for (const group of groups) for (const a of group) for (const b of group) if (a !== b) neighbours[a].add(b)

  const values = valuesOf(domain)
  const clique = greedyClique(neighbours).slice(0, values.length)
  const areDifferences = groups.every(({ length }) => length > 0)
  const rows = areDifferences && clique.length === values.length ? latinRows(clique, neighbours) : undefined
  const fixed = [clique, rows?.map(([first]) => first) ?? []].flatMap((line) =>
    line.map((index, place) => ({
      id: 'symmetry',
      label: 'one of the solutions that are alike',
      constraint: compare(variables[index], '=', values[place]),
    })),
  )
  const laterRows = rows?.slice(1) ?? []
  return {
    csp: { ...csp, rules: [...fixed, ...csp.rules] },
    copies: arrangements(values.length, clique.length) * arrangements(laterRows.length, laterRows.length),
    scramble(assignment, random) {
      const moved = [...assignment]
      random
        .shuffled(laterRows)
        .forEach((row, i) => row.forEach((cell, column) => (moved[laterRows[i][column]] = assignment[cell])))
      const renamed = new Map(random.shuffled(values).map((value, place) => [values[place], value]))
      return moved.map((value) => renamed.get(value) ?? value)
    },
  }
}

const partsOf = (constraint: Constraint): Constraint[] =>
  typeof constraint === 'object' && constraint.kind === 'and' ? constraint.of.flatMap(partsOf) : [constraint]

const isVariable = (term: Term): term is Variable => typeof term === 'object' && term.kind === 'variable'

function ignoresNames(constraint: Constraint): boolean {
  if (typeof constraint === 'boolean') return true
  switch (constraint.kind) {
    case 'compare':
      return (
        ['=', '!='].includes(constraint.relation) && [constraint.left, constraint.right].every(isVariable)
      )
    case 'all-different':
      return constraint.except === undefined && constraint.terms.every(isVariable)
    case 'not':
    case 'and':
    case 'or':
    case 'xor':
    case 'iff':
    case 'count':
      return (childrenOf(constraint) as Constraint[]).every(ignoresNames)
    default:
      return false
  }
}

/** The indices of the variables, if all that it says is that they differ. */
function differingIn(constraint: Constraint): number[] {
  if (typeof constraint === 'boolean') return []
  const isDifference = constraint.kind === 'compare' && constraint.relation === '!='
  const terms = isDifference || constraint.kind === 'all-different' ? childrenOf(constraint) : []
  return (terms as Variable[]).map(({ index }) => index)
}

/**
 * The rows, if the graph is that of a Latin square with this first row. All its other rows can then change places, so
 * the first column can be put in order too.
 */
function latinRows(top: readonly number[], neighbours: Neighbours): number[][] | undefined {
  const size = top.length
  if (neighbours.length !== size ** 2 || neighbours.some((around) => around.size !== 2 * (size - 1)))
    return undefined
  const left = [...neighbours[top[0]]].filter((cell) => !top.includes(cell))
  const meeting = (first: number, above: number): number =>
    [...neighbours[first]].find((cell) => cell !== top[0] && neighbours[above].has(cell)) ?? -1
  const rows = [
    [...top],
    ...left.map((first) => [first, ...top.slice(1).map((above) => meeting(first, above))]),
  ]
  const cells = new Set(rows.flat())
  if (cells.size !== size ** 2 || cells.has(-1)) return undefined
  const lines = [...rows, ...top.map((_, column) => rows.map((row) => row[column]))]
  const isClique = (line: number[]): boolean =>
    line.every((a) => line.every((b) => a === b || neighbours[a].has(b)))
  return lines.every(isClique) ? rows : undefined
}

/** The ways to line up `chosen` out of `all`. */
function arrangements(all: number, chosen: number): bigint {
  let ways = 1n
  for (let i = 0; i < chosen; i++) ways *= BigInt(all - i)
  return ways
}
