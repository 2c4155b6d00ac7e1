// The body of a module with loops, triggers or wires without a value. Time in a loop goes by its gates, so each stays as it is.
import { sourceOf } from '../../../circuit/clocking'
import { namedBits, type Latch, type Netlist, type Signal } from '../../../circuit/netlist'
import { withLoops } from '../../../circuit/timing/delays'

export interface ModuleNames {
  /** One for each bit. The bad-state properties are the last outputs. */
  inputs: string[]
  outputs: string[]
  /** That of a circuit on one clock. */
  clock?: string
  /** A name that nothing else has. */
  fresh(wanted: string): string
}

export function gateByGate(netlist: Netlist, { inputs, outputs, clock, fresh }: ModuleNames): string[] {
  const { gates, latches, lapses } = withLoops(netlist)
  const declarations: string[] = []
  const statements: string[] = []
  /** Grows while it is gone through, from the outputs backwards. */
  const names = new Map(namedBits(netlist.inputs).map(({ signal }, i) => [signal, inputs[i]]))
  const latchAt = new Map(latches.map((latch) => [latch.current, latch]))

  function net(wire: Signal): string {
    const signal = sourceOf(gates, wire)
    const { kind, inputs: read } = gates[signal]
    if (!['input', 'latch'].includes(kind) && read.length === 0)
      return ['one', 'and', 'nor', 'xnor'].includes(kind) ? "1'b1" : "1'b0"
    const name = names.get(signal) ?? fresh(latchAt.get(signal)?.name ?? `n${signal}`)
    names.set(signal, name)
    return name
  }

  function blockOf({ current, next, trigger = {} }: Latch): string {
    const [name, value] = [current, next].map(net)
    if (clock) return `always @(posedge ${clock}) ${name} <= ${value};`
    const { rising, during, forcedBy = [] } = trigger
    const forces = forcedBy.map(net).filter((force) => force !== "1'b0")
    if (rising === undefined)
      return `always @(*) if (${[net(during ?? next), ...forces].join(' | ')}) ${name} <= ${value};`
    if (forces.length === 0) return `always @(posedge ${net(rising)}) ${name} <= ${value};`
    const load = fresh('load')
    declarations.push(`wire ${load};`)
    statements.push(`assign ${load} = ${forces.join(' | ')};`)
    return `always @(posedge ${net(rising)} or posedge ${load}) if (${load}) ${name} <= ${value}; else ${name} <= ${value};`
  }

  const ends = [...namedBits(netlist.outputs), ...netlist.bad].flatMap(({ signal }, i) => {
    const lapse = lapses?.get(signal)
    if (!lapse) return `assign ${outputs[i]} = ${net(signal)};`
    // It floats while neither driver is on, and is in error while both are.
    const [value, isUnknown] = [signal, lapse.isUnknown].map(net)
    const isDriven = lapse.floats === undefined ? '' : ` & ~${net(lapse.floats)}`
    return [
      `assign ${outputs[i]} = (${value} | ${isUnknown})${isDriven} ? 1'b1 : 1'bz;`,
      `assign ${outputs[i]} = (~${value} | ${isUnknown})${isDriven} ? 1'b0 : 1'bz;`,
    ]
  })
  for (const [signal, name] of names) {
    const { kind, inputs: read } = gates[signal]
    const latch = latchAt.get(signal)
    if (latch) {
      declarations.push(`reg ${name}${latch.reset === undefined ? '' : ` = 1'b${latch.reset}`};`)
      statements.push(blockOf(latch))
    } else if (kind !== 'input') {
      const pins = read.map(net)
      declarations.push(`wire ${name};`)
      statements.push(
        kind === 'mux'
          ? `assign ${name} = ${pins[0]} ? ${pins[2]} : ${pins[1]};`
          : `${kind} (${[name, ...pins].join(', ')});`,
      )
    }
  }
  return [...declarations, ...statements, ...ends]
}
