// A class hands in latches and shared wires. Some need Yosys, which runs from the build.
import { resolve } from 'node:path'
import { notesOn, describeDifference } from '@engine/problems/marking/mark'
import { afterAll, describe, expect, it, vi } from 'vitest'
import { createServices } from '../../main/pool/services'
import { sourceOf } from '../support/circuit-answers'
import { clausework, scratchFile } from '../support/cli'
import { ask } from '../support/jobs'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

const services = createServices(undefined)
afterAll(services.close)

const text = (ports: string, body: string) => `module m(${ports});\n${body}\nendmodule\n`
const verilog = (ports: string, body: string) => sourceOf('mine.v', text(ports, body))
const nands = (q: string, qn: string) => `nand (s, D, E), (r, s, E), (${qn}, r, ${q}), (${q}, s, ${qn});`
const LATCH = 'input D, E, output Q, Qn'
const MUX = 'input s, a, b, output y'
const latch = sourceOf('model.v', text(LATCH, nands('Q', 'Qn')))
const mux = sourceOf('model.v', text(MUX, 'assign y = s ? b : a;'))
const floating = verilog(MUX, `assign y = s & b ? 1'b1 : 1'bz; assign y = ~s & a ? 1'b1 : 1'bz;`)

async function marked(reference, submission, options: object = {}) {
  const input = { reference, submission, detail: 'always' as const, ...options }
  const { result, warnings } = await ask('mark', input, { services })
  return { ...result, remarks: warnings.map(({ file, message }) => `${file}: ${message}`) }
}
async function converted(source, to: string) {
  return sourceOf(`made.${to}`, (await ask('convert', { source, to }, { services })).result.content as string)
}

describe('rules count what was written', () => {
  const offences = async (submission, ...rules: string[]) =>
    (await marked(submission, submission, { rules })).broken?.map(({ offence }) => offence)

  it('in a loop', async () => {
    expect(await offences(latch, 'NAND only', 'at most 4 gates', 'at most 3 gates')).toEqual(['it has 4'])
  })

  it('in an expression', async () => {
    const sum = verilog('input a, b, output y, z', 'assign y = !a && b, z = a + b;')
    expect(await offences(sum, 'NAND only')).toEqual(['it has 1 NOT gate, 1 AND gate and 1 Adder part'])
  })

  it('after Yosys', async () => {
    const body =
      'bufif0 (y, a, s); bufif1 (y, b, s); nand (w, s, a, b), (v, s, a); assign p = {a, b} * {b, s};'
    const mixed = verilog(`${MUX}, w, v, output [1:0] p`, body)
    expect(await offences(mixed, 'NAND only', 'at most 1 NAND gate')).toEqual([
      'it has 2 Tri-state driver parts and 1 operator such as + or ==',
      'it has 2',
    ])
  })
})

describe('the start of a latch', () => {
  it('does not go by the names of its outputs', async () => {
    const mark = await marked(latch, verilog('input D, E, output inv, out', nands('out', 'inv')))
    expect(mark.verdict).toBe('equivalent')
    expect(mark.outputs?.map(({ name }) => name)).toEqual(['Q', 'Qn'])
    expect(mark.remarks).toEqual([
      expect.stringMatching(/^model.v: .*the finer model/),
      expect.stringMatching(/^mine.v: what has no start value is taken to start so that the circuits agree/),
    ])
  })

  const stored = (when: string) =>
    verilog('input D, E, output reg Q, output Qn', `always ${when} Q <= D; assign Qn = ~Q;`)

  it('is matched for a register without one', async () => {
    expect((await marked(latch, stored('@(*) if (E)'))).verdict).toBe('equivalent')
  })

  it('is not blamed for a flip-flop, whose whole run is told', async () => {
    expect(describeDifference(await marked(latch, stored('@(posedge E)')))).toMatch(
      /^at step \d, on D = [01]+, E = [01]+: Q is \d, not \d; Qn is \d, not \d$/,
    )
  })

  it('must be one at which the loop is at rest', async () => {
    // A latch of NANDs that began with both outputs 1 would oscillate, and such runs are not compared.
    const crossed = verilog(LATCH, 'nand (s, D, E), (r, s, E), (Qn, s, Q), (Q, r, Qn);')
    expect((await marked(latch, crossed)).verdict).toBe('different')
  })

  it('stays a difference on one clock, and is blamed only if it is the cause', async () => {
    const flipFlop = (start: string, value: string) =>
      verilog('input c, d, output q', `reg q${start}; always @(posedge c) q <= ${value};`)
    const told = async (value: string) =>
      describeDifference(await marked(flipFlop(' = 0', 'd'), flipFlop('', value)))
    expect(await told('d')).toContain('For want of a start value')
    expect(await told('~d')).toContain('no start value would make the circuits agree')
  })
})

it('gives a counterexample where ports do not match, under the old status', async () => {
  const wrong = text('input D, E, output Q, Qbar', 'assign Q = D & E, Qbar = ~Q;')
  const files = [scratchFile('model.v', text(LATCH, nands('Q', 'Qn'))), scratchFile('mine.v', wrong)]
  const run = await clausework(['equiv', ...files, files[0], '--json'])
  expect(run.code).toBe(2)
  expect(run.objects()[0]).toMatchObject({
    status: 'unreadable',
    example: { pairing: [{ reference: 'Qn', submission: 'Qbar' }], trace: [{ D: 1, E: 1 }, { E: 0 }] },
  })
  expect(notesOn(await marked(latch, sourceOf('mine.v', wrong)))).toEqual([
    expect.stringMatching(/^With Qbar as Qn, they differ at step 1, on D = 1., E = 10: Q is 0, not 1/),
  ])
})

it('repairs only gates that were written', async () => {
  const repairOf = async (body: string) => (await marked(mux, verilog(MUX, body))).repair
  expect(await repairOf(`assign y = s ? b : 1'bz; assign y = a;`)).toBeUndefined()
  expect(await repairOf('assign y = s & b |\n(~s | a);')).toBe('Change OR on line 3 to AND')
})

describe('an export or a drawing', () => {
  it.each(['v', 'cwc'])('keeps a loop, as .%s', async (to) => {
    const mark = await marked(latch, await converted(latch, to), { rules: ['NAND only', 'at most 4 gates'] })
    expect(mark.verdict).toBe('equivalent')
  })

  it('keeps a wire that floats', async () => {
    const { wrong } = await marked(mux, await converted(floating, 'v'))
    expect(wrong).toEqual([{ name: 'y', given: 'Z', expected: 0 }])
  })

  it('says what another format cannot hold', async () => {
    const remarksOn = async (source) => (await ask('convert', { source, to: 'blif' }, { services })).warnings
    expect((await remarksOn(latch)).at(-1)?.message).toContain('written with a tick for each step')
    expect((await remarksOn(floating)).at(-1)?.message).toContain('written as 0 while it has no value')
    await expect(converted(floating, 'cwc')).rejects.toThrow(
      'cannot be drawn, since it has a wire that can float',
    )
  })
})
