// A submission and its standard, as the two circuits of a miter.
import { formulasAsCircuit } from '../../circuit/formula-circuit'
import { isCompound } from '../../circuit/formula-ports'
import { withNames } from '../../circuit/formula-names'
import { findPairing, pairingInOrder, type Found, type Pairs } from '../../circuit/marking/find-pairing'
import { buildMiter, type Miter } from '../../circuit/miter'
import { namedBits, type Netlist } from '../../circuit/netlist'
import { PortMismatch } from '../../circuit/pairing'
import { findReset } from '../../circuit/reset'
import type { CheckSettings } from '../../circuit/settings'
import { tableAsCircuit, type Reference } from '../../circuit/specification'
import { inOneModel } from '../../circuit/timing/together'
import { InputError } from '../../fault'
import type { LoadedCircuit } from '../circuit/loaded-circuit'
import { unnamedPorts } from './chosen-circuit'
import type { FoundPair, Mark } from './mark'
import type { ModelCircuit, Specification } from './standard'

function referenceFor(standard: Specification, netlist: Netlist): Reference {
  if ('formulas' in standard) return { ...formulasAsCircuit(standard.formulas), isByName: false }
  try {
    return tableAsCircuit(standard.table, netlist)
  } catch (error) {
    // Its cells have been read before, so only a port can be too narrow for one.
    throw error instanceof InputError ? new PortMismatch(error.message) : error
  }
}

/** A reference circuit comes first, so that a counterexample has its names. A table or formulas must come second. */
export class MatchUp {
  /** Which of the two is the submission. */
  readonly side: 0 | 1
  private readonly first: Netlist
  private readonly second: Reference
  private readonly unnamed: Set<string>[]

  constructor(
    private readonly standard: Specification | ModelCircuit,
    submission: LoadedCircuit,
  ) {
    const own = submission.netlist
    if ('circuit' in standard) {
      const { netlist } = standard.circuit
      // Most circuits are called "main", and a message has to tell the two apart.
      const isAlike = netlist.name === own.name
      this.side = 1
      const [first, second] = inOneModel(
        isAlike ? { ...netlist, name: 'the reference' } : netlist,
        isAlike ? { ...own, name: 'the submission' } : own,
      )
      this.first = first
      this.second = { netlist: second }
      this.unnamed = [standard.circuit, submission].map(unnamedPorts)
    } else {
      this.side = 0
      this.first = own
      this.second = referenceFor(standard, own)
      this.unnamed = [unnamedPorts(submission), new Set()]
    }
  }

  /** `version` stands in for the submission. */
  miter(settings: CheckSettings, version?: Netlist): Miter {
    const { standard, first, second } = this
    if (!('circuit' in standard)) return buildMiter(version ?? first, second, settings)
    const { assumption, reset } = standard
    return buildMiter(first, version ? { netlist: version } : second, { ...settings, assumption }, reset)
  }

  search(areEqual: (pairs: Pairs) => boolean | undefined, shouldStop: () => boolean): Found {
    const reset = 'circuit' in this.standard ? this.standard.reset : undefined
    return findPairing(this.first, this.second, { unnamed: this.unnamed, reset, areEqual, shouldStop })
  }

  /** The ports that names leave over, in their order, but with one circuit's reset as the other's. */
  likeliest(shouldStop: () => boolean): Pairs {
    const { standard, first, second } = this
    const pairs = pairingInOrder(first, second, this.unnamed)
    const reset = 'circuit' in standard ? standard.reset : undefined
    const own = reset && findReset(second.netlist, shouldStop)
    const wanted = pairs.inputPairs.find(({ a }) => a === reset?.input)
    const held = pairs.inputPairs.find(({ b }) => b === own?.input)
    if (wanted && held) [wanted.a, held.a] = [held.a, wanted.a]
    return pairs
  }

  describe(pairs: Pairs): FoundPair[] {
    return (['input', 'output'] as const).flatMap((direction) =>
      pairs[`${direction}Pairs`].map(({ a, b }) => {
        const [reference, submission] = this.side === 1 ? [a, b] : [b, a]
        return { direction, reference, submission }
      }),
    )
  }

  /** The table or the formulas, with each port called as its partner in the submission is. */
  check(miter: Miter | undefined): Mark['check'] {
    const { standard, first, second } = this
    if ('circuit' in standard) return undefined
    const [inputs, outputs] = (['inputs', 'outputs'] as const).map((side) => {
      const bits = namedBits(first[side])
      const owners = first[side].flatMap((port) => port.bits.map(() => port))
      let next = 0
      const partnerOf = (place: number): number => miter?.pairing[side][place] ?? -1
      return new Map([
        ...namedBits(second.netlist[side]).map(
          ({ name }, place) => [name, bits[partnerOf(place)]?.name ?? name] as const,
        ),
        ...second.netlist[side].map(({ name, bits: { length } }) => {
          const place = partnerOf((next += length) - length)
          return [name, (length === 1 ? bits : owners)[place]?.name ?? name] as const
        }),
      ])
    })
    const renamed = (names: Map<string, string>) => (name: string) => names.get(name) ?? name
    if ('table' in standard) {
      const { table } = standard
      return {
        table: {
          ...table,
          inputs: table.inputs.map(renamed(inputs)),
          outputs: table.outputs.map(renamed(outputs)),
        },
      }
    }
    return {
      formulas: standard.formulas.map(({ output, formula }) => ({
        output: isCompound(output) ? withNames(output, outputs) : renamed(outputs)(output),
        formula: withNames(formula, inputs),
      })),
    }
  }
}
