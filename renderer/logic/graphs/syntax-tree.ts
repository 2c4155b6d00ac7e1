import {
  evaluateAll,
  operandsOf,
  printFormula,
  subformulas,
  symbols,
  type Formula,
} from '@engine/window/logic'
import type { Graph } from '../../ui/graph/graph'
import { treeGraph } from './tree'

const MAX_NODES = 200

/** With a valuation, each node shows its value. Undefined if it is too large to draw. */
export function syntaxTree(formula: Formula, valuation?: ReadonlyMap<string, boolean>): Graph | undefined {
  if (subformulas(formula).length > MAX_NODES) return undefined
  const values = valuation && evaluateAll(formula, (name) => valuation.get(name) === true)
  const tree = treeGraph(formula, operandsOf, (node, id) => ({
    id,
    text: 'operands' in node ? symbols[node.kind] : printFormula(node),
    tone: values?.get(node) ? 'good' : undefined,
    badge: values && Number(values.get(node)),
  }))
  return { ...tree, current: 0 }
}
