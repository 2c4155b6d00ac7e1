// Some problems fail by plain arithmetic: the rules call for more shifts than people may work. Clause
// learning needs exponentially many steps to see that, but a maximum flow sees it at once.
//
// An atom is "this variable has this value". A demand needs some number of its atoms to be true and a cap
// allows at most some number. Flow runs from demands, through their atoms, up a forest of nested caps.
import type { Origin } from '../cnf/cnf'
import { contains, sizeOf, valuesOf } from './domain'
import { Network } from './flow'
import type { Constraint, Csp, Variable } from './model'
import {
  MAX_LEADING_RULES,
  MAX_SHORTFALL_ATOMS,
  MAX_SHORTFALL_DOMAIN,
  MAX_SHORTFALL_LOOKS,
  MAX_TRIMMED_RULES,
} from './tuning'

export interface Shortfall {
  rules: Origin[]
  needed: number
  possible: number
}

interface Quota {
  /** Missing where it follows from what a variable is. */
  rule?: Origin
  atoms: number[]
  amount: number
}

/** Rules that call for more than they allow, cut down until the arithmetic needs each one. */
export function findShortfall(csp: Csp): Shortfall | undefined {
  const under = shortfallFinder(csp)
  let found = under(() => true)
  for (const { id } of found && found.rules.length <= MAX_TRIMMED_RULES ? found.rules : []) {
    const rest = new Set(found?.rules.map((rule) => rule.id))
    if (rest.delete(id)) found = under((other) => rest.has(other)) ?? found
  }
  return found
}

/** Quicker, but the arithmetic may not need all of its rules. */
export const findRoughShortfall = (csp: Csp): Shortfall | undefined => shortfallFinder(csp)(() => true)

/** Makes the function that looks for a shortfall among some of the rules. */
function shortfallFinder(csp: Csp): (isOn: (id: string) => boolean) => Shortfall | undefined {
  const { demands, caps, variables } = quotasOf(csp)
  return (isOn) => {
    const [ownDemands, ownCaps] = [demands, caps].map((quotas) =>
      quotas.filter(({ rule }) => !rule || isOn(rule.id)),
    )
    const leaders = [...new Set(ownDemands.map(({ rule }) => rule?.id))].slice(0, MAX_LEADING_RULES)
    const choices = leaders.map((id) =>
      ownDemands.toSorted((a, b) => Number(b.rule?.id === id) - Number(a.rule?.id === id)),
    )
    for (const choice of [...choices, variables]) {
      const chosen = disjoint(choice)
      const demanding = new Set(chosen.map(({ rule }) => rule))
      const others = ownCaps
        .filter(({ rule }) => !rule || !demanding.has(rule))
        .sort((a, b) => a.atoms.length - b.atoms.length)
      const [single, wider] = [true, false].map((wanted) =>
        others.filter(({ atoms }) => (atoms.length === 1) === wanted),
      )
      const found =
        (choice !== variables && cut(chosen, [...single, ...variables, ...wider])) || cut(chosen, others)
      if (found) return found
    }
    return undefined
  }
}

function disjoint(demands: readonly Quota[]): Quota[] {
  const used = new Set<number>()
  return demands.filter(
    ({ atoms }) => !atoms.some((atom) => used.has(atom)) && atoms.every((atom) => used.add(atom)),
  )
}

function cut(demands: readonly Quota[], caps: readonly Quota[]): Shortfall | undefined {
  const network = new Network()
  const [source, sink] = [network.addNode(), network.addNode()]
  const nested: { cap: Quota; node: number; parent: number }[] = []
  const [innermost, outermost] = [new Map<number, number>(), new Map<number, (typeof nested)[number]>()]
  for (const cap of caps) {
    const inside = new Set(cap.atoms.flatMap((atom) => outermost.get(atom) ?? []))
    const covered = cap.atoms.filter((atom) => outermost.has(atom)).length
    if (covered !== [...inside].reduce((total, inner) => total + inner.cap.atoms.length, 0)) continue
    const entry = { cap, node: network.addNode(), parent: sink }
    nested.push(entry)
    for (const inner of inside) inner.parent = entry.node
    for (const atom of cap.atoms) {
      if (!innermost.has(atom)) innermost.set(atom, entry.node)
      outermost.set(atom, entry)
    }
  }
  for (const { cap, node, parent } of nested) network.addEdge(node, parent, cap.amount)
  const demandNodes = demands.map(({ atoms, amount }) => {
    const node = network.addNode()
    network.addEdge(source, node, amount)
    for (const atom of atoms) network.addEdge(node, innermost.get(atom) ?? sink, 1)
    return node
  })
  const { flow, isReached } = network.maximise(source, sink)
  const missing = demands.reduce((total, { amount }) => total + amount, 0) - flow
  if (missing === 0) return undefined
  const starved = demands.filter((_, index) => isReached(demandNodes[index]))
  const full = nested
    .filter(({ node, parent }) => isReached(node) && !isReached(parent))
    .map(({ cap }) => cap)
  const needed = starved.reduce((total, { amount }) => total + amount, 0)
  const rules = new Map(
    [...starved, ...full].flatMap(({ rule }) =>
      rule ? [[rule.id, { id: rule.id, label: rule.label }] as const] : [],
    ),
  )
  return { rules: [...rules.values()], needed, possible: needed - missing }
}

