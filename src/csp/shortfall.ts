// Some problems fail by plain arithmetic: the rules call for more shifts than people may work. Clause
// learning needs exponentially many steps to see that, but a maximum flow sees it at once.
//
// Flow runs from demands, through their atoms, up a forest of nested caps. Demands that share an atom cannot
// be in one network, nor can caps that cross, so those that were left out go first in the next.
import type { Origin } from '../cnf/cnf'
import { Network } from './flow'
import { capIn, COUNTING, demandIn, measuresOf, type Measure } from './measure'
import type { Csp, Variable } from './model'
import { quotasOf, type Quota, type Quotas } from './quotas'
import { MAX_MEASURES, MAX_SHORTFALL_TURNS, MAX_SHORTFALL_WORK, MAX_TRIMMED_RULES } from './tuning'

export interface Shortfall {
  rules: Origin[]
  needed: number
  possible: number
  /** The demands that cannot all be met, and the caps that hold them back. */
  starved: Quota[]
  full: Quota[]
  /** What the atoms of those demands count for. Without it, each counts 1. */
  weights?: { variable: Variable; value: number; weight: number }[]
}

/** Rules that call for more than they allow, cut down until the arithmetic needs each one. */
export function findShortfall(csp: Csp): Shortfall | undefined {
  const quotas = quotasOf(csp)
  let found = inAnyMeasure(quotas)
  for (const { id } of found && found.rules.length <= MAX_TRIMMED_RULES ? found.rules : []) {
    const rest = new Set(found?.rules.map((rule) => rule.id))
    if (rest.delete(id)) found = inAnyMeasure(ofRules(quotas, rest)) ?? found
  }
  return found
}

/** Quicker, and always counted in atoms, but the arithmetic may not need all of its rules. */
export const findRoughShortfall = (csp: Csp): Shortfall | undefined => inMeasure(quotasOf(csp), COUNTING)

function ofRules(quotas: Quotas, ids: ReadonlySet<string>): Quotas {
  const isKept = ({ rule }: Quota): boolean => !rule || ids.has(rule.id)
  return { ...quotas, demands: quotas.demands.filter(isKept), caps: quotas.caps.filter(isKept) }
}

/** Where a rule about hours is to blame, hours explain it best. */
function inAnyMeasure(quotas: Quotas): Shortfall | undefined {
  const counted = inMeasure(quotas, COUNTING)
  const suspects = counted ? ofRules(quotas, new Set(counted.rules.map(({ id }) => id))) : quotas
  for (const measure of measuresOf([...suspects.demands, ...suspects.caps], MAX_MEASURES)) {
    const weighed = inMeasure(suspects, measure)
    if (!weighed) continue
    const weights = weighed.starved
      .flatMap(({ atoms }) => atoms)
      .map((atom) => ({
        variable: quotas.meanings[atom][0],
        value: quotas.meanings[atom][1],
        weight: measure.weightOf(atom),
      }))
    return { ...weighed, weights }
  }
  return counted
}

function inMeasure({ demands, caps, variables, meanings }: Quotas, measure: Measure): Shortfall | undefined {
  const atomCount = meanings.length
  const capped = new Uint8Array(atomCount)
  for (const { atoms } of caps) for (const atom of atoms) capped[atom] = 1
  // A variable with a value that nothing caps can always have one.
  const cornered = variables.filter(({ atoms }) => atoms.every((atom) => capped[atom]))
  const [ofRule, ofVariable] = [demands, cornered].map((some) =>
    some.map((demand) => demandIn(demand, measure)).filter(({ amount }) => amount > 0),
  )
  const allCaps = [...variables, ...caps]
  const size = allCaps.reduce((total, { atoms }) => total + atoms.length, 0)
  const choices = [...choicesOfDemands(ofRule), ofVariable].filter(({ length }) => length > 0)
  const turns = Math.min(MAX_SHORTFALL_TURNS, Math.max(MAX_SHORTFALL_WORK / size / choices.length, 2))
  for (const chosen of choices) {
    const binding = capsOn(chosen, allCaps, measure, atomCount)
    let waiting = binding
    for (let turn = 0; turn < turns && (turn === 0 || waiting.length > 0); turn++) {
      const nested = nest(turn === 0 ? binding : notCrossing(binding, disjoint(waiting)))
      const found = cut(chosen, nested, measure)
      if (found) return found
      const placed = new Set(nested.map(({ cap }) => cap))
      waiting = waiting.filter((cap) => !placed.has(cap))
    }
  }
  return undefined
}

