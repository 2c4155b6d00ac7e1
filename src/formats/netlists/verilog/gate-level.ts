import { add, areEqual, constantBus, resize, subtract, type Bus } from '../../../circuit/buses'
import {
  wideGateKinds,
  type LogicKind,
  type Netlist,
  type Signal,
  type WrittenPart,
} from '../../../circuit/netlist'
import { modelled } from '../../../circuit/timing/model'
import { InputError, type Fault, type Warn } from '../../../fault'
import { counted } from '../../../words'
import { stemOf, type SourceFile } from '../../file'
import { readText } from '../../text'
import { checkUnfolding, chooseTop, LocatedBuilder, NamedNets } from '../named-nets'
import { parseVerilog, type Expression, type Instance, type Module } from './syntax'
import { BeyondGateLevel } from './tokens'

const GATES: Record<string, LogicKind> = {
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '~&': 'nand',
  '~|': 'nor',
  '~^': 'xnor',
  '^~': 'xnor',
  '!': 'nor',
}
const MAX_EXPRESSION_BITS = 1_000_000

interface Design {
  builder: LocatedBuilder
  modules: Map<string, Module>
  /** By their text, since a module may be used many times. */
  remarks: Map<string, Fault>
  written: Map<Signal, WrittenPart>
}

export function readGateLevel(file: SourceFile, warn: Warn, circuit?: string): Netlist {
  const all = parseVerilog(readText(file), warn)
  const modules = new Map(all.map((module) => [module.name, module]))
  const used = new Set(all.flatMap(({ instances }) => instances.map(({ module }) => module)))
  const top = chooseTop(all, (name) => used.has(name), circuit)
  checkUnfolding(
    top.name,
    (name) => modules.get(name)?.instances.filter(({ module }) => modules.has(module)) ?? [],
  )
  const design: Design = {
    builder: new LocatedBuilder(stemOf(file.name)),
    modules,
    remarks: new Map(),
    written: new Map(),
  }
  const { builder } = design
  const scope = new Scope(design, top, '')
  for (const name of top.ports) {
    const { net, isInput, range } = scope.port(name)
    const indices = range && indicesOf(range)
    if (isInput) scope.assign(net, builder.input(name, scope.widthOf(net), { indices }))
    else builder.output(name, scope.value(net), { indices })
  }
  scope.elaborate()
  const outputs = top.ports.filter((name) => !scope.port(name).isInput)
  if (new Set(outputs.flatMap((name) => scope.drivenBitsOf(name))).size > 1)
    throw new BeyondGateLevel('nothing drives some of the outputs')
  design.remarks.forEach((remark) => warn(remark))
  return modelled({ ...builder.drivenDraft(warn), written: design.written })
}

/** Least significant first. */
function indicesOf([first, last]: [number, number]): number[] {
  return Array.from({ length: Math.abs(first - last) + 1 }, (_, i) => (first >= last ? last + i : last - i))
}

/** One use of a module. */
class Scope {
  private readonly nets: NamedNets
  private readonly builder: LocatedBuilder

  constructor(
    private readonly design: Design,
    private readonly module: Module,
    private readonly prefix: string,
  ) {
    this.builder = design.builder
    this.nets = new NamedNets(design.builder, prefix)
  }

  port(name: string): { net: Expression; isInput: boolean; range?: [number, number] } {
    const { direction, range, line } = this.module.nets.get(name) ?? { line: 1 }
    if (!direction)
      throw new InputError(`the port ${name} of ${this.module.name} is declared neither input nor output`, {
        line,
      })
    return { net: { kind: 'net', name, line }, isInput: direction === 'input', range }
  }

  drivenBitsOf(port: string): boolean[] {
    return this.bitNames(this.port(port).net).map((bit) => this.nets.has(bit))
  }

