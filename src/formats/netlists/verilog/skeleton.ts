import type { Netlist, Port } from '../../../circuit/netlist'

/** The keywords that a port or a circuit is likely to be called. */
const RESERVED =
  /^(and|buf|case|default|edge|end|event|inout|input|module|nand|nor|not|or|output|reg|table|time|wait|wire|xnor|xor)$/

function spelt(name: string): string {
  const joined = name.replace(/[^!-~]+/g, '_')
  return /^[a-zA-Z_]\w*$/.test(joined) && !RESERVED.test(joined) ? joined : `\\${joined} `
}

/** An empty module with the ports of a circuit, for the user to fill in. */
export function verilogSkeleton({ name, inputs, outputs, latches }: Netlist): string {
  function declared(direction: string, { name: port, bits, indices = [...bits.keys()] }: Port): string {
    const range = bits.length > 1 ? `[${indices.at(-1)}:${indices[0]}] ` : ''
    return `  ${direction} ${range}${spelt(port)}`
  }
  const lacksClock = latches.length > 0 && !inputs.some((port) => /^(clk|clock)$/i.test(port.name))
  const ports = [
    ...(lacksClock ? ['  input clk'] : []),
    ...inputs.map((port) => declared('input', port)),
    ...outputs.filter(({ isExtra }) => !isExtra).map((port) => declared('output', port)),
  ]
  return `module ${spelt(name)} (\n${ports.join(',\n')}\n);\n\nendmodule\n`
}