function quotasOf(csp: Csp): { demands: Quota[]; caps: Quota[]; variables: Quota[] } {
  const demands: Quota[] = []
  const caps: Quota[] = []
  const atomsByValue = new Map<Variable, Map<number, number>>()
  let [atomCount, looks] = [0, 0]
  for (const variable of csp.variables) {
    if (sizeOf(variable.domain) > MAX_SHORTFALL_DOMAIN || atomCount > MAX_SHORTFALL_ATOMS) continue
    atomsByValue.set(variable, new Map(valuesOf(variable.domain).map((value) => [value, atomCount++])))
  }

  function atomsLookedAt(term: unknown): Map<number, number> | undefined {
    const atoms = atomsByValue.get(term as Variable)
    return (looks += atoms?.size ?? 0) <= MAX_SHORTFALL_LOOKS ? atoms : undefined
  }

  /** For a constraint on one variable: the atoms for which it is `wanted`. */
  function atomsOf(constraint: Constraint, wanted: boolean = true): number[] | undefined {
    if (typeof constraint === 'boolean') return undefined
    if (constraint.kind === 'not') return atomsOf(constraint.of, !wanted)
    const where = (term: unknown, holds: (value: number) => boolean): number[] | undefined => {
      const atoms = atomsLookedAt(term)
      return atoms && [...atoms].filter(([value]) => holds(value) === wanted).map(([, atom]) => atom)
    }
    if (constraint.kind === 'member')
      return where(constraint.term, (value) => contains(constraint.domain, value))
    if (
      constraint.kind !== 'compare' ||
      typeof constraint.right !== 'number' ||
      !['=', '!='].includes(constraint.relation)
    )
      return undefined
    return where(constraint.left, (value) => (value === constraint.right) === (constraint.relation === '='))
  }

  function gather(constraint: Constraint, rule: Origin | undefined): void {
    if (typeof constraint === 'boolean') return
    if (constraint.kind === 'and') return constraint.of.forEach((part) => gather(part, rule))
    if (constraint.kind === 'count') {
      const parts = constraint.of.map((part) => atomsOf(part))
      const atoms = parts.flatMap((part) => part ?? [])
      if (parts.includes(undefined) || new Set(atoms).size < atoms.length) return
      if (constraint.min > 0) demands.push({ rule, atoms, amount: constraint.min })
      if (constraint.max < parts.length) caps.push({ rule, atoms, amount: Math.max(constraint.max, 0) })
    } else if (
      constraint.kind === 'all-different' &&
      new Set(constraint.terms).size === constraint.terms.length
    ) {
      const takers = new Map<number, number[]>()
      for (const [value, atom] of constraint.terms.flatMap((term) => [...(atomsLookedAt(term) ?? [])])) {
        if (value !== constraint.except && !takers.get(value)?.push(atom)) takers.set(value, [atom])
      }
      for (const atoms of takers.values()) caps.push({ rule, atoms, amount: 1 })
    } else {
      for (const atom of atomsOf(constraint, false) ?? []) caps.push({ rule, atoms: [atom], amount: 0 })
    }
  }

  const origins = new Map<string, Origin>(csp.rules.map((rule) => [rule.id, rule]))
  for (const rule of csp.rules)
    if (rule.weight === undefined)
      gather(rule.constraint, rule.isStructural ? undefined : origins.get(rule.id))
  return {
    demands,
    caps,
    variables: [...atomsByValue.values()].map((atoms) => ({ atoms: [...atoms.values()], amount: 1 })),
  }
}
