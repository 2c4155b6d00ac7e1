// Each part and attribute of a Logisim or Digital file is in the model, in a remark, or refused.
import { describe, expect, it } from 'vitest'
import { compared, opened, saved, sourceOf, tabled } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'
import { andGates, circ, dig } from '../../support/samples'

describe('Logisim', () => {
  const { part, input, output, circuit } = circ
  const file = (body, version = '2.7.1') => sourceOf('a.circ', circ.file(version, body))
  const main = (...items) => file(circuit('main', ...items))
  const gate = (name, values = {}) => [
    input('a', 50, 80),
    input('b', 50, 120),
    part(1, `${name} Gate`, 100, 100, values),
  ]
  const tunnel = (label, x, y) => part(0, 'Tunnel', x, y, { label })
  /** A part that stands far away, and reaches a pin through two tunnels. */
  const tunnelled = (label, x, y) => [
    input(label, 0, 1000 + x + 7 * y),
    tunnel(label, 0, 1000 + x + 7 * y),
    tunnel(label, x, y),
  ]

  describe('takes for outputs', () => {
    const led = (values = {}) => part(5, 'LED', 100, 100, { label: 'y', ...values })

    it('an LED, lit on 1 or on 0', async () => {
      expect(await tabled(main(...gate('AND'), led()))).toEqual({
        heading: 'in:a,in:b,out:y',
        column: '0001',
        remarks: [],
      })
      expect((await tabled(main(...gate('AND'), led({ active: false })))).column).toBe('1110')
      expect((await compared(main(...gate('AND'), led()), main(...gate('OR'), led()))).status).toBe(
        'different',
      )
      expect((await compared(main(...gate('AND'), led()), sourceOf('b.v', andGates.v))).status).toBe(
        'equivalent',
      )
    })

    it.each([
      ['7-Segment Display', [80, 100], '0001'],
      ['7-Segment Display', [100, 40], '00016'],
      ['7-Segment Display', [70, 40], '000128'],
      ['Hex Digit Display', [90, 100], '00016'],
      ['Probe', [100, 100], '0001'],
    ])('a %s at %j, each pin being a bit', async (name, [x, y], column) => {
      expect((await tabled(main(...gate('AND'), part(5, name, x, y)))).column).toBe(column)
    })

    it('an LED beside the pins too, where the other circuit has one', async () => {
      const withLamp = (x, y) =>
        main(...gate('AND'), output('y', 100, 100), part(5, 'LED', x, y, { label: 'lamp' }))
      const [onA, onB, onY, plain] = [
        withLamp(50, 80),
        withLamp(50, 120),
        withLamp(100, 100),
        sourceOf('b.v', andGates.v),
      ]
      expect(await compared(onA, onB)).toMatchObject({ status: 'different', differing: ['lamp'] })
      for (const match of ['name', 'position'])
        expect(await compared(plain, onA, { match })).toMatchObject({
          status: 'equivalent',
          unchecked: ['lamp'],
        })
      expect(await compared(plain, onY)).toMatchObject({ status: 'equivalent', unchecked: [], remarks: [] })
      expect(await tabled(onA)).toMatchObject({
        heading: 'in:a,in:b,out:y',
        remarks: [expect.stringContaining('lamp is left out')],
      })
      expect((await tabled(onY)).remarks).toEqual([])
    })

    it('no lamp that shows the clock, or a stray gate', async () => {
      const strays = [
        part(0, 'Clock', 0, 0),
        part(5, 'LED', 0, 0),
        part(1, 'NOT Gate', 0, 300),
        part(5, 'LED', 0, 300),
      ]
      const { column, remarks } = await tabled(main(...gate('AND'), output('y', 100, 100), ...strays))
      expect(column).toBe('0001')
      expect(remarks).toEqual([
        expect.stringContaining('it shows the clock'),
        expect.stringContaining('has no value'),
      ])
    })
  })

  describe('with an empty main circuit', () => {
    const task = (name, kind) => circuit(name, ...gate(kind), output('y', 100, 100))

    it('takes the one that holds something, and says so', async () => {
      const [and, or] = ['AND', 'OR'].map((kind) =>
        file(circuit('main', part(6, 'Text', 0, 0)) + task('task', kind)),
      )
      expect(await compared(and, or)).toMatchObject({
        status: 'different',
        remarks: expect.arrayContaining([expect.stringContaining('"task" is taken')]),
      })
      expect((await tabled({ ...and, circuit: 'task' })).remarks).toEqual([])
    })

    it('does not guess among several', async () => {
      const two = file(circuit('main') + task('one', 'AND') + task('two', 'OR'))
      await expect(compared(two, two)).rejects.toThrow(/main has no output.*"one" and "two"/)
    })
  })

  describe('a multiplexer', () => {
    const mux = (values, ...more) =>
      main(
        input('a', 170, 90),
        input('b', 170, 110),
        input('s', 180, 120),
        part(2, 'Multiplexer', 200, 100, values),
        output('y', 200, 100),
        ...more,
      )
    const enable = tunnelled('en', 190, 120)

    it('gives its upper input for 0, and its lower one for 1', async () => {
      expect(await tabled(mux({}))).toEqual({
        heading: 'in:a,in:b,in:s,out:y',
        column: '00011011',
        remarks: [],
      })
    })

    it('floats while it is disabled through a tunnel, and takes the value of a pull resistor', async () => {
      const pull = part(0, 'Pull Resistor', 200, 100, { pull: 1 })
      expect(await tabled(mux({}, ...enable, pull))).toMatchObject({
        column: '1010101111101111',
        remarks: [],
      })
      expect(await tabled(mux({ disabled: 0 }, ...enable, pull))).toMatchObject({
        column: '0000000101000101',
        remarks: [],
      })
      expect((await tabled(mux({}, ...enable))).remarks).toEqual([
        expect.stringContaining('the wire y may float'),
      ])
      expect((await tabled(mux({}, part(0, 'Constant', 190, 120)))).remarks).toEqual([])
      await expect(tabled(mux({}, ...enable, pull, part(0, 'Pull Resistor', 200, 100)))).rejects.toThrow(
        'both up and down',
      )
    })
  })

  it('pulls an output that floats out of a subcircuit', async () => {
    const inner = circuit(
      'dec',
      input('s', 100, 100),
      part(2, 'Decoder', 100, 100, { tristate: true }),
      output('o', 110, 70),
    )
    const outer = (...more) =>
      file(
        circuit(
          'main',
          input('s', 270, 100),
          part(undefined, 'dec', 300, 100),
          output('y', 300, 100),
          ...more,
        ) + inner,
      )
    expect(await tabled(outer(part(0, 'Pull Resistor', 300, 100, { pull: 1 })))).toMatchObject({
      column: '11',
      remarks: [],
    })
    expect(await tabled(outer())).toMatchObject({
      column: '1Z',
      remarks: [expect.stringContaining('the wire p3/o may float')],
    })
  })

  describe('a counter', () => {
    const counter = (width, ...more) =>
      main(
        part(0, 'Clock', 180, 120),
        part(4, 'Counter', 200, 100, { width }),
        part(0, 'Pin', 200, 100, { output: true, width }),
        ...more,
      )

    it('counts down with a 1 at its load pin, and up with a 0', async () => {
      const withLoad = (value) => compared(counter(2), counter(2, part(0, 'Constant', 170, 90, { value })))
      expect((await withLoad('0x1')).status).toBe('different')
      expect((await withLoad('0x0')).status).toBe('equivalent')
    })
  })

  describe('flip-flops', () => {
    const toggle = (y, ...clock) => [
      part(4, 'T Flip-Flop', 200, y),
      part(0, 'Constant', 160, y + 20),
      output(`q${y}`, 200, y),
      ...clock.map((values) => part(0, 'Clock', 160, y, values)),
    ]
    const slow = { highDuration: 2, lowDuration: 2 }
    const together = main(...toggle(100, {}), ...toggle(200, {}))

    it('share clocks of one rate only', async () => {
      expect(await compared(together, together)).toMatchObject({ status: 'equivalent', remarks: [] })
      expect(await compared(together, main(...toggle(100, {}), ...toggle(200, slow)))).toMatchObject({
        status: 'different',
        model: 'finer',
      })
      expect(
        (await compared(together, main(...toggle(100, slow), ...toggle(200, slow)))).remarks[0],
      ).toContain('high for 2 ticks')
    })

    it('never tick with an open clock pin', async () => {
      expect(await compared(together, main(...toggle(100, {}), ...toggle(200)))).toMatchObject({
        status: 'different',
        differing: ['q200'],
        remarks: [expect.stringContaining('never ticks')],
      })
    })
  })

  it('joins no tunnels that have no name', () =>
    expect(
      tabled(main(input('a', 0, 0), tunnel('', 0, 0), tunnel('', 0, 50), output('y', 0, 50))),
    ).rejects.toThrow('floating'))

  it('does not ignore an open input where the project makes that an error', async () => {
    const options = (value) =>
      `<options><a name="gateUndefined" val="${value}"/></options>${circuit('main', ...gate('AND'), output('y', 100, 100))}`
    expect((await tabled(file(options('ignore')))).column).toBe('0001')
    await expect(tabled(file(options('error')))).rejects.toThrow('floating')
  })

  it('counts a tunnel when it works out how many inputs a gate has', async () => {
    const body = `Logisim-evolution${circuit('main', ...gate('AND'), ...tunnelled('c', 50, 100), output('y', 100, 100))}`
    expect((await tabled(file(body, '2.14.6'))).column).toBe('00000001')
  })

  it('knows the smaller gates of the Italian Logisim', async () => {
    const parts = [
      input('a', 70, 90),
      input('b', 70, 110),
      part(1, 'OR Gate', 100, 100),
      output('y', 100, 100),
    ]
    expect(
      (await tabled(file(`logisim.altervista.org${circuit('main', ...parts)}`, '2.16.1.4'))).column,
    ).toBe('0111')
  })

  it.each([{ invert: true }, { xor: 'even' }, { negate0: 'maybe' }, { out: 'ZZ' }, { facing: 'up' }])(
    'refuses a gate with %j, but only in the circuits that use it',
    async (values) => {
      const source = file(
        circuit('main', ...gate('AND', values), output('y', 100, 100)) +
          circuit('sound', ...gate('OR'), output('y', 100, 100)),
      )
      await expect(tabled(source)).rejects.toThrow(
        new RegExp(`AND Gate \\(line \\d+\\) has .*${Object.keys(values)}.* not understood`),
      )
      expect((await tabled({ ...source, circuit: 'sound' })).column).toBe('0111')
    },
  )

  it('says nothing of looks', async () => {
    const looks = {
      label: 'g',
      labelfont: 'SansSerif plain 12',
      labelcolor: '#ff0000',
      labelloc: 'north',
      labelvisible: true,
    }
    const pin = part(0, 'Pin', 100, 100, {
      ...looks,
      output: true,
      radix: 16,
      appearance: 'NewPins',
      tristate: false,
    })
    expect(await tabled(main(...gate('AND', looks), pin, part(0, 'Probe', 50, 80, looks)))).toMatchObject({
      column: '0001',
      remarks: [],
    })
  })

  it.each([
    [part(5, 'TTY', 400, 400), 'TTY is left out'],
    ['<gadget/>', '<gadget> is left out'],
    ['<a name="inverted" val="true"/>', 'the setting "inverted" is left out'],
    [output('y', 50, 80), 'is called "y_2" here'],
    [part(0, 'Constant', 400, 400) + part(0, 'Ground', 400, 400), 'drive the same wire'],
  ])('remarks on %s, also once the file is a document', async (item, words) => {
    const source = main(...gate('AND'), output('y', 100, 100), item)
    expect((await tabled(source)).remarks).toEqual([expect.stringContaining(words)])
    const drawing = opened((await ask('convert', { source, to: 'cwc' })).result.content)
    expect((await tabled(saved(drawing))).remarks).toEqual([expect.stringContaining(words)])
  })

  it('keeps quiet about a circuit that is not used', async () => {
    const body =
      circuit('main', ...gate('AND'), output('y', 100, 100)) + circuit('spare', part(5, 'TTY', 0, 0))
    expect((await tabled(file(body))).remarks).toEqual([])
  })
})

