import { PortMismatch } from '../../circuit/pairing'
import { describeModel } from '../../circuit/timing/together'
import { InputError, toFault } from '../../fault'
import { remarkOnHazards } from '../../problems/circuit/hazard-reports'
import type { LoadedCircuit } from '../../problems/circuit/loaded-circuit'
import { circuitsIn, loadChosen } from '../../problems/marking/chosen-circuit'
import { judge } from '../../problems/marking/judge'
import type { Mark } from '../../problems/marking/mark'
import { findResetFault } from '../../problems/marking/reset-fault'
import { assuming, loadStandard } from '../../problems/marking/standard'
import { fromZero, lacksStart, requiredReset, resetOf } from '../../problems/marking/start'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { externalOracle } from '../team/external-oracle'

/** Marks a submission. What is wrong with it is part of its mark; only a bad reference or rule is refused. */
export const job = defineJob(
  async (
    {
      reference,
      usesTests = false,
      submission,
      rules = [],
      assumption,
      start,
      reset: resetName,
      ignoresSavedBound,
      ...how
    }: Inputs['mark'],
    context,
  ): Promise<Mark> => {
    const brokenBy = await readRules(rules)
    const { shouldStop } = context
    const standard = assuming(await loadStandard(reference, usesTests, context), assumption, context.warn)
    const askedReset = start === 'reset' ? requiredReset(standard, shouldStop, resetName) : undefined
    const known: Pick<Mark, 'circuit' | 'circuits' | 'broken'> = { circuits: [] }
    try {
      known.circuits = await circuitsIn(submission)
      const loaded = await loadChosen(submission, known.circuits, context)
      known.circuit = loaded.netlist.name
      known.broken = brokenBy(loaded)
      const circuits = 'circuit' in standard ? [standard.circuit, loaded] : [loaded]
      const finer = circuits.find(({ netlist }) => netlist.finerBecause !== undefined)
      if (finer && !('vectors' in standard)) finer.warn({ message: describeModel(finer.netlist)[0] })
      // Under an assumption, a short that it rules out is no news, and one that shows is a difference.
      for (const { netlist, settings, warn } of assumption?.trim() ? [] : circuits) {
        remarkOnHazards({ netlist, settings: {}, warn }, shouldStop)
        if (settings.assumption?.trim())
          warn({
            message: `its assumption, ${settings.assumption}, is left out; to mark under one, give it as an option`,
          })
      }
      const saved = 'circuit' in standard && !ignoresSavedBound ? standard.circuit.settings.bound : undefined
      const bound = how.bound ?? saved
      const oracle = await externalOracle(context)
      const isOpen = circuits.some(lacksStart)
      const reset = start === 'auto' && isOpen ? resetOf(standard, shouldStop) : askedReset
      const started = start === 'zero' ? fromZero : (circuit: LoadedCircuit) => circuit
      const model =
        'circuit' in standard ? { ...standard, circuit: started(standard.circuit), reset } : standard
      const mark: Mark = {
        ...known,
        start: start === 'zero' && isOpen ? start : reset,
        ...(await judge(model, started(loaded), { ...how, bound, oracle, shouldStop })),
      }
      const hasFailed = mark.comparison?.trace ?? mark.example
      if (hasFailed && 'circuit' in model)
        mark.resetFault = await findResetFault(model, started(loaded), {
          match: how.match,
          shouldStop,
        })
      const unused = !start && isOpen && hasFailed && resetOf(standard, shouldStop)
      if (unused)
        circuits[0].warn({
          message: `flip-flops without a start value are compared before any reset; --start reset compares them after ${unused.input}=${unused.level}`,
        })
      if (mark.fault) mark.fault.file ??= submission.file.name
      return mark.verdict === 'equivalent' && mark.broken ? { ...mark, verdict: 'breaks a rule' } : mark
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      error.place.file ??= submission.file.name
      const verdict = error instanceof PortMismatch ? 'ports do not match' : 'unreadable'
      return { ...known, verdict, fault: toFault(error) }
    }
  },
)

/** The rules know every kind of part, which two netlists have no other need to load. */
async function readRules(texts: readonly string[]): Promise<(circuit: LoadedCircuit) => Mark['broken']> {
  if (texts.length === 0) return () => undefined
  const { censusOfDrawing, censusOfNetlist, readRule } = await import('../../circuit/marking/rules')
  const rules = texts.map(readRule)
  return ({ netlist, drawing, warn }) => {
    const sheet = drawing?.circuits.find(({ name }) => name === netlist.name)
    const census = drawing && sheet ? censusOfDrawing(drawing, sheet.id) : censusOfNetlist(netlist)
    const broken = rules.flatMap(({ text, offence: offenceIn }) => {
      const offence = offenceIn(census)
      return offence ? { rule: text, offence } : []
    })
    const isSpeltOut = census.has('not') && ['and', 'or', 'xor'].some((kind) => census.has(kind))
    if (broken.length > 0 && !drawing && isSpeltOut)
      warn({ message: 'the rules count each operator as a gate, so ~(a & b) is an AND and a NOT' })
    return broken.length > 0 ? broken : undefined
  }
}
