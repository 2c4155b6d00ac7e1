import { Cnf } from '../cnf/cnf'
import { FALSE, Gates, TRUE } from '../cnf/gates'
import type { Literal } from '../cnf/literal'
import { namedBits, type Gate, type Netlist } from './netlist'

/**
 * The textbook clauses of a circuit without flip-flops: a variable for each input bit, in order, then one
 * for each gate, with clauses that say what the gate does. `literals` is by signal.
 */
export function tseitin(netlist: Netlist): { gates: Gates; literals: Literal[] } {
  const gates = new Gates(new Cnf())
  const literals: Literal[] = []
  for (const { name, signal } of namedBits(netlist.inputs)) literals[signal] = gates.fresh(name)
  for (const signal of netlist.order) {
    const gate = netlist.gates[signal]
    gates.cnf.origin = gate.origin
    literals[signal] ??= literalOf(
      gates,
      gate,
      gate.inputs.map((input) => literals[input]),
    )
  }
  gates.cnf.origin = undefined
  return { gates, literals }
}

function literalOf(gates: Gates, { kind, origin }: Gate, inputs: Literal[]): Literal {
  const name = origin?.label
  switch (kind) {
    case 'buffer':
      return inputs[0]
    case 'not':
      return -inputs[0]
    case 'and':
    case 'or':
    case 'xor':
      return gates[kind](inputs, name)
    case 'nand':
      return gates.or(
        inputs.map((input) => -input),
        name,
      )
    case 'nor':
      return gates.and(
        inputs.map((input) => -input),
        name,
      )
    case 'xnor':
      return gates.xor([TRUE, ...inputs], name)
    case 'mux':
      return gates.or([gates.and([-inputs[0], inputs[1]]), gates.and([inputs[0], inputs[2]])], name)
    default:
      return kind === 'one' ? TRUE : FALSE
  }
}
