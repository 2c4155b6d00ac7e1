// Every writer goes through the and-inverter graph, so each format needs only AND, NOT and a flip-flop. Only Verilog
// can hold more than that: see `verilog/gate-writer.ts`.
import { isInverted, nodeOf, type Aig, type Edge } from '../../circuit/aig'
import { unusedName } from '../../circuit/drawing/drawing'
import { namedBits, type Bit, type NamedSignal, type Netlist, type Port } from '../../circuit/netlist'
import { toAig } from '../../circuit/to-aig'
import { InputError } from '../../fault'
import { gateByGate } from './verilog/gate-writer'

interface Flat {
  aig: Aig
  ands: number[]
  inputs: string[]
  latches: { name: string; node: number; next: Edge; reset: Bit | undefined }[]
  outputs: { name: string; edge: Edge }[]
  bad: Flat['outputs']
  constraints: Flat['outputs']
}

function flatten(netlist: Netlist): Flat {
  const { aig: whole, edges } = toAig(netlist)
  const groups = [namedBits(netlist.outputs), netlist.bad, netlist.constraints]
  const signals = [...groups.flat().map(({ signal }) => signal), ...netlist.latches.map(({ next }) => next)]
  const { aig, roots } = whole.extract(signals.map((signal) => edges[signal]))
  let taken = 0
  const [outputs, bad, constraints] = groups.map((group) =>
    group.map(({ name }: NamedSignal) => ({ name, edge: roots[taken++] })),
  )
  const inputs = namedBits(netlist.inputs).map(({ name }) => name)
  const latches = netlist.latches.map(({ name, reset }, i) => ({
    name,
    reset,
    node: 1 + inputs.length + i,
    next: roots[taken++],
  }))
  const ands = Array.from(
    { length: aig.nodeCount - 1 - aig.inputs.length },
    (_, i) => 1 + aig.inputs.length + i,
  )
  return { aig, ands, inputs, latches, outputs, bad, constraints }
}

/** For formats that have no place for properties: bad signals become outputs. */
function flattenPlain(netlist: Netlist, format: string): Flat {
  if (netlist.constraints.length > 0)
    throw new InputError(`${format} cannot hold this circuit's constraints; write AIGER`)
  const flat = flatten(netlist)
  return { ...flat, outputs: [...flat.outputs, ...flat.bad] }
}

/** Hands out names with the characters that a format forbids replaced, and never the same one twice. */
function namer(forbidden: RegExp): (wanted: string) => string {
  const taken = new Set<string>()
  return (wanted) => {
    const name = unusedName(wanted.replace(forbidden, '_') || '_', (other) => taken.has(other), '_')
    taken.add(name)
    return name
  }
}

/** Names for the ports and every node. An output that is just the input of its name keeps that name. */
function nameAll(
  flat: Flat,
  forbidden: RegExp,
): { nodes: string[]; outputs: Flat['outputs']; name: (wanted: string) => string } {
  const name = namer(forbidden)
  const nodes = ['', ...flat.inputs.map(name)]
  const outputs = flat.outputs.map(({ name: wanted, edge }) => ({
    edge,
    name: !isInverted(edge) && flat.inputs[nodeOf(edge) - 1] === wanted ? nodes[nodeOf(edge)] : name(wanted),
  }))
  nodes.push(...flat.latches.map((latch) => name(latch.name)))
  for (const node of [0, ...flat.ands]) nodes[node] = name(`n${node}`)
  return { nodes, outputs, name }
}

const lines = (all: string[]): string => `${all.join('\n')}\n`