  elaborate(): void {
    for (const { target, value, clock } of this.module.assignments) {
      if (clock && target.kind === 'net' && this.bitNames(target).some((bit) => this.nets.has(bit)))
        throw new BeyondGateLevel(`${target.name} is assigned to twice`, { line: target.line })
      const bus = this.fitted(value, this.widthOf(target))
      this.assign(target, clock ? this.latched(target, bus, this.value(clock)[0]) : bus)
    }
    for (const instance of this.module.instances) {
      const module = this.design.modules.get(instance.module)
      if (module) this.addInstance(instance, module)
      else this.addPrimitive(instance)
    }
    // A register that nothing writes keeps its start value.
    for (const [name, { start, line }] of this.module.nets) {
      if (start === undefined) continue
      this.bitNames({ kind: 'net', name, line }).forEach((bit, i) => {
        if (!this.nets.has(bit))
          this.nets.define(bit, line, 'buffer', [this.builder.constant(((start >> BigInt(i)) & 1n) === 1n)])
      })
    }
  }

  assign(target: Expression, bus: Bus): void {
    this.bitNames(target).forEach((name, i) =>
      this.nets.define(name, target.line, 'buffer', [bus[i] ?? this.builder.constant(0)]),
    )
  }

  widthOf(expression: Expression): number {
    if (expression.kind === 'number') return expression.width
    if (expression.kind === 'net') return this.bitNames(expression).length
    if (expression.kind === 'concatenation') {
      const width = expression.times * expression.parts.reduce((sum, part) => sum + this.widthOf(part), 0)
      if (width > MAX_EXPRESSION_BITS)
        throw new InputError('this is wider than the limit of 1,000,000 bits', { line: expression.line })
      return width
    }
    const { operator, operands } = expression
    if (['&&', '||', '==', '!='].includes(operator) || (operands.length === 1 && operator !== '~')) return 1
    return operands
      .slice(operator === '?' ? 1 : 0)
      .reduce((most, operand) => Math.max(most, this.widthOf(operand)), 0)
  }

  /** Verilog widens the operands to their context before it computes. */
  value(expression: Expression, width: number = this.widthOf(expression)): Bus {
    return resize(this.compute(expression, width), width, this.builder.constant(0))
  }

  private fitted(expression: Expression, width: number): Bus {
    return this.value(expression, Math.max(width, this.widthOf(expression))).slice(0, width)
  }

  private compute(expression: Expression, width: number): Bus {
    const { builder } = this
    if (expression.kind === 'number') return constantBus(builder, expression.value, width)
    if (expression.kind === 'net')
      return this.bitNames(expression).map((name) => this.nets.use(name, expression.line))
    if (expression.kind === 'concatenation') {
      return Array<Bus>(expression.times)
        .fill(expression.parts.toReversed().flatMap((part) => this.value(part)))
        .flat()
    }
    const { operator, operands, line } = expression
    const gate = (kind: LogicKind, inputs: Bus): Signal => {
      const signal = builder.gate(kind, inputs)
      this.design.written.set(signal, {
        kind: kind === 'mux' ? 'multiplexer' : kind,
        label: `on line ${line}`,
      })
      return signal
    }
    const part = (kind: string, bus: Bus): Bus => {
      this.design.written.set(bus[0], { kind })
      return bus
    }
    const isTrue = (operand: Expression): Signal => {
      const bus = this.value(operand)
      return bus.length === 1 ? bus[0] : part('or', [builder.gate('or', bus)])[0]
    }
    if (operator === '?') {
      const select = isTrue(operands[0])
      const [whenZero, whenOne] = [operands[2], operands[1]].map((operand) => this.value(operand, width))
      return whenZero.map((bit, i) => gate('mux', [select, bit, whenOne[i]]))
    }
    if (operator === '&&' || operator === '||') return [gate(GATES[operator[0]], operands.map(isTrue))]
    if (operator === '~') return this.value(operands[0], width).map((bit) => gate('not', [bit]))
    if (operands.length === 1) {
      const bus = this.value(operands[0])
      return [gate(operator === '!' && bus.length === 1 ? 'not' : GATES[operator], bus)]
    }
    const isComparison = operator.endsWith('=')
    const common = isComparison ? Math.max(...operands.map((operand) => this.widthOf(operand))) : width
    const buses = operands.map((operand) => this.value(operand, common))
    const [a, b] = buses
    if (isComparison)
      return part('comparator', [
        builder.gate(operator === '==' ? 'buffer' : 'not', [areEqual(builder, a, b)]),
      ])
    if (operator === '+') return part('adder', add(builder, a, b, builder.constant(0)).sum)
    if (operator === '-') return part('subtractor', subtract(builder, a, b, builder.constant(0)).difference)
    return a.map((_, bit) =>
      gate(
        GATES[operator],
        buses.map((bus) => bus[bit]),
      ),
    )
  }

