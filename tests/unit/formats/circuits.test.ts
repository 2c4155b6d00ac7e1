import { compare } from '@engine/circuit/compare'
import { netlistOf } from '@engine/circuit/drawing/compile'
import { buildMiter } from '@engine/circuit/miter'
import { simulate } from '@engine/circuit/simulate'
import { extensionsOf, typeNamed, typesOf } from '@engine/formats/file-types'
import { readDigital } from '@engine/formats/drawn/digital-reader'
import { readLogisim } from '@engine/formats/drawn/logisim-reader'
import { readGateLevel } from '@engine/formats/netlists/verilog/gate-level'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyGates, netlistFrom, tableOf } from '../../support/drawings'
import { andGates, circ, dig } from '../../support/samples'

const lastColumn = (netlist) =>
  tableOf(netlist)
    .map((row) => row.at(-1))
    .join('')

describe('Logisim', () => {
  const { part, input, output, wire, circuit } = circ
  const read = (source, circuits, name = 'main', neighbours = []) =>
    lastColumn(
      netlistOf(readLogisim({ name: 'a.circ', content: circ.file(source, circuits) }, neighbours), name),
    )
  const threeInputs = (x) => [
    input('a', x, 80),
    input('b', x, 100),
    input('c', x, 120),
    output('y', 100, 100),
  ]

  it('gives a gate five inputs in 2.7 and two in Logisim-evolution, and ignores open ones', () => {
    const gate = circuit('main', ...threeInputs(50), part(1, 'AND Gate', 100, 100))
    expect(read('2.7.1', gate)).toBe('00000001')
    expect(read('3.8.0', gate)).toBe('00000101')
  })

  it('reads a wide XOR as "exactly one" unless told otherwise', () => {
    expect(read('2.7.1', circuit('main', ...threeInputs(40), part(1, 'XOR Gate', 100, 100)))).toBe('01101000')
    expect(
      read('2.7.1', circuit('main', ...threeInputs(40), part(1, 'XOR Gate', 100, 100, { xor: 'odd' }))),
    ).toBe('01101001')
  })

  it('mirrors a gate that faces west, and moves a negated input', () => {
    const gate = part(1, 'AND Gate', 100, 100, { facing: 'west', inputs: 2, negate0: true })
    expect(
      read('2.7.1', circuit('main', input('a', 160, 80), input('b', 150, 120), gate, output('y', 100, 100))),
    ).toBe('0100')
  })

  it('joins a wire that ends in the middle of another, but not two that cross', () => {
    const wires = [wire(10, 10, 90, 10), wire(50, 10, 50, 90), wire(10, 50, 90, 50)]
    expect(
      read('2.7.1', circuit('main', input('a', 10, 10), input('b', 10, 50), ...wires, output('y', 50, 90))),
    ).toBe('0011')
  })

  it('lets a pull resistor give a value to an open wire', () => {
    const parts = [
      input('a', 50, 80),
      part(0, 'Pull Resistor', 50, 120, { pull: 1 }),
      part(1, 'AND Gate', 100, 100),
      output('y', 100, 100),
    ]
    expect(read('2.7.1', circuit('main', ...parts))).toBe('01')
  })

  it('makes a pull resistor as wide as its wire', () => {
    const parts = [
      part(0, 'Pull Resistor', 50, 50, { pull: 1 }),
      part(0, 'Pin', 50, 50, { output: true, width: 3 }),
    ]
    expect(read('2.7.1', circuit('main', ...parts))).toBe('7')
  })

  const inverter = (...more) =>
    circuit('inv', input('i', 10, 10), part(1, 'NOT Gate', 40, 10), output('o', 40, 10), ...more)
  const user = (x, lib) =>
    circuit('main', input('a', x, 100), part(lib, 'inv', 300, 100), output('y', 300, 100))

  it.each([
    ['2.7.1', '', 270],
    [
      '3.8.0',
      '<a name="appearance" val="logisim_evolution"/><a name="circuitnamedboxfixedsize" val="true"/>',
      80,
    ],
    [
      '2.6.0',
      '<appear><circ-origin x="97" y="47" width="6" height="6"/><circ-port pin="10,10" x="6" y="46" width="8" height="8"/><circ-port pin="40,10" x="95" y="45" width="10" height="10"/></appear>',
      210,
    ],
  ])('places the pins of a subcircuit from version %s', (source, appearance, x) => {
    expect(read(source, inverter(appearance) + user(x))).toBe('10')
  })

  it('uses a circuit from a neighbouring file, and says when that is missing', () => {
    const main = `<lib desc="file#lib/parts.circ" name="7"/>${user(270, 7)}`
    expect(
      read('2.7.1', main, 'main', [{ name: 'lib/parts.circ', content: circ.file('2.7.1', inverter()) }]),
    ).toBe('10')
    expect(() => read('2.7.1', main)).toThrow('it needs lib/parts.circ')
  })

  it('names a part that cannot be modelled, and blocks only the circuits that use it', () => {
    const circuits = inverter() + circuit('main', part(0, 'Transistor', 200, 60))
    expect(() => read('2.7.1', circuits)).toThrow(
      /in main at \(200, 60\): Transistor \(line \d+\) cannot be modelled/,
    )
    expect(read('2.7.1', circuits, 'inv')).toBe('10')
  })
})

