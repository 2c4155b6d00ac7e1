// Everything in these files means something. So with any one piece of it changed or taken away, a file
// has to give another circuit, a remark or a refusal.
import { resolve } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { compared, orRefusal, sourceOf } from '../../support/circuit-answers'
import { circ, dig } from '../../support/samples'

vi.mock('../../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

const logisim = circ.file(
  '2.7.1',
  circ.circuit(
    'main',
    circ.input('a', 40, 80),
    circ.input('b', 50, 100),
    circ.input('c', 50, 120),
    circ.wire(40, 80, 30, 80),
    circ.part(0, 'Tunnel', 30, 80, { label: 'net' }),
    circ.part(1, 'XOR Gate', 110, 100, { xor: 'odd', negate0: true }),
    circ.wire(110, 100, 170, 100),
    circ.part(0, 'Tunnel', 170, 120, { label: 'net' }),
    circ.input('s', 180, 90),
    circ.input('e', 190, 90),
    circ.part(2, 'Multiplexer', 200, 110, { selloc: 'tr' }),
    circ.part(0, 'Pull Resistor', 200, 110, { pull: 1 }),
    circ.part(4, 'D Flip-Flop', 240, 90),
    circ.part(0, 'Clock', 200, 90),
    circ.part(5, 'LED', 240, 90, { label: 'y', active: false }),
    circ.part(0, 'Constant', 300, 300, { width: 2, value: '0x2' }),
    circ.part(0, 'Splitter', 300, 300, { bit0: 1, bit1: 0 }),
    circ.part(5, 'LED', 320, 280, { label: 'z' }),
  ),
)

const digital = dig
  .file(
    dig.port('In', 'a', -20, 0),
    dig.port('In', 'b', 0, 20),
    dig.port('In', 'c', 0, 40),
    dig.part('And', 0, 0, {
      Inputs: '<int>3</int>',
      inverterConfig: '<inverterConfig><string>In_1</string></inverterConfig>',
      wideShape: '<boolean>true</boolean>',
    }),
    dig.part('D_FF', 100, 20, { Default: '<long>1</long>', mirror: '<boolean>true</boolean>' }),
    dig.part('Clock', 100, 0),
    dig.part('Tunnel', 160, 20, { NetName: '<string>net</string>' }),
    dig.part('Tunnel', 300, 0, { NetName: '<string>net</string>' }),
    dig.part('Not', 300, 0, { rotation: '<rotation rotation="3"/>' }),
    dig.port('LED', 'y', 300, 40),
  )
  .replace('<wires/>', '<wires>\n<wire><p1 x="80" y="20"/><p2 x="100" y="20"/></wire>\n</wires>')

const LINE = /^.+$/gm

/** For each type: a file, the pieces to take away one by one, and the words to change one by one. */
const samples: Record<string, [string, RegExp[], Record<string, string>]> = {
  circ: [
    logisim,
    [/^<(comp|wire).*/gm, /<a [^>]*>/g],
    {
      XOR: 'XNOR',
      odd: 'even',
      '0x2': '0x1',
      ' Flip-Flop': ' Latch',
      '"LED"': '"Buzzer"',
      '<a name="': '<a name="x',
    },
  ],
  dig: [
    digital,
    [/^<(visualElement|wire)>.*/gm, /<entry>.*?<\/entry>/g],
    { And: 'Or', In_1: 'In_2', D_FF: 'T_FF', '<long>1': '<long>0', '<entry><string>': '<entry><string>x' },
  ],
  v: [
    `module half(p, r, s);
input [1:0] p;
input r;
output s;
wire [1:0] n = p ^ 2'b01;
assign s = r ? n[0] : n[1];
endmodule
module top(input clk, a, b, c, output y);
reg q = 1'b1;
supply1 high;
half u(.p({a, b}), .r(c), .s(w));
nand (x, w, high);
always @(posedge clk) q <= x;
assign y = q;
endmodule`,
    [LINE, / = 1'b1|\[1:0\]|, \.r\(c\)/g],
    {
      "2'b01": "2'b10",
      "1'b1": "1'b0",
      supply1: 'supply0',
      nand: 'and',
      posedge: 'negedge',
      '{a, b}': '{b, a}',
      '[0]': '[1]',
      ' ^ ': ' | ',
    },
  ],
  blif: [
    '.inputs c a b\n.outputs y\n.subckt half p=a r=b s=w\n.latch w q re c 1\n.conn q y\n.model half\n.inputs p r\n.outputs s\n.names p r s\n10 1\n01 1',
    [LINE, / p=a| 1(?=\n\.conn)/g],
    { '10 1': '1- 1', '01 1': '01 0', ' re ': ' fe ', 'c 1': 'c 0', 'p=a': 'p=b', '.conn': '.gate' },
  ],
  bench: [
    'INPUT(a)\nINPUT(b)\nOUTPUT(y)\nh = vdd\nn = NAND(a, h)\nl = LUT 0x2 (n, b)\ny = DFF(l)',
    [LINE, / 0x2|a, /g],
    { vdd: 'gnd', NAND: 'AND', '0x2': '0x4', 'n, b': 'b, n', DFF: 'BUF' },
  ],
  aag: [
    'aag 5 2 1 1 2 1\n2\n4\n6 8 1\n10\n6\n8 2 5\n10 7 4\ni0 a\ni1 b\no0 y\nb0 bad',
    [LINE, / 1(?=\n)/g],
    { '6 8 1': '6 8 6', '8 2 5': '8 2 4', '2 1\n': '2 0 1\n', 'i1 b': 'i2 b' },
  ],
}

describe.each(Object.entries(samples))('a .%s file', (format, [text, pieces, words]) => {
  const against = (changed: string) =>
    orRefusal(compared(sourceOf(`a.${format}`, text), sourceOf(`b.${format}`, changed)))
  const replaced = (at: number, old: string, fresh: string) => ({
    old,
    changed: text.slice(0, at) + fresh + text.slice(at + old.length),
  })
  const isSilent = (answer) =>
    answer.status === 'equivalent' && answer.remarks.length + answer.unchecked.length === 0

  it('equals itself without a word', async () => expect(await against(text)).toSatisfy(isSilent))

  it('shows every piece that is taken away or changed', async () => {
    const changes = [
      ...pieces.flatMap((piece) =>
        [...text.matchAll(piece)].map(({ index, 0: old }) => replaced(index, old, '')),
      ),
      ...Object.entries(words).flatMap(([old, fresh]) => {
        const places = [...text].flatMap((_, at) => (text.startsWith(old, at) ? at : []))
        expect(places, old).not.toEqual([])
        return places.map((at) => replaced(at, old, fresh))
      }),
    ]
    const unnoticed = []
    for (const { old, changed } of changes) if (isSilent(await against(changed))) unnoticed.push(old)
    expect(unnoticed).toEqual([])
  })
})
