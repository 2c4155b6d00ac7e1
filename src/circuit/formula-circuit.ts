// Formulas for some outputs, as a circuit.
import { InputError, type Fault } from '../fault'
import { NetlistBuilder } from './builder'
import { addFormula, inField, type Added, type Names } from './formula-gates'
import { scopeOf, spellingsOf, type Scope } from './formula-names'
import { impliedBuses, impliedScope, isCompound, targetsOf, type Target } from './formula-ports'
import { bitName, namedBits, type Netlist, type Port, type Signal } from './netlist'
import type { OutputFormula } from './settings'
import type { Reference } from './specification'

export function namesOfInputs(ports: readonly Port[]): Names {
  const spellings = spellingsOf(namedBits(ports))
  return {
    scope: scopeOf(ports),
    bitOf(name) {
      const value = spellings.get(name)?.signal
      if (value === undefined) throw new InputError(`there is no input called "${name}"`)
      return { value }
    },
  }
}

/** What became of one formula. */
export interface Definition extends Added {
  targets: Target[]
}

export interface FormulaCircuit extends Reference {
  /** For each formula that is not blank. */
  definitions: Definition[]
}

/** Without the ports of a circuit, a name is an input unless a formula above gives it. */
export function formulasAsCircuit(
  formulas: readonly OutputFormula[],
  circuit?: Pick<Netlist, 'inputs' | 'outputs'>,
): FormulaCircuit {
  const given = formulas.filter(({ formula }) => formula.trim() !== '')
  if (given.length === 0) throw new InputError('write a formula for at least one output')
  const builder = new NetlistBuilder('the formulas')
  const ports = circuit ? new GivenPorts(builder, circuit) : new ImpliedPorts(builder, given)
  const readings: Fault[] = []
  const definitions = given.map(({ output, formula }): Definition => {
    const element = `formula:${output}`
    builder.origin = { id: element, label: `formula for ${output}` }
    const inOutput = <T>(read: () => T): T => inField(element, output, read, 'output')
    const written = inOutput(() => targetsOf(output, ports.outputs, circuit !== undefined))
    const isOpen = !circuit && !isCompound(output) && written[0].isGuessed
    const width = written.reduce((sum, { bits }) => sum + bits.length, 0)
    const added = addFormula(builder, formula, ports.names, element, isOpen ? undefined : width)
    const targets = isOpen ? [{ name: output, bits: [...added.bits.keys()] }] : written
    let next = 0
    inOutput(() => {
      if (added.isCut && !circuit && targets.some(({ isGuessed }) => isGuessed))
        throw new InputError(
          `the value has more than ${width} bits; give each bus its width, as in {cout, s[3:0]}`,
        )
      for (const target of targets)
        ports.define({ ...target, bits: added.bits.slice(next, (next += target.bits.length)) })
    })
    if (added.reading)
      readings.push({ element, message: `the formula for ${output} is ${added.reading}`, isReading: true })
    return { ...added, targets }
  })
  return { netlist: builder.build(), isPartial: true, isByName: true, readings, definitions }
}

class Outputs {
  protected readonly defined = new Map<string, Signal>()

  constructor(protected readonly builder: NetlistBuilder) {}

  define(port: Port): void {
    for (const { name, signal } of namedBits([port])) {
      if (this.defined.has(name)) throw new InputError(`"${name}" has a formula already`)
      this.defined.set(name, signal)
    }
    this.builder.output(port.name, port.bits, { indices: port.indices })
  }
}

class GivenPorts extends Outputs {
  readonly names: Names
  readonly outputs: Scope

  constructor(builder: NetlistBuilder, { inputs, outputs }: Pick<Netlist, 'inputs' | 'outputs'>) {
    super(builder)
    this.names = namesOfInputs(
      inputs.map((port) => ({ ...port, bits: builder.input(port.name, port.bits.length, port) })),
    )
    this.outputs = scopeOf(outputs)
  }
}

class ImpliedPorts extends Outputs {
  readonly outputs: Scope
  private readonly inputs = new Map<string, Signal>()
  private readonly buses: Port[]
  private scope: Scope

  constructor(
    builder: NetlistBuilder,
    private readonly formulas: readonly OutputFormula[],
  ) {
    super(builder)
    this.buses = impliedBuses(formulas.flatMap(({ output, formula }) => [output, formula]))
    this.outputs = scopeOf(this.buses)
    this.scope = impliedScope(formulas, this.buses)
  }

  get names(): Names {
    const owners = spellingsOf(
      this.buses.flatMap((bus) => bus.bits.map((place) => ({ name: bitName(bus, place), bus }))),
    )
    return {
      scope: this.scope,
      bitOf: (spelling) => {
        const { name, bus } = owners.get(spelling) ?? { name: spelling, bus: { name: spelling, bits: [0] } }
        return { value: this.defined.get(name) ?? this.inputs.get(name) ?? this.addInput(bus, name) }
      },
    }
  }

  override define(port: Port): void {
    const used = [port, ...namedBits([port])].find(({ name }) => this.inputs.has(name))
    if (used) throw new InputError(`"${used.name}" is used before it has a formula`)
    super.define(port)
    if (port.bits.length === 1 || this.scope.buses.has(port.name)) return
    this.buses.push({ name: port.name, bits: [...port.bits.keys()] })
    this.scope = impliedScope(this.formulas, this.buses)
  }

  /** Adds the whole port, and gives the bit that is wanted. */
  private addInput(port: Port, wanted: string): Signal {
    const bits = namedBits([
      { ...port, bits: this.builder.input(port.name, port.bits.length, { indices: port.indices }) },
    ])
    if (bits.some(({ name }) => this.defined.has(name)))
      throw new InputError(`"${wanted}" is used before it has a formula`)
    for (const { name, signal } of bits) this.inputs.set(name, signal)
    return bits[bits.findIndex(({ name }) => name === wanted)].signal
  }
}
