// Which circuit of a file is marked.
import { namedLike } from '../../circuit/loose-name'
import { isOf } from '../../formats/file-type'
import { loadCircuit, loadDrawing } from '../circuit/load-circuit'
import type { LoadedCircuit } from '../circuit/loaded-circuit'
import type { LoadContext } from '../load-context'
import type { Source } from '../source'
import { typeOf } from '../type-of'

/** The names to choose from, the main circuit's first. There are none in a netlist, or a file that is one circuit. */
export async function circuitsIn(source: Source): Promise<string[]> {
  const type = typeOf(source)
  if (!isOf(type, 'drawing') || type.isOneCircuit) return []
  const { circuits, main } = await loadDrawing({ ...source, circuit: undefined }, type)
  return circuits.toSorted((a, b) => Number(b.id === main) - Number(a.id === main)).map(({ name }) => name)
}

/** The circuit that the source names, in any case and spacing. */
export function loadChosen(
  source: Source,
  names: readonly string[],
  context: LoadContext,
): Promise<LoadedCircuit> {
  const choices = names.map((name) => ({ name }))
  const circuit = source.circuit && (namedLike(choices, source.circuit)?.name ?? source.circuit)
  return loadCircuit({ ...source, circuit }, context, { mayLackName: true })
}

/** The ports that had no name in their file. */
export function unnamedPorts({ netlist, drawing }: LoadedCircuit): Set<string> {
  const parts = drawing?.circuits.find(({ name }) => name === netlist.name)?.parts ?? []
  return new Set(parts.flatMap(({ label, madeUpLabel }) => (label && label === madeUpLabel ? label : [])))
}