function choicesOfDemands(demands: readonly Quota[]): Quota[][] {
  const choices: Quota[][] = []
  for (let waiting = demands; waiting.length > 0 && choices.length < MAX_SHORTFALL_TURNS;) {
    const chosen = new Set(disjoint([...new Set([...waiting, ...demands])]))
    choices.push([...chosen])
    waiting = waiting.filter((demand) => !chosen.has(demand))
  }
  return choices
}

function disjoint(quotas: readonly Quota[]): Quota[] {
  const used = new Set<number>()
  return quotas.filter(
    ({ atoms }) => !atoms.some((atom) => used.has(atom)) && atoms.every((atom) => used.add(atom)),
  )
}

/** The caps that can hold these demands back, cut down to the demands' atoms. */
function capsOn(
  demands: readonly Quota[],
  caps: readonly Quota[],
  measure: Measure,
  atomCount: number,
): Quota[] {
  const owners = new Int32Array(atomCount).fill(-1)
  demands.forEach(({ atoms }, index) => atoms.forEach((atom) => (owners[atom] = index)))
  return caps.flatMap((whole) => {
    const atoms = whole.atoms.filter((atom) => owners[atom] >= 0)
    if (atoms.length === 0) return []
    const weights = whole.weights?.filter((_, i) => owners[whole.atoms[i]] >= 0)
    const cap = capIn({ ...whole, atoms, weights }, measure)
    const owner = owners[atoms[0]]
    const isSlack =
      cap.amount >= atoms.reduce((total, atom) => total + measure.weightOf(atom), 0) ||
      (cap.amount >= demands[owner].amount && atoms.every((atom) => owners[atom] === owner))
    return isSlack ? [] : cap
  })
}

/** The caps that lie within one of the leaders, or take in the whole of each that they touch. */
function notCrossing(caps: readonly Quota[], leaders: readonly Quota[]): Quota[] {
  const leaderOf = new Map(leaders.flatMap((leader) => leader.atoms.map((atom) => [atom, leader] as const)))
  return caps.filter(({ atoms }) => {
    const touched = new Set(atoms.map((atom) => leaderOf.get(atom)))
    const whole = [...touched].reduce((total, leader) => total + (leader?.atoms.length ?? 0), 0)
    return touched.size === 1 || whole === atoms.filter((atom) => leaderOf.has(atom)).length
  })
}

interface Nested {
  cap: Quota
  parent?: Nested
}

/** The smallest first. A cap that crosses an earlier one is left out. */
function nest(caps: readonly Quota[]): Nested[] {
  const nested: Nested[] = []
  const outermost = new Map<number, Nested>()
  for (const cap of caps.toSorted((a, b) => a.atoms.length - b.atoms.length)) {
    const around = cap.atoms.flatMap((atom) => outermost.get(atom) ?? [])
    const inside = [...new Set(around)]
    if (around.length !== inside.reduce((total, inner) => total + inner.cap.atoms.length, 0)) continue
    const entry = { cap }
    nested.push(entry)
    for (const inner of inside) inner.parent = entry
    for (const atom of cap.atoms) outermost.set(atom, entry)
  }
  return nested
}

function cut(demands: readonly Quota[], nested: readonly Nested[], measure: Measure): Shortfall | undefined {
  const network = new Network()
  const [source, sink] = [network.addNode(), network.addNode()]
  const nodes = new Map<Nested | undefined, number>(nested.map((entry) => [entry, network.addNode()]))
  const nodeOf = (entry: Nested | undefined): number => nodes.get(entry) ?? sink
  const innermost = new Map<number, Nested>()
  for (const entry of nested) {
    network.addEdge(nodeOf(entry), nodeOf(entry.parent), entry.cap.amount)
    for (const atom of entry.cap.atoms) if (!innermost.has(atom)) innermost.set(atom, entry)
  }
  const demandNodes = demands.map(({ atoms, amount }) => {
    const node = network.addNode()
    network.addEdge(source, node, amount)
    for (const atom of atoms) network.addEdge(node, nodeOf(innermost.get(atom)), measure.weightOf(atom))
    return node
  })
  const { flow, isReached } = network.maximise(source, sink)
  const missing = totalOf(demands) - flow
  if (missing === 0) return undefined
  const starved = demands.filter((_, index) => isReached(demandNodes[index]))
  const full = nested
    .filter((entry) => isReached(nodeOf(entry)) && !isReached(nodeOf(entry.parent)))
    .map(({ cap }) => cap)
  const blamed = [...starved, ...full]
  const rules = new Map(
    blamed.flatMap(({ rule }) => (rule ? [[rule.id, { id: rule.id, label: rule.label }] as const] : [])),
  )
  const needed = totalOf(starved)
  return { rules: [...rules.values()], needed, possible: needed - missing, starved, full }
}

export const totalOf = (quotas: readonly Quota[]): number =>
  quotas.reduce((total, { amount }) => total + amount, 0)