describe('Digital', () => {
  const { part, port } = dig
  const main = (...items) => sourceOf('a.dig', dig.file(...items))
  const gate = (name, entries = {}) => [
    port('In', 'a', 0, 0),
    port('In', 'b', 0, 40),
    part(name, 0, 0, entries),
  ]
  const [TRUE, y] = ['<boolean>true</boolean>', port('Out', 'y', 60, 20)]

  it('takes an LED for an output', async () => {
    const [and, or] = ['And', 'Or'].map((name) => main(...gate(name), port('LED', 'y', 60, 20)))
    expect(await tabled(and)).toEqual({ heading: 'in:a,in:b,out:y', column: '0001', remarks: [] })
    expect((await compared(and, or)).status).toBe('different')
  })

  it.each([
    ['PolarityAwareLED', {}, [0, 80], '0010'],
    ['LightBulb', {}, [0, 40], '0110'],
    ['Seven-Seg', {}, [20, 0], '0213'],
    ['Seven-Seg', { commonCathode: TRUE }, [80, 140], '0010'],
    [
      'Seven-Seg',
      { commonCathode: TRUE, commonConnectionType: '<commonConnectionType>anode</commonConnectionType>' },
      [80, 140],
      '0100',
    ],
  ])('lights a %s with %j as Digital does', async (name, entries, second, column) => {
    expect(
      (await tabled(main(port('In', 'a', 0, 0), port('In', 'b', ...second), part(name, 0, 0, entries))))
        .column,
    ).toBe(column)
  })

  it('tells two clocks apart', async () => {
    const stage = (top, ...clock) => [
      port('In', `d${top}`, 0, top),
      part('D_FF', 0, top),
      port('Out', `q${top}`, 60, top),
      ...clock,
    ]
    const net = (top) => part('Tunnel', 0, top, { NetName: '<string>c</string>' })
    const one = main(...stage(0, port('Clock', 'c0', 0, 20), net(20)), ...stage(100, net(120)))
    const two = main(...stage(0, port('Clock', 'c0', 0, 20)), ...stage(100, port('Clock', 'c1', 0, 120)))
    expect((await compared(one, one)).status).toBe('equivalent')
    expect(await compared(one, two)).toMatchObject({ status: 'different', model: 'finer' })
  })

  it('starts a register at 0, whatever default it carries', async () => {
    const register = (entries) =>
      main(
        port('In', 'd', 0, 0),
        port('Clock', 'c', 0, 20),
        port('In', 'en', 0, 40),
        part('Register', 0, 0, entries),
        port('Out', 'q', 60, 20),
      )
    expect((await compared(register({}), register({ Default: '<long>1</long>' }))).status).toBe('equivalent')
  })

  it.each([
    [[part('Not', 200, 0), part('Ground', 240, 0)], 'drive the same wire'],
    [[part('Terminal', 200, 0)], 'Terminal is left out'],
    [[part('In', 200, 0, { isHighZ: TRUE })], 'can be left floating'],
    [[part('Add', 200, 0)], 'nothing drives the pin "cin"'],
    [[part('Tunnel', 60, 20)], 'it has no name'],
  ])('remarks on %j', async (items, words) => {
    expect((await tabled(main(...gate('And'), y, ...items))).remarks).toEqual([
      expect.stringContaining(words),
    ])
  })

  it('refuses an attribute that it does not know, and says nothing of looks or tests', async () => {
    await expect(tabled(main(...gate('And', { invertOutput: TRUE }), y))).rejects.toThrow(
      'the attribute "invertOutput"',
    )
    const looks = { Description: '<string>x</string>', intFormat: '<intFormat>hex</intFormat>', small: TRUE }
    expect(
      await tabled(main(...gate('And'), part('Out', 60, 20, looks), part('Testcase', 0, 200))),
    ).toMatchObject({ column: '0001', remarks: [] })
  })
})
