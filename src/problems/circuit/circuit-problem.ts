import { portValues } from '../../circuit/compare'
import { describeUnchecked } from '../../circuit/coverage'
import { buildMiter } from '../../circuit/miter'
import { namedBits, type Netlist, type Signal } from '../../circuit/netlist'
import { withoutExtras } from '../../circuit/outputs'
import { simulate } from '../../circuit/simulate'
import { refuteBySweeping } from '../../circuit/sweep/certificate'
import { tseitin } from '../../circuit/tseitin'
import { askingAbout, watchSignal } from '../../circuit/watched'
import { inFile, InputError } from '../../fault'
import type { FileType } from '../../formats/file-type'
import type { LoadContext } from '../load-context'
import { describeValues, type Encoded, type Problem } from '../problem'
import type { Source } from '../source'
import { referenceOf } from './drawn-circuit'
import { loadCircuit } from './load-circuit'
import { plainNumber } from './traces'

/**
 * The inputs on which a document's two circuits differ, or else those that make an output 1. With
 * several outputs and none named, any of them will do.
 */
export async function circuitProblem(source: Source, type: FileType, context: LoadContext): Promise<Problem> {
  const loaded = await loadCircuit(source, context, { type })
  return inFile(source.file.name, () => {
    const { netlist: circuit, settings, warn } = loaded
    const reference = source.signal === undefined ? referenceOf(loaded) : undefined
    if (reference) {
      const { netlist, differs, unchecked, remarks } = buildMiter(circuit, reference, settings)
      for (const message of [...remarks, describeUnchecked(unchecked) ?? []].flat()) warn({ message })
      return signalProblem(netlist, differs)
    }
    const asked = askingAbout(settings, source.signal)
    const isAnyOutput = (asked.signal ?? asked.property) === undefined && circuit.bad.length === 0
    const bad = isAnyOutput ? namedBits(withoutExtras(circuit, warn).outputs) : circuit.bad
    const { netlist, signal } = watchSignal({ ...circuit, bad }, asked)
    return signalProblem(netlist, signal)
  })
}

function signalProblem(netlist: Netlist, signal: Signal): Problem {
  if (netlist.latches.length > 0)
    throw new InputError('this circuit has flip-flops, so it is checked over a number of steps (bmc)')
  const names = netlist.inputs.map(({ name }) => name)
  const required = [signal, ...netlist.constraints.map((constraint) => constraint.signal)]
  return {
    names,
    encode() {
      const { gates, literals } = tseitin(netlist)
      gates.cnf.from({ id: 'question', label: 'the question' }, () =>
        required.forEach((wanted) => gates.clause([literals[wanted]])),
      )
      const projection = namedBits(netlist.inputs).map((bit) => literals[bit.signal])
      const decode: Encoded['decode'] = (model) =>
        portValues(
          netlist,
          projection.map((variable) => model[variable]),
        ).map(plainNumber)
      const refute: Encoded['refute'] = (proof, shouldStop) =>
        refuteBySweeping({ netlist, cnf: gates.cnf, literals }, proof, shouldStop)
      return { cnf: gates.cnf, projection, decode, refute }
    },
    findViolation(values) {
      const simulated = simulate(
        netlist,
        values.map((value) => BigInt(String(value))),
      )
      return required.every((wanted) => simulated[wanted]) ? undefined : 'the simulator gives 0'
    },
    describe: (values) => describeValues(names, values),
  }
}
