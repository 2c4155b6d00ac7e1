import { locate } from '../../circuit/drawing/compile'
import { elementOf, sheetNamed, type Drawing, type Sheet } from '../../circuit/drawing/drawing'
import { diagnose, type Patient } from '../../circuit/drawing/find-bug'
import { drawNetlist } from '../../circuit/drawing/from-netlist'
import type { Repair } from '../../circuit/drawing/repairs'
import type { Signal } from '../../circuit/netlist'
import { InputError } from '../../fault'
import type { LoadedCircuit } from '../circuit/loaded-circuit'

/** Of a text's repairs, some may be of gates that it is only read as. */
const MAX_TRIED = 4

/** Those have a label in the drawing of a text. A splitter stands for the bits of a port. */
function isOfWrittenParts(repair: Repair, { parts }: Sheet): boolean {
  const named = parts.filter(({ id }) => id === repair.part || ('from' in repair && id === repair.from.part))
  return named.every(({ id, kind, label }) => label || (kind === 'splitter' && id !== repair.part))
}

/** One change that makes a submission without flip-flops equivalent, in words that find its place in the file. */
export function repairOf(
  { netlist, drawing: own }: LoadedCircuit,
  comparison: Pick<Patient, 'side' | 'miterFor'>,
  shouldStop: () => boolean,
): string | undefined {
  const { written, gates } = netlist
  const labelOf = (gate: Signal): string | undefined =>
    (written ? written.get(gate) : gates[gate].origin)?.label
  try {
    const sheet = (own && sheetNamed(own, netlist.name)) ?? drawNetlist(netlist, { labelOf })
    const drawing: Drawing = own ?? { circuits: [sheet], main: sheet.id, check: {} }
    const { repairs } = diagnose({ drawing, id: sheet.id, ...comparison }, own ? 1 : MAX_TRIED, shouldStop)
    if (!own) return repairs.find((repair) => isOfWrittenParts(repair, sheet))?.description
    const [repair] = repairs
    const { sheet: inner, part } = locate(drawing, repair && elementOf(repair.circuit, repair.part))
    if (!inner || !part) return undefined
    return `${repair.description} (at ${part.x}, ${part.y} in ${inner.name})`
  } catch (error) {
    if (error instanceof InputError) return undefined // It cannot be drawn, and its verdict stands without a repair.
    throw error
  }
}