export function writeBlif(netlist: Netlist): string {
  const flat = flattenPlain(netlist, 'BLIF')
  const { nodes, outputs, name } = nameAll(flat, /[\s#\\=]|^\./g)
  const cover = (target: string, ...edges: Edge[]): string =>
    `.names ${edges.map((edge) => nodes[nodeOf(edge)]).join(' ')} ${target}\n${edges.map((edge) => Number(!isInverted(edge))).join('')} 1`
  return lines([
    `.model ${netlist.name.replace(/[\s#\\]/g, '_')}`,
    `.inputs ${nodes.slice(1, 1 + flat.inputs.length).join(' ')}`,
    `.outputs ${outputs.map((output) => output.name).join(' ')}`,
    `.names ${nodes[0]}`,
    ...flat.latches.flatMap(({ node, next, reset }) => {
      const pending = name(`${nodes[node]}_next`)
      return [`.latch ${pending} ${nodes[node]} ${reset ?? 3}`, cover(pending, next)]
    }),
    ...flat.ands.map((node) => cover(nodes[node], flat.aig.left[node], flat.aig.right[node])),
    ...outputs
      .filter((output) => output.name !== nodes[nodeOf(output.edge)])
      .map((output) => cover(output.name, output.edge)),
    '.end',
  ])
}

export function writeBench(netlist: Netlist): string {
  const flat = flattenPlain(netlist, '.bench')
  if (flat.latches.some(({ reset }) => reset === undefined))
    throw new InputError('.bench cannot hold a flip-flop without a reset value')
  const { nodes, outputs, name } = nameAll(flat, /[\s#(),=]/g)
  const gates: string[] = []
  const names = new Map<Edge, string>()
  function nameOf(edge: Edge): string {
    const plain = nodes[nodeOf(edge)]
    if (edge === 0 && !names.has(0)) gates.push(`${names.set(0, plain).get(0)} = gnd`)
    if (!isInverted(edge)) return plain
    if (!names.has(edge))
      gates.push(`${names.set(edge, name(`${plain}_n`)).get(edge)} = NOT(${nameOf(edge ^ 1)})`)
    return names.get(edge) ?? plain
  }
  const body = [
    // A DFF starts at 0, so one that starts at 1 stores the opposite of its value.
    ...flat.latches.flatMap(({ node, next, reset }) => {
      if (reset === 0) return `${nodes[node]} = DFF(${nameOf(next)})`
      const opposite = name(`${nodes[node]}_stored`)
      return [`${opposite} = DFF(${nameOf(next ^ 1)})`, `${nodes[node]} = NOT(${opposite})`]
    }),
    ...flat.ands.map(
      (node) => `${nodes[node]} = AND(${nameOf(flat.aig.left[node])}, ${nameOf(flat.aig.right[node])})`,
    ),
    ...outputs
      .filter((output) => output.name !== nodes[nodeOf(output.edge)])
      .map((output) => `${output.name} = BUFF(${nameOf(output.edge)})`),
  ]
  const inputs = nodes.slice(1, 1 + flat.inputs.length)
  return lines([
    ...inputs.map((input) => `INPUT(${input})`),
    ...outputs.map((output) => `OUTPUT(${output.name})`),
    ...gates,
    ...body,
  ])
}

export function writeVerilog(netlist: Netlist): string {
  const flat = flattenPlain(netlist, 'Verilog')
  const name = namer(/[^!-~]/g)
  // No keyword has a capital or is this short, so these are safe as they are. Any other name is escaped.
  const spelt = (plain: string): string => (/^([A-Z]\w*|[a-z]_?\d*)$/.test(plain) ? plain : `\\${plain} `)
  function declare(
    direction: string,
    { name: wanted, bits, indices }: Port,
  ): { name: string; declaration: string; bits: string[] } {
    const own = spelt(name(wanted))
    const numbers = indices ?? (bits.length > 1 ? [...bits.keys()] : undefined)
    const range = numbers ? `[${numbers[numbers.length - 1]}:${numbers[0]}] ` : ''
    return {
      name: own,
      declaration: `  ${direction} ${range}${own};`,
      bits: numbers?.map((index) => `${own}[${index}]`) ?? [own],
    }
  }
  const inputs = netlist.inputs.map((port) => declare('input', port))
  const outputs = [
    ...netlist.outputs,
    ...netlist.bad.map((bad) => ({ name: bad.name, bits: [bad.signal] })),
  ].map((port) => declare('output', port))
  const isFiner = netlist.finerBecause !== undefined
  const clock = flat.latches.length > 0 && !isFiner ? [declare('input', { name: 'clock', bits: [0] })] : []
  const ports = [...clock, ...inputs, ...outputs]
  const head = [
    `module ${spelt(netlist.name.replace(/[^!-~]/g, '_'))} (${ports.map((port) => port.name).join(', ')});`,
    ...ports.map(({ declaration }) => declaration),
  ]
  if (isFiner || netlist.lapses) {
    const body = gateByGate(netlist, {
      inputs: inputs.flatMap(({ bits }) => bits),
      outputs: outputs.flatMap(({ bits }) => bits),
      clock: clock[0]?.name,
      fresh: (wanted) => spelt(name(wanted)),
    })
    return lines([...head, ...body.map((line) => `  ${line}`), 'endmodule'])
  }
  const nodes = [
    "1'b0",
    ...inputs.flatMap(({ bits }) => bits),
    ...flat.latches.map((latch) => spelt(name(latch.name))),
    ...flat.ands.map((node) => name(`n${node}`)),
  ]
  const value = (edge: Edge): string => `${isInverted(edge) ? '~' : ''}${nodes[nodeOf(edge)]}`
  return lines([
    ...head,
    ...flat.latches.map(
      ({ node, reset }) => `  reg ${nodes[node]}${reset === undefined ? '' : ` = 1'b${reset}`};`,
    ),
    ...flat.ands.map(
      (node) => `  wire ${nodes[node]} = ${value(flat.aig.left[node])} & ${value(flat.aig.right[node])};`,
    ),
    ...flat.latches.map(
      ({ node, next }) => `  always @(posedge ${clock[0].name}) ${nodes[node]} <= ${value(next)};`,
    ),
    ...outputs
      .flatMap(({ bits }) => bits)
      .map((bit, i) => `  assign ${bit} = ${value(flat.outputs[i].edge)};`),
    'endmodule',
  ])
}

export const writeTextAiger = (netlist: Netlist): Uint8Array => writeAiger(netlist, false)
export const writeBinaryAiger = (netlist: Netlist): Uint8Array => writeAiger(netlist, true)

function writeAiger(netlist: Netlist, isBinary: boolean): Uint8Array {
  const { aig, ands, inputs, latches, outputs, bad, constraints } = flatten(netlist)
  const properties = bad.length + constraints.length > 0 ? [bad.length, constraints.length] : []
  const head = lines([
    [
      isBinary ? 'aig' : 'aag',
      aig.nodeCount - 1,
      inputs.length,
      latches.length,
      outputs.length,
      ands.length,
      ...properties,
    ].join(' '),
    ...(isBinary ? [] : inputs.map((_, i) => String(2 * (i + 1)))),
    ...latches.map(({ node, next, reset }) =>
      [...(isBinary ? [] : [2 * node]), next, ...(reset === 0 ? [] : [reset ?? 2 * node])].join(' '),
    ),
    ...[...outputs, ...bad, ...constraints].map(({ edge }) => String(edge)),
    ...(isBinary ? [] : ands.map((node) => `${2 * node} ${aig.right[node]} ${aig.left[node]}`)),
  ])
  const gates: number[] = []
  for (const node of isBinary ? ands : []) {
    for (let difference of [2 * node - aig.right[node], aig.right[node] - aig.left[node]]) {
      for (; difference >= 128; difference >>= 7) gates.push((difference & 127) | 128)
      gates.push(difference)
    }
  }
  const named = { i: inputs.map((name) => ({ name })), l: latches, o: outputs, b: bad, c: constraints }
  const symbols = Object.entries(named).flatMap(([letter, items]) =>
    items.map(({ name }, i) => `${letter}${i} ${name.replace(/\p{Cc}/gu, ' ')}\n`),
  )
  const encoder = new TextEncoder()
  return Uint8Array.from([...encoder.encode(head), ...gates, ...encoder.encode(symbols.join(''))])
}
