// The smallest circuits of some functions that every course has.
import { checked, ours, scratchFile } from './measure'

const SEGMENTS = [
  '1111110',
  '0110000',
  '1101101',
  '1111001',
  '0110011',
  '1011011',
  '1011111',
  '1110000',
  '1111111',
  '1111011',
]

const verilog = (ports: string, body: string): string =>
  scratchFile('m.v', `module m(${ports}); ${body} endmodule`)
const fullAdder = (): string => scratchFile('adder.logic', 's = a ^ b ^ c\ncarry = a & b | a & c | b & c')

function decoder(): string {
  const rows = SEGMENTS.map((lit, digit) => [...digit.toString(2).padStart(4, '0'), '|', ...lit].join(' '))
  return scratchFile('decoder.txt', ['w x y z | a b c d e f g', ...rows].join('\n'))
}

export function synthesis(): void {
  function measure(work: string, file: string, gates?: string, fewest?: number): void {
    const run = ours('synthesise', file, ...(gates ? ['--gates', gates] : []))
    checked(run, fewest ? `${fewest} gates, proved` : /^\d+ gates/, work)
    console.log(`${work}: ${run.output.split('\n')[0]} CPU ${run.cpu.toFixed(1)} s`)
  }
  measure('XOR of NANDs', scratchFile('xor.logic', 'a ^ b'), 'nand', 4)
  measure('full adder', fullAdder(), undefined, 5)
  measure('full adder of NANDs', fullAdder(), 'nand', 9)
  measure('seven-segment decoder', decoder())
  measure('seven-segment decoder of NANDs', decoder(), 'nand')
  measure('3-bit multiplier', verilog('input [2:0] a, input [2:0] b, output [5:0] y', 'assign y = a * b;'))
}
