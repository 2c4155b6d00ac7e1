import { InputError } from '../../fault'
import { compare } from '../compare'
import { couldMend, sampleFailures } from '../diagnose'
import { buildMiter, type Miter } from '../miter'
import type { Netlist } from '../netlist'
import { Samples } from '../samples'
import { simulate } from '../simulate'
import type { Reference } from '../specification'
import { compile, netlistOf } from './compile'
import { elementOf, type Drawing } from './drawing'
import { settingsOf } from './mentions'
import { findNets } from './nets'
import { screenFor } from './repair-screen'
import { applyRepair, repairsAt, type Repair } from './repairs'

const MAX_REPAIRS = 8
/** Many wires may carry one value, and would fill the list with versions of one repair. */
const MAX_OF_A_KIND_AT_A_PART = 2
/** Once there is a repair, the search for more ends when this many have failed their proof. */
const MAX_FAILURES_AFTER_A_REPAIR = 8

/** The plainest changes are offered first. */
const PLAINNESS: Repair['kind'][] = ['retype', 'invert', 'drop input', 'add input', 'rewire']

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
  return diagnose({ drawing, id, side: isMain ? 0 : 1, miterFor }, MAX_REPAIRS, shouldStop)
}

/** A drawn circuit that differs from what it is compared with. */
export interface Patient {
  drawing: Drawing
  id: string
  /** Which of the miter's two circuits it is. */
  side: 0 | 1
  /** The comparison, for a version of the drawing in which the circuit has this netlist. */
  miterFor(version: Drawing, netlist: Netlist): Miter
}

export function diagnose(
  { drawing, id, side, miterFor }: Patient,
  maxRepairs: number,
  shouldStop: () => boolean,
): Diagnosis {
  const compiled = compile(drawing, id)
  const miter = miterFor(drawing, netlistOf(drawing, id, compiled))
  if (miter.netlist.latches.length > 0)
    throw new InputError('finding the bug works on circuits without flip-flops')
  const samples = new Samples(miter, sampleFailures(miter, shouldStop))
  const test = couldMend(miter, shouldStop)
  const copies = miter.copies[side]
  const suspects = drawing.circuits.flatMap((sheet) =>
    sheet.parts.flatMap((part) => {
      const signals = (compiled.results.get(elementOf(sheet.id, part.id)) ?? []).map((own) => copies[own])
      return signals.length > 0 && !shouldStop() && samples.couldMend(signals) && test(signals)
        ? [{ sheet, part, signals }]
        : []
    }),
  )

  // Most wrong repairs fail on an input that an earlier one failed on, which spares the solver.
  const failing: bigint[][] = []
  function mends(repair: Repair): boolean {
    const version = applyRepair(drawing, repair)
    try {
      const netlist = netlistOf(version, id)
      if (netlist.latches.length > 0) return false // The change has made a loop.
      const mended = miterFor(version, netlist)
      if (failing.some((inputs) => simulate(mended.netlist, inputs)[mended.differs])) return false
      const { status, trace } = compare(mended, { shouldStop })
      if (trace) {
        failing.unshift(trace.inputs[0])
        samples.addAround(trace.inputs[0])
      }
      return status === 'equivalent'
    } catch (error) {
      if (error instanceof InputError) return false // The change has made a fault.
      throw error
    }
  }
  const nets = new Map(
    [...new Set(suspects.map(({ sheet }) => sheet))].map((sheet) => [sheet, findNets(sheet, drawing)]),
  )
  const candidates = suspects.flatMap((suspect) => {
    if (shouldStop()) return []
    const looksRight = screenFor(suspect, { drawing, id, top: compiled.top, copies }, samples)
    const all = [...repairsAt(drawing, suspect.sheet, suspect.part, nets.get(suspect.sheet))]
    return all.filter(looksRight).map((repair) => ({ repair, looksRight }))
  })
  candidates.sort((a, b) => PLAINNESS.indexOf(a.repair.kind) - PLAINNESS.indexOf(b.repair.kind))
  const repairs: Repair[] = []
  let failures = 0
  for (const { repair, looksRight } of candidates) {
    if (repairs.length === maxRepairs || failures === MAX_FAILURES_AFTER_A_REPAIR || shouldStop()) break
    const alike = repairs.filter(
      ({ circuit, part, kind }) => circuit === repair.circuit && part === repair.part && kind === repair.kind,
    )
    // The samples grow, so a repair that looked right may no longer.
    if (alike.length === MAX_OF_A_KIND_AT_A_PART || !looksRight(repair)) continue
    if (mends(repair)) repairs.push(repair)
    else if (repairs.length > 0) failures++
  }
  return {
    suspects: suspects.map(({ sheet, part }) => elementOf(sheet.id, part.id)),
    repairs,
    complete: !shouldStop(),
  }
}
