import { InputError, toFault } from '../../fault'
import type { Netlist } from '../netlist'
import { Compiler, type Compiled } from './compiler'
import { elementOf, sheetOf, type Drawing, type Part, type Sheet } from './drawing'
import { checkUnfolding } from './unfolding'

export function compile(drawing: Pick<Drawing, 'circuits'>, id: string): Compiled {
  try {
    const sheet = sheetOf(drawing, id)
    if (!sheet) throw new InputError(`there is no circuit called "${id}"`)
    checkUnfolding(drawing, sheet)
    return new Compiler(drawing, sheet).compile()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const faults = [{ ...toFault(error), isBlocking: true }]
    return { faults, remarks: [], isUndefined: new Uint8Array(), results: new Map() }
  }
}

/** Throws an `InputError` for the first fault that matters. */
export function netlistOf(
  drawing: Pick<Drawing, 'circuits'>,
  id: string,
  compiled = compile(drawing, id),
): Netlist {
  const fault = compiled.faults.find(({ isBlocking }) => isBlocking)
  if (!fault && compiled.netlist) return compiled.netlist
  const { sheet, part } = locate(drawing, fault?.element)
  const place = sheet && part ? `in ${sheet.name} at (${part.x}, ${part.y}): ` : ''
  throw new InputError(`${place}${fault?.message}`, { element: fault?.element })
}

const indexes = new WeakMap<Drawing['circuits'], Map<string, { sheet: Sheet; part: Part }>>()

/** The part that a fault or a clause's origin names. */
export function locate(
  { circuits }: Pick<Drawing, 'circuits'>,
  element: string = '',
): { sheet?: Sheet; part?: Part } {
  const index =
    indexes.get(circuits) ??
    new Map(
      circuits.flatMap((sheet) =>
        sheet.parts.map((part) => [elementOf(sheet.id, part.id), { sheet, part }] as const),
      ),
    )
  indexes.set(circuits, index)
  return index.get(element) ?? {}
}
