// Memories, counters, controls and chips of Logisim and Digital, from the file to a run.
import { netlistOf } from '@engine/circuit/drawing/compile'
import { readDigital } from '@engine/formats/drawn/digital-reader'
import { readLogisim } from '@engine/formats/drawn/logisim-reader'
import { describe, expect, it } from 'vitest'
import { compared, opened, saved, sourceOf, tabled } from '../../support/circuit-answers'
import { outputsOf } from '../../support/parts'
import { circ, dig } from '../../support/samples'

/** The output `q` in each step. `steps` is as "1,0 0,1", with the inputs in the order of `names`. */
function run({ file }, names: string, steps: string): string {
  const read = (file.name.endsWith('.dig') ? readDigital : readLogisim)(file, [])
  const drawing = opened(saved(read).file.content)
  const inputs = steps
    .split(' ')
    .map((step) =>
      Object.fromEntries(step.split(',').map((value, i) => [names.split(',')[i], Number(value)])),
    )
  return outputsOf(netlistOf(drawing, drawing.main), inputs)
    .map(({ q }) => q)
    .join(' ')
}

describe('Logisim', () => {
  const { part, circuit } = circ
  const file = (version, ...items) => sourceOf('a.circ', circ.file(version, circuit('main', ...items)))
  const pin = (label, x, y, width = 1) =>
    part(0, 'Pin', x, y, { label, width, ...(label === 'q' && { output: true, facing: 'west' }) })
  const clock = (x, y) => part(0, 'Clock', x, y)
  const small = { addrWidth: 2, dataWidth: 2 }
  const rom = (x, y, image) =>
    part(4, 'ROM', x, y, small).replace('</comp>', `<a name="contents">addr/data: 2 2\n${image}\n</a></comp>`)

  it.each([
    ['2.7.1', [rom(300, 100, '3 2*1'), pin('a', 160, 100, 2), pin('q', 300, 100, 2)]],
    ['3.8.0', [rom(0, 0, '7 2*1 0 2'), pin('a', 0, 10, 2), pin('q', 240, 60, 2)]],
  ])('%s has a ROM', (version, items) => expect(run(file(version, ...items), 'a', '0 1 2 3')).toBe('3 1 1 0'))

  it('refuses a ROM whose contents are not hex', () =>
    expect(tabled(file('2.7.1', rom(300, 100, '1 g')))).rejects.toThrow(
      /ROM \(line \d+\).*"g" is not a word/,
    ))

  it('has a RAM', () => {
    const ram = [
      part(4, 'RAM', 300, 100, { ...small, bus: 'separate' }),
      clock(230, 140),
      pin('q', 300, 100, 2),
    ]
    const source = file('2.7.1', ...ram, pin('a', 160, 100, 2), pin('d', 160, 120, 2), pin('we', 190, 140))
    expect(run(source, 'a,d,we', '1,2,1 1,0,0 2,0,0')).toBe('0 2 0')
  })

  it('has a RAM that shares one bus with a driver', () => {
    const ram = [part(4, 'RAM', 300, 100, small), clock(230, 140), pin('a', 160, 100, 2), pin('ld', 250, 140)]
    const driver = [
      part(1, 'Controlled Buffer', 300, 100, { width: 2 }),
      pin('d', 280, 100, 2),
      pin('put', 290, 110),
    ]
    const source = file('2.7.1', ...ram, ...driver, pin('q', 300, 100, 2))
    expect(run(source, 'a,ld,put,d', '1,0,1,2 0,1,0,3 1,1,0,3 1,1,0,0')).toBe('2 0 2 2')
  })

  it.each([
    [{}, '0 2 2 0'],
    [{ readbehav: 'war' }, '0 0 2 0'],
    [{ asyncread: true }, '0 2 0 2'],
  ])('Logisim-evolution has a RAM with %j', (values, expected) => {
    const ram = [part(4, 'RAM', 0, 0, { ...small, ...values }), clock(0, 70), pin('q', 240, 90, 2)]
    const source = file('3.8.0', ...ram, pin('a', 0, 10, 2), pin('d', 0, 90, 2), pin('we', 0, 50))
    expect(run(source, 'a,d,we', '1,2,1 1,0,0 2,0,0 1,0,0')).toBe(expected)
  })

  it.each([
    ['3.2.0', { trigger: 'high' }, 'without a clock'],
    ['3.8.0', { line: 'dual' }, 'several words'],
    ['3.2.0', { byteenables: 'byteEnables' }, 'single bytes'],
    ['3.2.0', { contents: '1 2' }, 'does not start empty'],
  ])('%s has a RAM with %j, which is refused', (version, values, words) =>
    expect(tabled(file(version, part(4, 'RAM', 300, 100, values)))).rejects.toThrow(words),
  )

  const driver = (x, y, width = 1) => [
    part(1, 'Controlled Buffer', x, y, { width }),
    pin('d', x - 20, y, width),
    pin('put', x - 10, y + 10),
  ]

  it('has a RAM that stores for as long as it is not read', () => {
    const ram = [
      part(4, 'RAM', 300, 100, { ...small, bus: 'asynch' }),
      pin('a', 160, 100, 2),
      pin('ld', 250, 140),
    ]
    const source = file('2.7.1', ...ram, ...driver(300, 100, 2), pin('q', 300, 100, 2))
    const steps = '1,1,0,0 1,1,1,2 1,0,1,2 1,0,1,3 1,1,1,3 1,1,0,0 2,1,0,0 1,1,0,0'
    expect(run(source, 'a,ld,put,d', steps).split(' ').slice(-3)).toEqual(['3', '0', '3'])
  })

  it.each([
    ['high', '1,2,0 1,2,1 1,2,0 1,3,0 2,3,0'],
    ['low', '1,2,1 1,2,0 1,2,1 1,3,1 2,3,1'],
  ])('Logisim-evolution has a RAM that stores while its write pin is %s', (trigger, steps) => {
    const ram = [part(4, 'RAM', 0, 0, { ...small, trigger }), pin('q', 240, 80, 2)]
    const source = file('3.8.0', ...ram, pin('a', 0, 10, 2), pin('d', 0, 80, 2), pin('we', 0, 50))
    expect(run(source, 'a,d,we', steps)).toBe('0 2 2 2 0')
  })

  it('Logisim-evolution has a RAM that writes single bytes', () => {
    const ram = part(4, 'RAM', 0, 0, {
      addrWidth: 1,
      dataWidth: 12,
      byteenables: 'byteEnables',
      asyncread: true,
    })
    const controls = [
      pin('a', 0, 10),
      pin('we', 0, 50),
      pin('upper', 0, 70),
      pin('lower', 0, 80),
      clock(0, 90),
    ]
    const source = file('3.8.0', ram, ...controls, pin('d', 0, 110, 12), pin('q', 240, 110, 12))
    expect(run(source, 'a,we,upper,lower,d', '0,1,0,1,4095 0,1,1,0,256 0,0,1,1,0 0,0,0,0,0')).toBe(
      '0 255 511 511',
    )
  })

  it.each(['Register', 'D Flip-Flop'])(
    'has a %s that holds while its data floats, but can be cleared',
    (name) => {
      const items =
        name === 'Register'
          ? [
              part(4, name, 200, 100, { width: 1 }),
              clock(180, 120),
              ...driver(170, 100),
              pin('clear', 190, 120),
            ]
          : [part(4, name, 200, 100), clock(160, 100), ...driver(160, 120), pin('clear', 190, 130)]
      const source = file('2.7.1', ...items, pin('q', 200, 100))
      expect(run(source, 'd,put,clear', '1,1,0 0,0,0 0,0,0 0,0,1 0,0,0')).toBe('0 1 1 0 0')
    },
  )

  it('Logisim-evolution has a register that stores a floating value, until it is cleared', () => {
    const items = [
      part(4, 'Register', 0, 0, { width: 1 }),
      clock(0, 70),
      ...driver(0, 30),
      pin('clear', 30, 90),
    ]
    const pulled = [part(0, 'Pull Resistor', 60, 30, { pull: 1 }), pin('q', 60, 30)]
    expect(run(file('3.8.0', ...items, ...pulled), 'd,put,clear', '0,1,0 0,0,0 0,0,0 0,0,1 0,1,0')).toBe(
      '0 0 1 0 0',
    )
  })

  it.each([
    ['Adder', 'Z0Z1Z1Z0'],
    ['Comparator', 'Z1Z0Z0Z1'],
  ])('lets the result of its %s float with an input', async (name, expected) => {
    const items = [
      part(4, name, 100, 100, { width: 1 }),
      pin('a', 60, 90),
      ...driver(60, 110),
      pin('q', 100, 100),
    ]
    expect((await tabled(file('2.7.1', ...items))).column).toBe(expected)
  })

  it.each([
    ['2.7.1', {}, 'Z0Z1'],
    ['3.8.0', {}, '0001'],
    ['3.8.0', { tristate: true }, 'Z0Z1'],
    ['4.0.0', {}, 'Z0Z1'],
  ])('%s takes a floating wire into a pin with %j for %s', async (version, values, column) => {
    const inner = circuit(
      'inner',
      part(0, 'Pin', 80, 100, values),
      part(1, 'Buffer', 100, 100),
      pin('q', 100, 100),
    )
    const outer = circuit('main', part(undefined, 'inner', 200, 100), ...driver(170, 100), pin('q', 200, 100))
    expect((await tabled(sourceOf('a.circ', circ.file(version, outer + inner)))).column).toBe(column)
  })

  it.each([
    ['Probe', 'Z0Z1'],
    ['LED', '0001'],
  ])('has a %s that shows a wire which can float as %s', async (name, column) => {
    expect((await tabled(file('2.7.1', ...driver(100, 100), part(5, name, 100, 100)))).column).toBe(column)
  })

  it.each([
    ['AND', {}, 50, 'Z0Z1'],
    ['OR', {}, 50, 'Z0Z1'],
    ['OR', { negate0: true }, 60, 'E1E0'],
    ['NOR', {}, 60, 'E1E0'],
    ['XOR', {}, 60, 'E0E1'],
    ['XOR', { xor: 'odd' }, 60, 'Z0Z1'],
  ])('has an %s with %j whose only wired input can float', async (kind, values, length, column) => {
    const gate = part(1, `${kind} Gate`, 200, 100, { inputs: 2, ...values })
    const source = file('2.7.1', gate, ...driver(200 - length, 80), pin('q', 200, 100))
    expect((await tabled(source)).column).toBe(column)
    expect((await tabled(saved(readLogisim(source.file, [])))).column).toBe(column)
  })

  it.each([
    ['rising', '0,0 1,0 1,1 0,1 1,1', '0 0 0 0 1'],
    ['falling', '1,0 1,1 1,0 0,0 0,1 1,1 0,1', '0 0 0 0 0 0 1'],
    ['low', '0,0 1,0 1,1 0,1', '0 0 0 1'],
  ])('has a flip-flop with a %s trigger that ignores a floating clock', (trigger, steps, values) => {
    const clockDriver = [part(1, 'Controlled Buffer', 160, 100), pin('c', 140, 100), pin('on', 150, 110)]
    const flipFlop = [part(4, 'D Flip-Flop', 200, 100, { trigger }), part(0, 'Power', 160, 120)]
    expect(run(file('2.7.1', ...clockDriver, ...flipFlop, pin('q', 200, 100)), 'c,on', steps)).toBe(values)
  })

  it.each([
    ['OR', [expect.stringMatching(/a loop of gates \(OR .*\) starts as E/)]],
    ['AND', []],
  ])('says whether a loop through an %s starts as E in Logisim', async (kind, remarks) => {
    const back = [200, 150].map((x, i) => part(0, 'Tunnel', x, 100 + 20 * i, { label: 'back' }))
    const gate = part(1, `${kind} Gate`, 200, 100, { inputs: 2, size: 50 })
    const source = file('3.8.0', gate, ...back, pin('a', 150, 80), pin('q', 200, 100))
    const verdict = await compared(source, saved(readLogisim(source.file, [])))
    const told = verdict.remarks.filter((remark) => remark.includes('starts as E'))
    expect(told.slice(0, 1)).toEqual(remarks)
  })

  it('has a T flip-flop that holds while its T is open', () => {
    const items = [
      part(4, 'T Flip-Flop', 200, 100),
      clock(160, 100),
      pin('preset', 170, 130),
      pin('q', 200, 100),
    ]
    expect(run(file('2.7.1', ...items), 'preset', '0 0 1 0 0')).toBe('0 0 1 1 1')
  })

  it('has a multiplier that takes factors of 32 bits as signed', () => {
    const factors = [pin('a', 60, 90, 32), pin('b', 60, 110, 32)]
    const source = file(
      '2.7.1',
      part(4, 'Multiplier', 100, 100, { width: 32 }),
      ...factors,
      pin('q', 80, 120, 32),
    )
    expect(run(source, 'a,b', '4294967295,2 1073741824,8')).toBe('4294967295 2')
  })

  it('takes a clock for an input if every lamp shows it', () => {
    const items = [clock(70, 100), part(1, 'NOT Gate', 100, 100), part(5, 'LED', 100, 100, { label: 'q' })]
    expect(run(file('2.7.1', ...items), 'clock', '0 1 0')).toBe('1 0 1')
  })

  it('passes over the lock on a pin', () =>
    expect(
      run(file('3.8.0', part(0, 'Pin', 0, 0, { label: 'a', locked: true }), pin('q', 0, 0)), 'a', '0 1'),
    ).toBe('0 1'))

  const counter = (values, ...more) =>
    file(
      '2.7.1',
      part(4, 'Counter', 200, 100, values),
      clock(180, 120),
      pin('q', 200, 100, values.width),
      pin('en', 170, 110),
      ...more,
    )

  it('has a counter that wraps at 5', () =>
    expect(run(counter({ width: 3, max: '0x5' }), 'en', '1 0 1 1 1 1 1 1')).toBe('0 1 1 2 3 4 5 0'))

  it('has a counter that loads, and wraps at 255 if it states no maximum', () => {
    const source = counter({ width: 9 }, pin('ld', 170, 90), pin('d', 170, 100, 9))
    expect(run(source, 'en,ld,d', '0,1,254 1,0,0 1,0,0 1,1,0 0,0,0')).toBe('0 254 255 0 255')
  })

  it('has an SR flip-flop', () => {
    const items = [
      part(4, 'S-R Flip-Flop', 200, 100),
      clock(160, 110),
      pin('s', 160, 100),
      pin('r', 160, 120),
    ]
    expect(run(file('2.7.1', ...items, pin('q', 200, 100)), 's,r', '1,1 1,0 0,1 0,0')).toBe('0 0 1 0')
  })

  it('has a shift register', () => {
    const items = [part(4, 'Shift Register', 100, 100, { length: 2, parallel: false }), clock(100, 110)]
    expect(run(file('2.7.1', ...items, pin('d', 100, 100), pin('q', 130, 100)), 'd', '1 0 1 1 1 1')).toBe(
      '0 0 1 0 1 1',
    )
  })

  it('has a divider', () => {
    const items = [
      part(4, 'Divider', 100, 100),
      pin('a', 60, 90, 8),
      pin('b', 60, 110, 8),
      pin('q', 100, 100, 8),
    ]
    expect(run(file('2.7.1', ...items), 'a,b', '200,7 9,0')).toBe('28 9')
  })

  const gated = [
    part(5, 'Button', 50, 80, { label: 'a' }),
    pin('b', 50, 120),
    part(1, 'OR Gate', 100, 100),
    pin('q', 100, 100),
  ]

  it('takes a button for an input', async () =>
    expect(await tabled(file('2.7.1', ...gated))).toEqual({
      heading: 'in:a,in:b,out:q',
      column: '0111',
      remarks: [],
    }))

  it('leaves a button in a subcircuit at rest, and says so', async () => {
    const outer = circuit('main', part(undefined, 'inner', 200, 100), pin('b', 170, 100), pin('q', 200, 100))
    expect(
      await tabled(sourceOf('a.circ', circ.file('2.7.1', outer + circuit('inner', ...gated)))),
    ).toMatchObject({
      column: '01',
      remarks: [expect.stringContaining('stay at rest in a subcircuit: "a"')],
    })
  })

  it.each([
    ['north', 110, 100],
    ['east', 100, 110],
    ['south', 80, 100],
    ['west', 100, 90],
  ])('has a DIP switch facing %s', (facing, x, y) => {
    const source = file(
      '3.8.0',
      part(5, 'DipSwitch', 100, 100, { label: 's', number: 2, facing }),
      pin('q', x, y),
    )
    expect(run(source, 's', '0 1 2 3')).toBe('0 1 0 1')
  })

  it('shows a pin in its radix', () => {
    const source = file('2.7.1', part(0, 'Pin', 0, 0, { width: 8, radix: '10signed' }))
    expect(readLogisim(source.file, []).circuits[0].parts).toMatchObject([{ radix: 'signed decimal' }])
  })

  it('has chips, whose pins are numbered round them', () => {
    const source = file(
      '3.8.0',
      part(4, '7400', 100, 100),
      pin('a', 130, 70),
      pin('b', 150, 70),
      pin('q', 170, 70),
    )
    expect(run(source, 'a,b', '0,0 0,1 1,0 1,1')).toBe('1 1 1 0')
  })

  it('has a 747266 whose second gate gives its output at pin 6', () => {
    const items = [part(4, '747266', 100, 100), pin('a', 170, 130), pin('b', 190, 130), pin('q', 210, 130)]
    expect(run(file('3.8.0', ...items), 'a,b', '0,0 0,1 1,0 1,1')).toBe('1 0 0 1')
  })

  it.each([
    ['74273', 1],
    ['74377', 0],
  ])('has a %s that is taller than other chips', (number, on) => {
    const items = [
      part(4, number, 100, 100),
      pin('on', 110, 150),
      pin('q', 130, 150),
      pin('d', 150, 150),
      clock(290, 70),
    ]
    expect(run(file('3.8.0', ...items), 'on,d', `${on},1 ${on},0 ${on},0`)).toBe('0 1 0')
  })

  it('has a 74245, which reads and drives one pin', () => {
    const items = [
      part(4, '74245', 100, 100),
      pin('dir', 110, 130),
      pin('off', 130, 70),
      part(1, 'Controlled Buffer', 130, 130, { facing: 'north' }),
      pin('d', 130, 150),
      pin('put', 140, 140),
      pin('q', 150, 70),
    ]
    expect(run(file('3.8.0', ...items), 'dir,off,put,d', '1,0,1,0 1,0,1,1 1,1,1,1')).toBe('0 1 0')
  })
})

