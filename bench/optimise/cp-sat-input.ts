// A problem as JSON for `cp_sat.py`. It gets the advice that our own search gets: broken symmetries, hints and a bound.
import { boundsOf } from '@engine/csp/bounds'
import { Safener } from '@engine/csp/definedness'
import { factorOf } from '@engine/csp/degree'
import { lowest, valuesOf } from '@engine/csp/domain'
import { Tables } from '@engine/csp/local/tables'
import type { Csp } from '@engine/csp/model'
import { childrenOf, isTerm, type Node } from '@engine/csp/tree'

/** What a node says besides its children. */
const DETAILS = ['index', 'weights', 'relation', 'operator', 'domain', 'min', 'max', 'except']

export function cpSatInput({ variables, rules, objective, advice }: Csp): string {
  const safener = new Safener()
  const tables = new Tables(variables)
  const nodes: object[] = []
  const places = new Map<Node, number>()

  function describe(node: Node): object {
    if (typeof node !== 'object') return { kind: 'constant', value: Number(node) }
    const bounds = isTerm(node) ? boundsOf(node) : undefined
    // Whatever hangs on one choice, such as a shift or a room, is a sum of that choice's Booleans.
    const table = tables.of(node)
    if (table?.variable.valueNames) {
      const { index, domain } = table.variable
      const results = valuesOf(domain).map((value) => table.results[value - lowest(domain)])
      return { kind: 'lookup', index, results, bounds }
    }
    const details = Object.entries(node).filter(([key]) => DETAILS.includes(key))
    const own = node.kind === 'element' ? {} : Object.fromEntries(details)
    return { kind: node.kind, ...own, bounds, children: childrenOf(node).map(placeOf) }
  }

  function placeOf(node: Node): number {
    const place = places.get(node) ?? nodes.push(describe(node)) - 1
    places.set(node, place)
    return place
  }

  const add = (node: Node): number => placeOf(safener.safen(node))
  const hard = rules.filter(({ weight }) => weight === undefined).map(({ constraint }) => constraint)
  return JSON.stringify({
    variables: variables.map(({ domain, valueNames }) => ({ domain, isChoice: valueNames !== undefined })),
    rules: [...hard, ...(advice?.constraints ?? [])].map(add),
    wishes: rules.flatMap(({ weight, degree, constraint }) =>
      weight
        ? { weight, ...(degree ? { miss: add(factorOf(degree)) } : { constraint: add(constraint) }) }
        : [],
    ),
    objective: objective && add(objective.term),
    sign: objective?.direction === 'maximise' ? -1 : 1,
    bound: advice?.bound ?? advice?.findBound?.(),
    hints: Array.from(advice?.hints ?? [], ([{ index }, value]) => [index, value]),
    nodes,
  })
}
