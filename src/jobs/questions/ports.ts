import type { Port } from '../../circuit/netlist'
import { loadCircuit } from '../../problems/circuit/load-circuit'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

const described = ({ name, bits }: Port): { name: string; width: number } => ({ name, width: bits.length })

/** Reads a circuit, and says what it is from outside. */
export const job = defineJob(async ({ source }: Inputs['ports'], context) => {
  const { inputs, outputs, latches } = (await loadCircuit(source, context)).netlist
  return { inputs: inputs.map(described), outputs: outputs.map(described), isSequential: latches.length > 0 }
})
