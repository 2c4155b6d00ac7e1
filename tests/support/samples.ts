// A small file of our own for each reader, with what it means.

const logisim = (source: string, body: string) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<project source="${source}" version="1.0">\n<lib desc="#Wiring" name="0"/><lib desc="#Gates" name="1"/><lib desc="#Plexers" name="2"/><lib desc="#Memory" name="4"/><lib desc="#I/O" name="5"/><lib desc="#Base" name="6"/>\n${body}</project>\n`

const attributes = (values: object) =>
  Object.entries(values)
    .map(([name, val]) => `<a name="${name}" val="${val}"/>`)
    .join('')

export const circ = {
  file: logisim,
  circuit: (name: string, ...items: string[]) =>
    `<circuit name="${name}">\n${items.join('\n')}\n</circuit>\n`,
  part: (lib: number | undefined, name: string, x: number, y: number, values: object = {}) =>
    `<comp ${lib === undefined ? '' : `lib="${lib}" `}loc="(${x},${y})" name="${name}">${attributes(values)}</comp>`,
  input: (label: string, x: number, y: number) => circ.part(0, 'Pin', x, y, { label }),
  output: (label: string, x: number, y: number) =>
    circ.part(0, 'Pin', x, y, { label, output: true, facing: 'west' }),
  wire: (x1: number, y1: number, x2: number, y2: number) => `<wire from="(${x1},${y1})" to="(${x2},${y2})"/>`,
}

export const dig = {
  file: (...items: string[]) =>
    `<circuit>\n<version>1</version>\n<visualElements>\n${items.join('\n')}\n</visualElements>\n<wires/>\n</circuit>\n`,
  part: (name: string, x: number, y: number, entries: Record<string, string> = {}) =>
    `<visualElement><elementName>${name}</elementName><elementAttributes>${Object.entries(entries)
      .map(([key, value]) => `<entry><string>${key}</string>${value}</entry>`)
      .join('')}</elementAttributes><pos x="${x}" y="${y}"/></visualElement>`,
  port: (name: string, label: string, x: number, y: number) =>
    dig.part(name, x, y, { Label: `<string>${label}</string>` }),
}

/** Each is y = a AND b, so one input makes it 1. */
export const andGates: Record<string, string> = {
  bench: '# é\nINPUT(a)\nINPUT(b)\nOUTPUT(y)\nn = NAND(a, b)\ny = NOT(n)\n',
  aag: 'aag 3 2 0 1 1\n2\n4\n6\n6 2 4\ni0 a\ni1 b\no0 y\nc\né\n',
  blif: '# é\n.model top\n.inputs a \\\n b\n.outputs y\n.subckt both p=a q=b r=y\n.end\n.model both\n.inputs p q\n.outputs r\n.names p q r\n0- 0\n-0 0\n.end\n',
  v: '// é\nmodule both(input [1:0] v, output r);\n  assign r = &v;\nendmodule\nmodule top(a, b, y);\n  input a, b;\n  output y;\n  wire n;\n  both u(.v({a, b}), .r(n));\n  buf (y, n);\nendmodule\n',
  circ: circ.file(
    '2.7.1',
    circ.circuit(
      'main',
      circ.input('a', 50, 80),
      circ.input('b', 50, 120),
      circ.part(1, 'AND Gate', 100, 100),
      circ.wire(100, 100, 130, 100),
      circ.output('y', 130, 100),
    ),
  ),
  dig: dig.file(
    dig.port('In', 'a', 0, 0),
    dig.port('In', 'b', 0, 40),
    dig.part('And', 0, 0),
    dig.port('Out', 'y', 60, 20),
  ),
}

/** Two jobs that cannot run together. */
export const PROJECT = `file with basedata : é
jobs (incl. supersource/sink ): 2
RESOURCES
  - renewable    : 2 R
  - nonrenewable : 0 N
****
PRECEDENCE RELATIONS:
jobnr. #modes #successors successors
1 1 0
2 1 0
****
REQUESTS/DURATIONS:
jobnr. mode duration R 1 R 2
----
1 1 1 2 1
2 1 2 1 3
****
RESOURCEAVAILABILITIES:
R 1 R 2
3 3
`

/** Each with its number of solutions. */
export const countables: Record<string, [string, number]> = {
  ...Object.fromEntries(Object.entries(andGates).map(([format, text]) => [format, [text, 1]])),
  cnf: ['c é\np cnf 3 2\n1 -2 0\n2 3 0\n', 4],
  logic: ['# é\np -> q\n(q |\n r)\n', 5],
  col: ['c é\np edge 3 3\ne 1 2\ne 2 3\ne 3 1\n', 6],
  sdk: ['# é\n1..4\n.4..\n..4.\n4..1\n', 2],
  csv: ['Straßen;\n\nFROM;To\nA;"B"\nB;é\n', 2],
  sm: [PROJECT, 2],
  ctt: [
    'Name: é\nCourses: 1\nRooms: 1\nDays: 1\nPeriods_per_day: 3\nCurricula: 1\nConstraints: 1\nCOURSES:\nlaw Ito 1 1 9\nROOMS:\nr1 9\nCURRICULA:\nq1 1 law\nUNAVAILABILITY_CONSTRAINTS:\nlaw 0 1\nEND.\n',
    2,
  ],
  jobshop: ['# é\n2 1\n0 1\n0 2\n', 2],
  fzn: [
    '% é\nvar 1..3: x :: output_var;\nvar set of 1..2: s :: output_var;\narray [1..2] of int: c = [1, 2];\nconstraint set_in(x, s);\nconstraint int_lin_le(c, [x, x], 6);\nsolve satisfy;\n',
    4,
  ],
}