describe('Digital', () => {
  const { part, port } = dig
  const read = (...items) =>
    lastColumn(
      netlistOf(
        readDigital({ name: 'a.dig', content: dig.file(...items) }, [
          { name: 'lib/both.dig', content: andGates.dig },
        ]),
        'a',
      ),
    )

  it('turns anticlockwise, follows references and moves an inverted input', () => {
    const turnedNote = part('Text', 500, 500, { rotation: '<rotation rotation="1"/>' })
    const gate = part('And', 0, 0, {
      rotation: '<rotation reference="../../../../visualElement/elementAttributes/entry/rotation"/>',
      inverterConfig: '<inverterConfig><string>In_2</string></inverterConfig>',
    })
    expect(
      read(turnedNote, port('In', 'a', 0, 0), port('In', 'b', 40, 20), gate, port('Out', 'y', 20, -60)),
    ).toBe('0010')
  })

  it.each([
    ['LAYOUT', [0, 20], [0, 40], [60, 20]],
    ['MINIMIZED', [0, 0], [0, 20], [40, 20]],
  ])('places the pins of the shape %s', (shape, a, b, y) => {
    const both = part('both.dig', 0, 0, { shapeType: `<shapeType>${shape}</shapeType>` })
    expect(read(port('In', 'a', ...a), port('In', 'b', ...b), both, port('Out', 'y', ...y))).toBe('0001')
  })

  it('lets set win over clear', () => {
    const ports = [
      port('In', 'set', 0, 0),
      part('Ground', 0, 20),
      port('In', 'clear', 0, 60),
      port('Out', 'q', 60, 0),
    ]
    const content = dig.file(...ports, part('D_FF_AS', 0, 0))
    const netlist = netlistOf(readDigital({ name: 'a.dig', content }, []), 'a')
    const q = (set, clear) => simulate(netlist, [set, clear])[netlist.outputs[0].bits[0]]
    expect([q(1n, 1n), q(0n, 1n)]).toEqual([1, 0])
  })

  it('finds a subcircuit in a folder below', () => {
    expect(
      read(port('In', 'a', 0, 0), port('In', 'b', 0, 40), part('both.dig', 0, 0), port('Out', 'y', 60, 20)),
    ).toBe('0001')
  })
})

it('reads any look-up table, as rows in BLIF and as a number in .bench', async () => {
  const anyTable = fc
    .integer({ min: 1, max: 9 })
    .chain((n) => fc.array(fc.nat(1), { minLength: 2 ** n, maxLength: 2 ** n }))
  const property = fc.asyncProperty(anyTable, async (table) => {
    const names = Array.from({ length: Math.log2(table.length) }, (_, i) => `x${i}`)
    const rows = table.flatMap((value, row) =>
      value ? `${row.toString(2).padStart(names.length, '0')} 1` : [],
    )
    const number = BigInt(`0b${table.toReversed().join('')}`).toString(16)
    const files = {
      blif: [`.inputs ${names.join(' ')}`, '.outputs y', `.names ${names.join(' ')} y`, ...rows],
      bench: [
        ...names.map((name) => `INPUT(${name})`),
        'OUTPUT(y)',
        `y = LUT 0x${number} (${names.toReversed()})`,
      ],
    }
    for (const [format, lines] of Object.entries(files)) {
      const netlist = (await typeNamed(format).reader())({ name: 'a', content: lines.join('\n') }, () => {})
      expect(lastColumn(netlist)).toBe(table.join(''))
    }
  })
  await fc.assert(property, { numRuns: 60 })
})

it.each([
  ['a | b & ~a ^ b', '0011'],
  ['a ? b : ~b', '1001'],
  ["{a, b} == 2'b10", '0010'],
  ['~^{2{a, b}}', '1111'],
])('reads the Verilog expression %s', (expression, column) => {
  expect(
    lastColumn(
      readGateLevel(
        {
          name: 'a.v',
          content: `module m(input a, b, output y); assign y = ${expression}; endmodule`,
        },
        () => {},
      ),
    ),
  ).toBe(column)
})

it.each(extensionsOf(typesOf('netlist').filter(({ writer }) => writer)))(
  'reads back an equivalent circuit from .%s, whatever its names',
  (format) => {
    const names = fc.array(fc.constantFrom('a', 'wire', 'n3', 'x y', 'a=(#', 'é', '1', '.end', 'a[0]'), {
      minLength: 5,
      maxLength: 5,
    })
    const property = fc.asyncProperty(
      anyGates(10),
      fc.array(fc.constantFrom(0, 1), { maxLength: 2 }),
      names,
      async (gates, resets, labels) => {
        const plain = netlistFrom(gates, 3, resets)
        const renamed = (ports, first) => ports.map((port, i) => ({ ...port, name: labels[first + i] }))
        const netlist = { ...plain, inputs: renamed(plain.inputs, 0), outputs: renamed(plain.outputs, 3) }
        const [read, write] = await Promise.all([typeNamed(format).reader(), typeNamed(format).writer()])
        const file = { name: `a.${format}`, content: write(netlist) }
        const back = await read(file, () => {}, undefined, { neighbours: [] })
        expect(
          compare(buildMiter(netlist, { netlist: back }, { match: 'position' }), {
            shouldStop: () => false,
            bound: 5,
          }).status,
        ).toBe('equivalent')
      },
    )
    return fc.assert(property, { numRuns: 80 })
  },
)
