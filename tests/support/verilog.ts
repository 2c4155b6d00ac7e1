// Designs that need Yosys, each with what it must compute, written apart from the Verilog.
type Values = Record<string, number>

const signed = (value: number, width: number) => (value << (32 - width)) >> (32 - width)

export const combinational: Record<string, [string, (inputs: Values) => Values]> = {
  'case.v': [
    `module m(input [1:0] s, output reg [2:0] y);
       always @* case (s) 2'd0: y = 3'b001; 2'd1: y = 3'b010; default: y = 3'b100; endcase
     endmodule`,
    ({ s }) => ({ y: 1 << Math.min(s, 2) }),
  ],
  'priority.v': [
    `module m(input [2:0] r, output reg [1:0] y);
       always @(r) casez (r) 3'b1??: y = 3; 3'b01?: y = 2; 3'b001: y = 1; 3'b000: y = 0; endcase
     endmodule`,
    ({ r }) => ({ y: 32 - Math.clz32(r) }),
  ],
  'conditions.v': [
    `module m(input [1:0] a, b, output reg [1:0] y);
       always @* if (a < b) y = 1; else if (a == b) y = 2; else if (a > b) y = 3;
     endmodule`,
    ({ a, b }) => ({ y: Math.sign(a - b) + 2 }),
  ],
  'generate.v': [
    `\`define LAST (W - 1)
     module turn #(parameter W = 2) (input [\`LAST:0] a, output [\`LAST:0] y);
       wire t [\`LAST:0];
       genvar i;
       for (i = 0; i < W; i = i + 1) begin : bits assign t[i] = a[\`LAST - i]; assign y[i] = t[i]; end
     endmodule
     module m(input [2:0] a, output [2:0] y); turn #(3) u(a, y); endmodule`,
    ({ a }) => ({ y: (a & 2) | (a >> 2) | ((a & 1) << 2) }),
  ],
  'operators.v': [
    `module m(input [2:0] a, b, output less, output [5:0] product, output [2:0] moved, rest, kept);
       assign less = $signed(a) < $signed(b), product = a * b, moved = a >> b, rest = a % 3;
       assign kept = $signed(a) >>> b;
     endmodule`,
    ({ a, b }) => ({
      less: Number(signed(a, 3) < signed(b, 3)),
      product: a * b,
      moved: a >> b,
      rest: a % 3,
      kept: (signed(a, 3) >> b) & 7,
    }),
  ],
  'division.v': [
    `module m(input signed [2:0] a, b, output signed [3:0] quotient, rest, output [2:0] third);
       assign quotient = b == 0 ? 0 : a / b, rest = b == 0 ? 0 : a % b, third = $unsigned(a) / 3;
     endmodule`,
    ({ a, b }) => ({
      quotient: (signed(a, 3) / signed(b, 3)) & 15,
      rest: (signed(a, 3) % signed(b, 3)) & 15,
      third: Math.floor(a / 3),
    }),
  ],
  'yosys-cells.v': [
    `module m(input a, b, output y); \\$_ANDNOT_ g (.A(a), .B(b), .Y(y)); endmodule`,
    ({ a, b }) => ({ y: a & ~b }),
  ],
  'hidden-x.v': [
    `module m(input s, a, b, output y); assign y = s ? a : !s ? b : 1'hx; endmodule`,
    ({ s, a, b }) => ({ y: s ? a : b }),
  ],
  'rom.v': [
    `module m(input [2:0] bit, output [5:0] y);
       reg [5:0] squares [0:7];
       integer i;
       initial for (i = 0; i < 8; i = i + 1) squares[i] = i * i;
       assign y = squares[bit];
     endmodule`,
    ({ bit }) => ({ y: bit * bit }),
  ],
  'long-rom.v': [
    `module m(input [1:0] a, output [7:0] y);
       reg [7:0] words [0:65535];
       initial begin words[0] = 9; words[16384] = 8; words[32768] = 7; words[49152] = 6; end
       assign y = words[{a, 14'b0}];
     endmodule`,
    ({ a }) => ({ y: 9 - a }),
  ],
  'ones.sv': [
    `module m(input logic [0:3] a, output logic [2:0] y);
       always_comb begin y = '0; for (int i = 0; i < 3; i++) y += a[i]; end
     endmodule : m`,
    ({ a }) => ({ y: [8, 4, 2].filter((bit) => a & bit).length }),
  ],
  'misnamed.v': [
    `module m(input logic a, output logic y); always_comb y = ~a; endmodule`,
    ({ a }) => ({ y: 1 - a }),
  ],
}

