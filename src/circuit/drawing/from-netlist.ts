import { InputError } from '../../fault'
import { formatNumber } from '../../words'
import { bitName, type Draft, type Netlist, type Port, type Signal } from '../netlist'
import { sourceOf } from '../clocking'
import { withLoops } from '../timing/delays'
import type { Part, PinRef, Sheet } from './drawing'
import { MAX_GATE_INPUTS, MAX_WIDTH } from './parts/common-options'
import { layOutInColumns } from './layout/columns'

const MAX_DRAWN_GATES = 5000

/** Why a drawing would not behave as the circuit does, if so. */
function obstacleTo({ latches, constraints, lapses, finerBecause }: Draft): string | undefined {
  if (constraints.length > 0) return 'it has constraints'
  if (lapses) return 'it has a wire that can float or has several drivers'
  const open = latches.find(({ reset }) => reset === undefined)
  if (open) return `${open.name} has no start value`
  return latches.length > 0 ? finerBecause : undefined
}

/** Draws a netlist in columns, each gate to the right of those that it reads. Loops of gates are drawn as loops. */
export function drawNetlist(
  finished: Netlist,
  { labelOf }: { labelOf?: (gate: Signal) => string | undefined } = {},
): Sheet {
  const netlist = withLoops(finished)
  const { gates, latches } = netlist
  const obstacle = obstacleTo(netlist)
  if (obstacle)
    throw new InputError(
      `this cannot be drawn, since ${obstacle}; "Check many" and the command line can still check it`,
    )
  const sheet: Sheet = { id: netlist.name, name: netlist.name, parts: [], wires: [] }
  const pins = new Map<Signal, PinRef>()
  const reads: [Signal, PinRef][] = []

  function add(description: Omit<Part, 'id' | 'x' | 'y'>): string {
    if (sheet.parts.length >= MAX_DRAWN_GATES) {
      throw new InputError(
        `it has more than ${formatNumber(MAX_DRAWN_GATES)} gates, too many to draw; "Check many" and the command line can still check it`,
      )
    }
    const part = { id: `p${sheet.parts.length + 1}`, x: 0, y: 0, ...description }
    sheet.parts.push(part)
    return part.id
  }

  function addPort(kind: 'input' | 'output', whole: Port): PinRef[] {
    const { name, bits } = whole
    if (bits.length > MAX_WIDTH)
      return bits.flatMap((bit, i) => addPort(kind, { name: bitName(whole, i), bits: [bit] }))
    const isPlain = bits.every((_, i) => bitName(whole, i) === bitName({ name, bits }, i))
    const indices = isPlain ? undefined : whole.indices?.slice()
    const port = {
      part: add({ kind, label: name, width: bits.length, indices }),
      pin: kind === 'input' ? 'out' : 'in',
    }
    if (bits.length === 1) return [port]
    const ends = bits.map((_, bit) => [bit])
    const part = add({
      kind: 'splitter',
      width: bits.length,
      ends,
      mirrored: kind === 'output' || undefined,
    })
    const bus = { part, pin: 'bus' }
    sheet.wires.push(kind === 'input' ? { from: port, to: bus } : { from: bus, to: port })
    return bits.map((_, bit) => ({ part, pin: `end${bit}` }))
  }

  const outputs = [...netlist.outputs, ...netlist.bad.map(({ name, signal }) => ({ name, bits: [signal] }))]
  const used = new Set([...outputs.flatMap(({ bits }) => bits), ...latches.map(({ next }) => next)])
  for (const signal of used) for (const input of gates[signal].inputs) used.add(input)
  for (const port of netlist.inputs)
    addPort('input', port).forEach((pin, bit) => pins.set(port.bits[bit], pin))
  // Beside a circuit of the finer model, the clock is paired by its name.
  const { clockName } = netlist
  const [clock] =
    clockName === undefined || latches.length === 0 ? [] : addPort('input', { name: clockName, bits: [0] })
  for (const { name, current, next, reset } of latches) {
    const part = add({ kind: 'dff', label: name, value: String(reset) })
    pins.set(current, { part, pin: 'q' })
    reads.push([next, { part, pin: 'd' }])
    if (clock) sheet.wires.push({ from: clock, to: { part, pin: 'clock' } })
  }
  for (const signal of finished.unsettled?.order ?? finished.order) {
    if (pins.has(signal) || !used.has(signal)) continue
    const { kind, inputs } = gates[signal]
    if (inputs.length > MAX_GATE_INPUTS)
      throw new InputError(`a gate with more than ${MAX_GATE_INPUTS} inputs cannot be drawn`)
    if (kind === 'buffer') continue
    const constant = { kind: 'constant', value: ['one', 'and', 'nor', 'xnor'].includes(kind) ? '1' : '0' }
    const gate = kind === 'mux' ? { kind: 'multiplexer' } : { kind, inputs: inputs.length }
    const part = add({
      ...(inputs.length === 0 ? constant : gate),
      ...(labelOf && { label: labelOf(signal) }),
    })
    pins.set(signal, { part, pin: 'out' })
    inputs.forEach((input, i) =>
      reads.push([input, { part, pin: kind === 'mux' ? ['select', 'in0', 'in1'][i] : `in${i}` }]),
    )
  }
  for (const port of outputs) addPort('output', port).forEach((pin, bit) => reads.push([port.bits[bit], pin]))
  for (const [signal, to] of reads) {
    const from = pins.get(sourceOf(gates, signal))
    if (from) sheet.wires.push({ from, to })
  }
  return { ...sheet, ...layOutInColumns(sheet, { circuits: [] }) }
}
