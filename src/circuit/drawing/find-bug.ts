import { InputError } from '../../fault'
import { compare } from '../compare'
import { couldMend, sampleFailures } from '../diagnose'
import { buildMiter, type Miter } from '../miter'
import type { Netlist } from '../netlist'
import { simulate } from '../simulate'
import type { Reference } from '../specification'
import { compile, netlistOf } from './compile'
import type { Instance } from './compiler'
import { elementOf, sheetOf, type Drawing } from './drawing'
import { settingsOf } from './mentions'
import { applyRepair, repairsAt, type Repair } from './repairs'

const MAX_REPAIRS = 8

export interface Diagnosis {
  /** The parts at which one change could make the circuits equal, as elements. */
  suspects: string[]
  /** Each has been proved to make them equal. */
  repairs: Repair[]
  /** False if it was stopped before it had tried everything. */
  complete: boolean
}

/** Looks for one faulty part in the circuit `id`, which is the main one or the other. */
export function findBug(
  drawing: Drawing,
  id: string,
  referenceIn: (drawing: Drawing) => Reference,
  shouldStop: () => boolean,
): Diagnosis {
  const isMain = id === drawing.main
  const settings = settingsOf(drawing)
  function miterFor(version: Drawing, netlist: Netlist): Miter {
    return isMain
      ? buildMiter(netlist, referenceIn(version), settings)
      : buildMiter(netlistOf(version, version.main), { netlist }, settings)
  }
  const compiled = compile(drawing, id)
  const miter = miterFor(drawing, netlistOf(drawing, id, compiled))
  if (miter.netlist.latches.length > 0)
    throw new InputError('finding the bug works on circuits without flip-flops')
  const test = couldMend(miter, shouldStop)
  const copies = miter.copies[isMain ? 0 : 1]
  const suspects = drawing.circuits.flatMap((sheet) =>
    sheet.parts.flatMap((part) => {
      const signals = compiled.results.get(elementOf(sheet.id, part.id)) ?? []
      return signals.length > 0 && !shouldStop() && test(signals.map((signal) => copies[signal]))
        ? [{ sheet, part }]
        : []
    }),
  )

  // A moved wire can only help if it brings another value wherever the circuits differ.
  const failures = sampleFailures(miter, shouldStop).map((inputs) => simulate(miter.netlist, inputs))
  function changesEveryFailure(repair: Repair): boolean {
    if (repair.kind !== 'rewire') return true
    const pairs = usesOf(repair.circuit, drawing, id, compiled.top).map((use) => [
      use.signalsAt(repair.part, repair.pin),
      use.signalsAt(repair.from.part, repair.from.pin),
    ])
    return failures.every((values) =>
      pairs.some(
        ([old, moved]) =>
          !old || !moved || old.some((bit, i) => values[copies[bit]] !== values[copies[moved[i]]]),
      ),
    )
  }

  // Most wrong repairs fail on an input that an earlier one failed on, which spares the solver.
  const failing: bigint[][] = []
  function mends(repair: Repair): boolean {
    const version = applyRepair(drawing, repair)
    try {
      const mended = miterFor(version, netlistOf(version, id))
      if (failing.some((inputs) => simulate(mended.netlist, inputs)[mended.differs])) return false
      const { status, trace } = compare(mended, { shouldStop })
      if (trace) failing.unshift(trace.inputs[0])
      return status === 'equivalent'
    } catch (error) {
      if (error instanceof InputError) return false // The change has made a loop.
      throw error
    }
  }
  const candidates = suspects
    .flatMap(({ sheet, part }) => [...repairsAt(drawing, sheet, part)])
    .filter(changesEveryFailure)
  const repairs: Repair[] = []
  for (const repair of candidates.sort((a, b) => Number(a.kind === 'rewire') - Number(b.kind === 'rewire'))) {
    if (repairs.length < MAX_REPAIRS && !shouldStop() && mends(repair)) repairs.push(repair)
  }
  return {
    suspects: suspects.map(({ sheet, part }) => elementOf(sheet.id, part.id)),
    repairs,
    complete: !shouldStop(),
  }
}

/** The instances of the circuit `wanted` within an instance of the circuit `outer`. */
function usesOf(wanted: string, drawing: Drawing, outer: string, instance: Instance | undefined): Instance[] {
  if (!instance) return []
  if (outer === wanted) return [instance]
  return (sheetOf(drawing, outer)?.parts ?? []).flatMap(({ id, circuit = '' }) =>
    usesOf(wanted, drawing, circuit, instance.inner.get(id)),
  )
}
