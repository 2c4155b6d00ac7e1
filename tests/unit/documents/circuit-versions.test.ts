// Frozen documents of each format version open whole, and give the answers that they always gave.
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { compared, opened, saved, sourceOf } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'

const frozen = (version: number, name: string) =>
  readFileSync(`tests/fixtures/version-${version}/${name}.cwc`, 'utf8')
const count = async (source) => (await ask('count', { source })).result.count

describe('version 1', () => {
  const [adders, lights] = ['adders-32', 'traffic-light'].map((name) => JSON.parse(frozen(1, name)))
  /** As it was saved then, and as it is saved now. */
  const bothWays = (document) => [
    sourceOf('a.cwc', JSON.stringify(document)),
    saved(opened(JSON.stringify(document))),
  ]

  it.each([adders, lights])('keeps the circuits of $main', (document) => {
    const { circuits, main, other } = opened(JSON.stringify(document))
    expect(circuits).toEqual(document.circuits.map((sheet) => ({ id: sheet.name, ...sheet })))
    expect([main, other]).toEqual([document.main, document.other])
  })

  // The expected answers are those of release 0.1.0.
  const cells = { main: 'Full adder', other: 'Full adder' }
  const crossed = [
    { a: 'sum', b: 'cout' },
    { a: 'cout', b: 'sum' },
  ]
  it.each([
    [
      'pairs',
      { ...cells, check: { outputPairs: [...crossed, { a: 'gone', b: 'sum' }] } },
      { a: 1, b: 0, cin: 1 },
      '6',
    ],
    [
      'an assumption',
      { ...cells, check: { outputPairs: crossed, assumption: 'a & b' } },
      { a: 1, b: 1, cin: 0 },
      '1',
    ],
    [
      'pairs of bits',
      {
        main: 'Ripple 8',
        other: 'Lookahead 8',
        check: {
          match: 'position',
          inputPairs: [
            { a: 'a[0]', b: 'a[1]' },
            { a: 'a[1]', b: 'a[0]' },
          ],
        },
      },
      { a: 221, b: 2, cin: 0 },
      '65536',
    ],
    [
      'formulas',
      {
        main: 'Ripple 8',
        check: {
          against: 'formulas',
          formulas: [
            { output: 'sum[0]', formula: 'a0 ^ b_0' },
            { output: 'cout', formula: ' ' },
          ],
        },
      },
      { a: 56, b: 47, cin: 1 },
      '65536',
    ],
    [
      'a table',
      {
        ...cells,
        check: {
          against: 'table',
          table: { inputs: ['a', 'b'], outputs: ['cout'], rows: [[...'1x1'], [...'000']] },
        },
      },
      { a: 1, b: 0, cin: 0 },
      '1',
    ],
    [
      'a table by position',
      {
        ...cells,
        check: {
          against: 'table',
          match: 'position',
          table: { inputs: ['p', 'q', 'r'], outputs: ['s'], rows: [[...'1xx1']] },
        },
      },
      { a: 1, b: 0, cin: 1 },
      '2',
    ],
  ])('gives the same difference with %s', async (_, changes, inputs, differences) => {
    for (const source of bothWays({ ...adders, ...changes }))
      expect([(await compared(source)).trace.frames, await count(source)]).toEqual([[inputs], differences])
  })

  it('gives the same verdicts', async () => {
    for (const source of bothWays(adders)) expect((await compared(source)).status).toBe('equivalent')
    for (const source of bothWays(lights))
      expect((await ask('bounded', { source })).result).toEqual({ status: 'safe', forever: true, bound: 20 })
    for (const source of bothWays({ ...lights, check: { signal: 'east green', bound: 9 } }))
      expect((await ask('bounded', { source })).result.trace.frames).toEqual([
        { change: 1 },
        { change: 1 },
        { change: 0 },
      ])
  })

  it('drops a wire to a port that was deleted, and says so', () => {
    const [sheet] = lights.circuits
    const loose = { from: sheet.wires[0].from, to: { part: 'p1', pin: 'p9' } }
    const [migrated] = opened(
      JSON.stringify({ ...lights, circuits: [{ ...sheet, wires: [...sheet.wires, loose] }] }),
    ).circuits
    expect(migrated).toMatchObject({
      wires: sheet.wires,
      remarks: [{ message: expect.stringContaining('1 wire') }],
    })
  })
})

describe('version 2', () => {
  const source = (name: string) => sourceOf('a.cwc', frozen(2, name))

  it.each(['asks-formulas', 'asks-table', 'paired', 'imported'])('%s is saved as it was opened', (name) => {
    expect(JSON.parse(saved(opened(frozen(2, name))).file.content)).toEqual(JSON.parse(frozen(2, name)))
  })

  it.each([
    ['asks-formulas', { status: 'different', unchecked: ['y[2]', 'y[3]'], isAssuming: true }, '128'],
    ['asks-table', { status: 'different', trace: { frames: [{ a: 1, b: 1 }] } }, '1'],
    ['paired', { status: 'equivalent', remarks: [expect.stringContaining('still paired')] }, '0'],
  ])('%s gives its answer', async (name, verdict, differences) => {
    expect(await compared(source(name))).toMatchObject(verdict)
    expect(await count(source(name))).toBe(differences)
  })

  it('imported gives its answer and its remarks', async () => {
    const { result, warnings } = await ask('bounded', { source: source('imported') })
    expect(result).toMatchObject({ status: 'unsafe', bound: 4, trace: { frames: [{}, {}] } })
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('high for 2'),
      expect.stringContaining('TTY'),
    ])
  })
})
