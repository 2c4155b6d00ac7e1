import { lookUp } from '../../circuit/lookup'
import { wideGateKinds, type LogicKind, type Netlist } from '../../circuit/netlist'
import { InputError, type Warn } from '../../fault'
import { stemOf, type SourceFile } from '../file'
import { readText } from '../text'
import { LocatedBuilder, NamedNets } from './named-nets'

const KINDS = new Map<string, LogicKind>([
  ...wideGateKinds.map((kind) => [kind, kind] as const),
  ...([
    ['not', 'not'],
    ['inv', 'not'],
    ['buf', 'buffer'],
    ['buff', 'buffer'],
    ['nxor', 'xnor'],
  ] as const),
])

/** Reads the ISCAS `.bench` format, with ABC's constants and lookup tables. A `DFF` starts at 0. */
export function readBench(file: SourceFile, warn: Warn): Netlist {
  const builder = new LocatedBuilder(stemOf(file.name))
  const nets = new NamedNets(builder)
  readText(file)
    .split('\n')
    .forEach((raw, index) => {
      const line = index + 1
      const text = raw.replace(/#.*/, '').trim()
      if (text === '') return
      const port = /^(input|output)\s*\(([^()]+)\)$/i.exec(text)
      if (port) {
        const name = port[2].trim()
        if (port[1].toLowerCase() === 'input') nets.define(name, line, 'buffer', builder.input(name))
        else builder.output(name, [nets.use(name, line)])
        return
      }
      const gate = /^([^\s=()]+)\s*=\s*(\w+)(?:\s+0x([\da-f]+))?\s*(?:\(([^()]*)\))?$/i.exec(text)
      if (!gate)
        throw new InputError('expected INPUT(name), OUTPUT(name) or name = GATE(inputs)', { line, column: 1 })
      const [, name, written, table, list = ''] = gate
      const type = written.toLowerCase()
      const inputs = list
        .split(/[\s,]+/)
        .filter(Boolean)
        .map((input) => nets.use(input, line))
      const kind = KINDS.get(type)
      const isUnary = kind === 'not' || kind === 'buffer' || type === 'dff'
      if (isUnary ? inputs.length !== 1 : kind && inputs.length === 0) {
        throw new InputError(
          `${written} takes ${isUnary ? 'one input' : 'at least one input'}, not ${inputs.length}`,
          { line },
        )
      }
      const isConstant = type === 'vdd' || type === 'gnd'
      if (isConstant && inputs.length > 0) throw new InputError(`${written} takes no inputs`, { line })
      if (table && type !== 'lut') throw new InputError(`only LUT takes a table, not ${written}`, { line })
      if (table && inputs.length <= 16 && !fitsTable(table, inputs.length))
        warn({
          line,
          message: `the table of ${name} has more rows than its inputs choose among; the rest is left out`,
        })
      if (kind) nets.define(name, line, kind, inputs)
      else if (type === 'dff') nets.define(name, line, 'buffer', [builder.latch(name, inputs[0], 0)])
      else if (isConstant) nets.define(name, line, 'buffer', [builder.constant(type === 'vdd')])
      else if (type === 'lut' && table && inputs.length <= 16)
        nets.define(name, line, 'buffer', [lookUp(builder, inputs, tableOf(table, inputs.length))])
      else
        throw new InputError(`"${written}" is not a gate of this format`, {
          line,
          column: raw.indexOf(written, raw.indexOf('=')) + 1,
        })
    })
  const netlist = builder.build()
  if (netlist.outputs.length === 0) throw new InputError('there is no OUTPUT in this file', { line: 1 })
  return netlist
}

/** A table of less than one digit may be repeated to fill it, as ABC writes it. */
function fitsTable(hexadecimal: string, inputs: number): boolean {
  const table = BigInt(`0x${hexadecimal}`)
  return (
    table >> BigInt(2 ** inputs) === 0n ||
    (inputs < 2 &&
      tableOf(hexadecimal, inputs).repeat(4 >> inputs) === tableOf(hexadecimal, 2) &&
      table < 16n)
  )
}

/** The number's lowest bit is row 0. */
function tableOf(hexadecimal: string, inputs: number): string {
  const bits = BigInt.asUintN(2 ** inputs, BigInt(`0x${hexadecimal}`)).toString(2)
  return [...bits.padStart(2 ** inputs, '0')].reverse().join('')
}
