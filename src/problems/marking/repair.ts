import { locate } from '../../circuit/drawing/compile'
import { elementOf, sheetNamed, type Drawing } from '../../circuit/drawing/drawing'
import { diagnose, type Patient } from '../../circuit/drawing/find-bug'
import { drawNetlist } from '../../circuit/drawing/from-netlist'
import { InputError } from '../../fault'
import type { LoadedCircuit } from '../circuit/loaded-circuit'

/** One change that makes a submission without flip-flops equivalent, in words that find its place in the file. */
export function repairOf(
  { netlist, drawing: own }: LoadedCircuit,
  comparison: Pick<Patient, 'side' | 'miterFor'>,
  shouldStop: () => boolean,
): string | undefined {
  try {
    const sheet = (own && sheetNamed(own, netlist.name)) ?? drawNetlist(netlist, { labelsGates: true })
    const drawing: Drawing = own ?? { circuits: [sheet], main: sheet.id, check: {} }
    const [repair] = diagnose({ drawing, id: sheet.id, ...comparison }, 1, shouldStop).repairs
    const { sheet: inner, part } = locate(drawing, repair && elementOf(repair.circuit, repair.part))
    if (!inner || !part) return undefined
    if (!own) return part.label ? repair.description : undefined
    return `${repair.description} (at ${part.x}, ${part.y} in ${inner.name})`
  } catch (error) {
    if (error instanceof InputError) return undefined // It cannot be drawn, and its verdict stands without a repair.
    throw error
  }
}