  private bitNames(expression: Expression): string[] {
    const { line } = expression
    if (expression.kind === 'concatenation' && expression.times === 1)
      return expression.parts.toReversed().flatMap((part) => this.bitNames(part))
    if (expression.kind !== 'net') throw new InputError('only a net can be driven', { line })
    const { name } = expression
    const declared = this.module.nets.get(name)?.range
    const range = expression.range ?? declared
    if (!range) return [name]
    if (!declared || range.some((index) => (index - declared[0]) * (index - declared[1]) > 0)) {
      throw new InputError(`${name} has no bit ${range[0] === range[1] ? range[0] : range.join(':')}`, {
        line,
      })
    }
    if ((range[0] - range[1]) * (declared[0] - declared[1]) < 0)
      throw new InputError(`${name}[${range.join(':')}] runs the other way than ${name} is declared`, {
        line,
      })
    // The space keeps a bit apart from an escaped name that looks like one.
    return indicesOf(range).map((index) => `${name} [${index}]`)
  }

  private latched(target: Expression, next: Bus, rising: Signal): Bus {
    if (target.kind !== 'net')
      throw new BeyondGateLevel('a flip-flop must be a plain register', { line: target.line })
    const start = this.module.nets.get(target.name)?.start
    const trigger = { rising }
    const whole = this.bitNames({ ...target, range: undefined })
    return this.bitNames(target).map((name, i) => {
      const reset = start === undefined ? undefined : (start >> BigInt(whole.indexOf(name))) & 1n ? 1 : 0
      return this.builder.latch(this.prefix + name.replace(' ', ''), next[i], reset, trigger)
    })
  }

  private addInstance({ name, line, hasDelay, connections }: Instance, module: Module): void {
    if (hasDelay) throw new InputError(`${module.name} has no parameters to set with #`, { line })
    const inner = new Scope(this.design, module, `${this.prefix}${name}/`)
    connections.forEach(({ port, value }, place) => {
      const portName = port ?? module.ports[place]
      if (!module.ports.includes(portName))
        throw new InputError(`${module.name} has no port ${port ?? `number ${place + 1}`}`, { line })
      const { net, isInput } = inner.port(portName)
      const [own, given] = [
        inner.widthOf(net),
        value && value.kind !== 'number' ? this.widthOf(value) : undefined,
      ]
      if (given !== undefined && given !== own) {
        const message = `the port ${portName} of ${module.name} has ${counted(own, 'bit')}, and is connected to ${given}; the rest is cut off or filled with 0`
        this.design.remarks.set(`${line} ${message}`, { line, message })
      }
      if (value && isInput) inner.assign(net, this.fitted(value, inner.widthOf(net)))
      else if (value) this.assign(value, inner.value(net))
    })
    inner.elaborate()
  }

  private addPrimitive({ module: type, line, connections }: Instance): void {
    const kind =
      type === 'buf' ? 'buffer' : type === 'not' ? type : wideGateKinds.find((gate) => gate === type)
    if (!kind)
      throw new BeyondGateLevel(
        `"${type}" is neither a module in this file nor a gate that can be modelled`,
        {
          line,
        },
      )
    if (connections.some(({ port }) => port !== undefined))
      throw new InputError(`the terminals of ${type} go by their order, not by name`, { line })
    const terminals = connections.flatMap(({ value }) => value ?? [])
    if (terminals.length < Math.max(2, connections.length))
      throw new InputError(`${type} needs an output and its inputs`, { line })
    // `buf` and `not` have one input, last; the others have one output, first.
    const outputCount = kind === 'buffer' || kind === 'not' ? terminals.length - 1 : 1
    if (terminals.some((terminal) => terminal.kind !== 'number' && this.widthOf(terminal) > 1)) {
      throw new InputError(`each terminal of ${type} must be one bit`, { line })
    }
    const inputs = terminals.slice(outputCount).map((input) => this.value(input)[0])
    for (const output of terminals.slice(0, outputCount)) {
      const [name] = this.bitNames(output)
      this.nets.define(name, line, kind, inputs)
      this.design.written.set(this.nets.use(name, line), { kind, label: this.prefix + name.replace(' ', '') })
    }
  }
}