/** From a state and the inputs of one step, the outputs and the next state. Every state starts as `{}`. */
type Step = (state: Values, inputs: Values) => [Values, Values]

export const clocked: Record<string, [string, Step]> = {
  'enable.v': [
    `module m(input clk, rst, en, d, output reg q);
       initial begin q <= 1'b1; end
       always @(posedge clk) if (rst) q <= 0; else if (en) q <= d;
     endmodule`,
    ({ q = 1 }, { rst, en, d }) => [{ q }, { q: rst ? 0 : en ? d : q }],
  ],
  'asynchronous.v': [
    `module m(input clk, ready, output reg [2:0] q = 1);
       always @(posedge clk or negedge ready) if (!ready) q <= 6; else q <= q + 1;
     endmodule`,
    ({ q = 1 }, { ready }) => (ready ? [{ q }, { q: (q + 1) % 8 }] : [{ q: 6 }, { q: 6 }]),
  ],
  'memory.v': [
    `module m(input clk, write, input [1:0] at, d, output [1:0] q);
       reg [1:0] words [0:3];
       integer i;
       initial for (i = 0; i < 4; i = i + 1) words[i] = i;
       always @(posedge clk) if (write) words[at] <= d;
       assign q = words[at];
     endmodule`,
    (words, { write, at, d }) => [{ q: words[at] ?? at }, write ? { ...words, [at]: d } : words],
  ],
  'short-memory.v': [
    `module m(input clk, input [2:0] at, input [1:0] d, output [1:0] q);
       reg [1:0] words [1:2];
       reg integer i;
       initial for (i = 1; i < 3; i = i + 1) words[i] = 0;
       always @(posedge clk) begin words[at] <= d; if (d == 3) words[2][0] <= 0; end
       assign q = words[1 + at[2]];
     endmodule`,
    ({ one = 0, two = 0 }, { at, d }) => [
      { q: at & 4 ? two : one },
      { one: at === 1 ? d : one, two: (at === 2 ? d : two) & (d === 3 ? 2 : 3) },
    ],
  ],
  'machine.sv': [
    `module m(input logic clk, a, output logic twice);
       typedef enum logic [1:0] {NONE, ONE, TWO} count;
       count seen = NONE;
       always_ff @(posedge clk) seen <= !a ? NONE : seen == NONE ? ONE : TWO;
       assign twice = seen == TWO;
     endmodule`,
    ({ seen = 0 }, { a }) => [{ twice: Number(seen >= 2) }, { seen: a ? seen + 1 : 0 }],
  ],
}

/** From a state, the inputs and the inputs one change before: the new state, which holds the outputs. */
type Change = (state: Values, now: Values, before: Values) => Values

export const eventDriven: Record<string, [string, Change]> = {
  'latch.v': [
    `module m(input open, d, output reg q = 0); always @* if (open) q = d; endmodule;`,
    ({ q = 0 }, { open, d }) => ({ q: open ? d : q }),
  ],
  'two-edges.v': [
    `module m(input one, two, output reg p = 0, output reg q = 0);
       always @(negedge one) p <= ~q;
       always @(posedge two) q <= p;
     endmodule`,
    ({ p = 0, q = 0 }, { one, two }, before) => ({
      p: before.one && !one ? 1 - q : p,
      q: two && !before.two ? p : q,
    }),
  ],
  'ripple.v': [
    `module toggle(input clk, clear, output reg q = 0);
       always @(negedge clk or posedge clear) if (clear) q <= 0; else q <= ~q;
     endmodule
     module m(input clk, output [2:0] q);
       wire five = q[2] & q[0];
       toggle a(clk, five, q[0]), b(q[0], five, q[1]), c(q[1], five, q[2]);
     endmodule`,
    ({ q = 0 }, { clk }, before) => ({ q: before.clk && !clk ? (q + 1) % 5 : q }),
  ],
  'preset.v': [
    `module m(input clk, set, clear, output reg q = 0);
       always @(posedge clk, posedge set, posedge clear) if (set) q <= 1; else if (clear) q <= 0; else q <= ~q;
     endmodule`,
    ({ q = 0 }, { clk, set, clear }, before) => ({ q: set || clear ? set : clk && !before.clk ? 1 - q : q }),
  ],
  'gates.v': [
    `module m(input open, d, output q);
       nand (s, d, open), (r, s, open), (q, s, nq), (nq, r, q);
     endmodule`,
    ({ q = 0 }, { open, d }) => ({ q: open ? d : q }),
  ],
}
