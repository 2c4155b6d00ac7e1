// How large a named encoding will be, found before any of it is written.
import { COST } from './budget'
import { sizeOf } from './domain'
import type { Constraint, Csp, Term } from './model'
import { linearRelationOf, piecesOf, type Piece, type Textbook } from './textbook'
import {
  FORBIDDEN_BY_DIFFERENCE,
  FORBIDDEN_BY_INEQUALITY,
  LINEAR_PAIR_COST,
  PAIR_COST_PER_NODE,
  PIECE_COST,
} from './tuning'
import { childrenOf } from './tree'

/** How many pairs of values and domain clauses the textbook would go through, or any number past `limit`. */
export function textbookPairs(csp: Csp, textbook: Textbook, limit: number): number {
  return total(csp, textbook, limit, textbook.domainCost, ({ scope }) => (scope ? pairsIn(scope) : 1))
}

/** Whether the clauses are likely to fit the room, and can be found in a few seconds. */
export function textbookFits(csp: Csp, textbook: Textbook, room: number): boolean {
  const ofDomain = (size: number): number => size * COST.boolean + textbook.domainCost(size) * clauseOf(2)
  const memory = ({ constraint, scope = [] }: Piece): number => {
    if (scope.length < 2) return 0
    const [a, b] = scope.map(({ domain }) => sizeOf(domain))
    const { clauses, literals } = textbook.pairSize(a, b, a * b * forbiddenShare(constraint, Math.max(a, b)))
    return clauses * COST.clause + literals * COST.literal
  }
  const time = ({ constraint, scope }: Piece): number => {
    if (!scope) return PIECE_COST
    const isLinear = linearRelationOf(constraint, scope) !== undefined
    return (
      PIECE_COST + pairsIn(scope) * (isLinear ? LINEAR_PAIR_COST : PAIR_COST_PER_NODE * nodesIn(constraint))
    )
  }
  return (
    total(csp, textbook, room, () => 0, time) <= room && total(csp, textbook, room, ofDomain, memory) <= room
  )
}

function total(
  { variables, rules }: Csp,
  textbook: Textbook,
  limit: number,
  ofDomain: (size: number) => number,
  ofPiece: (piece: Piece) => number,
): number {
  let sum = variables.reduce((known, { domain }) => known + ofDomain(sizeOf(domain)), 0)
  for (const rule of rules) {
    for (const piece of piecesOf(rule.constraint, textbook)) if ((sum += ofPiece(piece)) > limit) return sum
  }
  return sum
}

const clauseOf = (width: number): number => COST.clause + width * COST.literal

const pairsIn = (scope: NonNullable<Piece['scope']>): number =>
  scope.reduce((pairs, { domain }) => pairs * sizeOf(domain), 1)

const nodesIn = (node: Constraint | Term): number =>
  typeof node === 'object' ? childrenOf(node).reduce<number>((sum, child) => sum + nodesIn(child), 1) : 1

/** A guess, and a low one where there is little to go by: what is written is paid for as well. */
function forbiddenShare(constraint: Constraint, size: number): number {
  if (typeof constraint === 'boolean' || constraint.kind !== 'compare') return 0
  return constraint.relation === '='
    ? 1 - 1 / size
    : constraint.relation === '!='
      ? FORBIDDEN_BY_DIFFERENCE / size
      : FORBIDDEN_BY_INEQUALITY
}
