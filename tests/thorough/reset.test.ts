// A class hands in counters that rely on their reset. They need Yosys, which runs from the build.
import { resolve } from 'node:path'
import { describeDifference, notesOn, underLikeliestPairing } from '@engine/problems/marking/mark'
import { afterAll, expect, it, vi } from 'vitest'
import { createServices } from '../../main/pool/services'
import { sourceOf } from '../support/circuit-answers'
import { clausework, scratchFile } from '../support/cli'
import { ask } from '../support/jobs'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

const services = createServices(undefined)
afterAll(services.close)

const counter = ({ edge = 'posedge clk', reset = 'rst', last = 2, start = '' } = {}) =>
  `module m(input clk, rst, en, output reg [1:0] q ${start});
   always @(${edge}) if (${reset}) q <= 0; else if (en) q <= q == ${last} ? 0 : q + 1; endmodule`
const ring = (reset = 'r <= 1') =>
  `module m(input clock, go, init, output [1:0] count); reg [2:0] r; assign count = r[2:1];
   always @(posedge clock) if (init) ${reset}; else if (go) r <= {r[1:0], r[2]}; endmodule`

async function marked(reference: string, submission: string, options: object = {}) {
  const files = { reference: sourceOf('model.v', reference), submission: sourceOf('mine.v', submission) }
  const { result, warnings } = await ask(
    'mark',
    { ...files, start: 'auto', detail: 'always', ...options },
    { services },
  )
  return { ...result, warnings, steps: result.comparison?.trace?.frames.length }
}

it.each(['', '= 0'])('pairs and proves another encoding, with the start value "%s"', async (start) => {
  expect(await marked(counter({ start }), ring())).toMatchObject({
    verdict: 'equivalent',
    start: { input: 'rst', level: 1 },
    warnings: [],
  })
})

it('finds the level, and a reset of any name, by what they do', async () => {
  const low = counter({ reset: '!rst' })
  expect((await marked(low, low)).start).toMatchObject({ input: 'rst', level: 0 })
  expect((await marked(ring(), counter())).start).toMatchObject({ input: 'init', level: 1 })
})

it('tells the fault, and not the start', async () => {
  const mark = await marked(counter(), counter({ last: 3 }))
  expect(describeDifference(mark)).toMatch(
    /^at step 4, counting the reset as step 0, on rst = 1000., en = .111.: q is 3, not 0$/,
  )
})

it('names a reset of the wrong kind, and calls the rest right only if it is', async () => {
  const noteOn = async (options: object) => notesOn(await marked(counter(), counter(options)))[0]
  expect(await noteOn({ reset: '!rst' })).toMatch(/^It is right but for its reset: rst is active low/)
  expect(await noteOn({ reset: '!rst', last: 3 })).toMatch(/^Its reset rst is active low/)
  expect(await noteOn({ edge: 'posedge clk, posedge rst' })).toMatch(/^Its reset is asynchronous/)
})

it('shows a fault behind renamed ports with reset as reset, and with the registers', async () => {
  const mark = underLikeliestPairing(await marked(counter({ last: 3 }), ring()))
  expect(mark.verdict).toBe('different')
  expect(notesOn(mark)[0]).toContain('go as en, init as rst')
  expect(mark.comparison?.registers).toMatchObject([{ name: 'r', side: 1, width: 3 }])
})

it('fails a register that is not reset', async () => {
  expect((await marked(counter(), ring('r[1:0] <= 1'))).verdict).toBe('ports do not match')
  const mark = await marked(counter(), counter({ reset: 'rst && en' }), { bound: 0 })
  expect(describeDifference(mark)).toMatch(/^at step 1, .*the reset does not always set$/)
})

it('pulses the clock in the finer model, and looks for no lucky start', async () => {
  const falling = counter({ edge: 'negedge clk' })
  expect(await marked(falling, falling)).toMatchObject({ verdict: 'equivalent', start: { input: 'rst' } })
  expect((await marked(counter(), falling)).verdict).toBe('different')
  const never = counter({ edge: 'negedge clk', reset: '0' })
  expect((await marked(falling, never, { assumption: '!rst' })).steps).toBe(3)
})

it('still compares under an assumption that forbids the reset', async () => {
  expect((await marked(counter(), counter({ last: 3 }), { assumption: '!rst' })).steps).toBe(5)
})

it('leaves circuits that have start values as they are', async () => {
  const mark = await marked(counter({ start: '= 0' }), counter({ start: '= 1' }))
  expect([mark.start, mark.steps]).toEqual([undefined, 1])
})

it('is asked for on the command line, whose plain verdict names the flag', async () => {
  const files = [scratchFile('model.v', counter({ start: '= 0' })), scratchFile('mine.v', counter())]
  const equiv = (...flags: string[]) => clausework(['equiv', ...files, ...flags])
  const plain = await equiv()
  expect([plain.code, plain.stdout + plain.stderr]).toEqual([1, expect.stringContaining('--start reset')])
  expect(await equiv('--start', 'reset')).toMatchObject({ code: 0, stdout: expect.stringContaining('rst=1') })
  expect((await equiv('--start', 'zero')).code).toBe(0)
  expect(await equiv('--reset', 'en')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"en" is no'),
  })
})