describe('Digital', () => {
  const { part } = dig
  const file = (...items) => sourceOf('a.dig', dig.file(...items))
  const int = (value) => `<int>${value}</int>`
  const pin = (label, x, y, bits = 1) =>
    part(label === 'q' ? 'Out' : 'In', x, y, { Label: `<string>${label}</string>`, Bits: int(bits) })
  const rom = (Data) => [
    part('ROM', 0, 0, { Bits: int(4), Data }),
    part('Const', 0, 40),
    pin('a', 0, 0, 2),
    pin('q', 60, 20, 4),
  ]

  it.each([
    '<data>0,2*b,\n9</data>',
    '<data><size>4</size><long>0</long><long>11</long><long>11</long><long>9</long></data>',
  ])('has a ROM with %j', (data) => expect(run(file(...rom(data)), 'a', '0 1 2 3')).toBe('0 11 11 9'))

  it('refuses a ROM that the settings may fill', async () => {
    const settings =
      '<attributes><entry><string>preloadProgram</string><boolean>true</boolean></entry></attributes>'
    const text = dig.file(...rom('<data>1</data>')).replace('<wires/>', `$&${settings}`)
    await expect(tabled(sourceOf('a.dig', text))).rejects.toThrow("filled by the circuit's settings")
  })

  it('has a RAM', () => {
    const ram = [part('RAMDualPort', 0, 0, { Bits: int(2) }), part('Clock', 0, 60), part('Const', 0, 80)]
    const source = file(...ram, pin('a', 0, 0, 2), pin('d', 0, 20, 2), pin('we', 0, 40), pin('q', 60, 40, 2))
    expect(run(source, 'a,d,we', '1,2,1 1,0,0 2,0,0')).toBe('0 2 0')
  })

  it('has a counter that loads and counts down', () => {
    const counter = [
      part('CounterPreset', 0, 0, { Bits: int(3), maxValue: int(5) }),
      part('Const', 0, 0),
      part('Clock', 0, 20),
    ]
    const pins = [
      pin('down', 0, 40),
      pin('d', 0, 60, 3),
      pin('ld', 0, 80),
      part('Ground', 0, 100),
      pin('q', 60, 0, 3),
    ]
    expect(run(file(...counter, ...pins), 'down,d,ld', '1,0,0 0,0,0 0,7,1 1,0,0 0,0,0')).toBe('0 5 0 7 6')
  })

  it('has a signed divider, whose remainder is positive', () => {
    const divider = part('Div', 0, 0, { Bits: int(4), Signed: '<boolean>true</boolean>' })
    expect(
      run(file(divider, pin('a', 0, 0, 4), pin('b', 0, 20, 4), pin('q', 60, 20, 4)), 'a,b', '-7,3 7,3'),
    ).toBe('2 1')
  })

  it('lets the output of a subcircuit be as wide as what drives it', async () => {
    const inner = dig.file(pin('a', 0, 0, 2), part('Not', 0, 0, { Bits: int(2) }), pin('q', 40, 0))
    const outer = file(part('inner.dig', 0, 0), pin('a', 0, 0, 2), pin('q', 60, 0, 2))
    expect((await tabled({ ...outer, neighbours: [{ name: 'inner.dig', content: inner }] })).column).toBe(
      '3210',
    )
  })

  it('takes buttons and switches for inputs, and knows the chips of its library', async () => {
    const chip = [part('7408.dig', 0, 0), part('VDD', 120, 0), part('Ground', 0, 240), pin('q', 0, 80)]
    const drawn = file(...chip, dig.port('Button', 'a', 0, 0), dig.port('DipSwitch', 'b', 0, 40))
    const gate = file(part('And', 0, 0), pin('a', 0, 0), pin('b', 0, 40), pin('q', 60, 20))
    expect(await compared(drawn, gate)).toMatchObject({ status: 'equivalent', remarks: [] })
  })
})
