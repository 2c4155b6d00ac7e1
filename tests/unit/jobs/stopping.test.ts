// Every job is stopped at its first poll, then at its second, and so on. It may say "undecided", or the truth.
import { readFileSync } from 'node:fs'
import { Stopped } from '@engine/fault'
import type { JobContext } from '@engine/jobs/protocol/job'
import { jobs } from '@engine/jobs/jobs'
import { pigeonhole } from '@engine/textbook/generators'
import { afterEach, expect, it, vi } from 'vitest'
import { dimacs, queens } from '../../support/clauses'
import { ask } from '../../support/jobs'

/** Every poll is tried up to here, and ever larger steps are taken beyond. */
const EVERY_POLL_UNTIL = 24

const typed = (name: string, content: string) => ({ file: { name, content } })
const stored = (path: string) => typed(path, readFileSync(path, 'utf8'))
const puzzle = (name: string) => stored(`examples/puzzles/${name}.cwp`)
const holes = typed('holes.cnf', dimacs(pigeonhole(5)))
const sevenQueens = typed('queens.cnf', dimacs(queens(7)))
const fiveQueens = typed('queens.cnf', dimacs(queens(5)))
const fiveCycle = typed('cycle.col', 'p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n')
const jobShop = { ...typed('shop', '3 3\n0 3 1 2 2 2\n0 2 2 1 1 4\n1 4 2 3 0 1\n'), format: 'jobshop' }
const verilog = (ports: string, body: string) => typed('m.v', `module m(${ports}); ${body} endmodule`)
const sum = (value: string) =>
  verilog('input [7:0] a, input [7:0] b, input [7:0] c, output [7:0] y', `assign y = ${value};`)
/** Its output is first 1 in frame `at`. */
const counter = (at: number) =>
  verilog(
    'input clk, input en, output y',
    `reg [3:0] n = 0; always @(posedge clk) n <= n + en; assign y = n == ${at};`,
  )

interface Scenario {
  job: string
  input: object
  /** What the job claims to know for certain; undefined if it is undecided. */
  claim(result, events): unknown
  /** Worked out without the job. */
  truth: unknown
  team?: boolean
}

const status = ({ status }) => (status === 'unknown' ? undefined : status)
const best = ({ status, solution }) => (status === 'unknown' ? undefined : [status, solution?.objective])
const listed = ({ complete }, events) => (complete ? events.length : undefined)
const counted =
  (total: number) =>
  ({ count, isExact }) =>
    isExact || Number(count) > total ? Number(count) : undefined

const scenarios: Record<string, Scenario> = {
  'refuting clauses': { job: 'solve', input: { source: holes }, claim: status, truth: 'unsat' },
  'refuting with a proof': {
    job: 'solve',
    input: { source: holes, proof: true },
    claim: status,
    truth: 'unsat',
  },
  'finding a model': { job: 'solve', input: { source: sevenQueens }, claim: status, truth: 'sat' },
  'finding a model as a team': {
    job: 'solve',
    input: { source: sevenQueens },
    claim: status,
    truth: 'sat',
    team: true,
  },
  'the fewest colours': { job: 'solve', input: { source: fiveCycle }, claim: best, truth: ['optimal', 3] },
  'the shortest schedule': { job: 'solve', input: { source: jobShop }, claim: best, truth: ['optimal', 11] },
  'a series as MiniZinc prints it': {
    job: 'series',
    input: {
      source: typed(
        'a.fzn',
        'var 1..9: x :: output_var;\nvar 1..9: y :: output_var;\nconstraint int_lt(x, y);\nsolve satisfy;\n',
      ),
      showsSteps: true,
    },
    claim: ({ ending }, texts) => (ending === 'complete' ? texts.length : undefined),
    truth: 36,
  },
  listing: { job: 'enumerate', input: { source: sevenQueens }, claim: listed, truth: 40 },
  'listing by whole clauses': {
    job: 'enumerate',
    input: { source: sevenQueens, textbook: true },
    claim: listed,
    truth: 40,
  },
  'listing as a team': {
    job: 'enumerate',
    input: { source: sevenQueens },
    claim: listed,
    truth: 40,
    team: true,
  },
  counting: { job: 'count', input: { source: sevenQueens }, claim: counted(40), truth: 40 },
  'counting as a team': {
    job: 'count',
    input: { source: sevenQueens },
    claim: counted(40),
    truth: 40,
    team: true,
  },
  'counting the best colourings': {
    job: 'count',
    input: { source: fiveCycle },
    claim: counted(30),
    truth: 30,
  },
  drawing: {
    job: 'draw',
    input: { source: sevenQueens, seed: 1, howMany: 3 },
    claim: ({ complete }, drawn) => (complete ? drawn.map(({ among }) => among) : undefined),
    truth: ['40', '40', '40'],
  },
  'counting shares': {
    job: 'shares',
    input: { source: fiveQueens },
    claim: ({ shares }) => shares && [shares.total, shares.cells[0].counts[1].count],
    truth: ['10', '2'],
  },
  'finding patterns': {
    job: 'patterns',
    input: { source: typed('a.logic', 'a | b ^ c | d & e'), limit: 99 },
    claim: ({ complete }, found) => (complete ? found.reduce((sum, { size }) => sum + +size, 0) : undefined),
    truth: 26,
  },
  'listing far apart': { job: 'apart', input: { source: fiveQueens, limit: 99 }, claim: listed, truth: 10 },
  'listing by cost': { job: 'rank', input: { source: fiveCycle, limit: 99 }, claim: listed, truth: 30 },
  'writing all': {
    job: 'writeAll',
    input: { source: sevenQueens, to: 'json' },
    claim: ({ complete }, pieces) => (complete ? JSON.parse(pieces.join('')).length : undefined),
    truth: 40,
  },
  encoding: {
    job: 'encode',
    input: { source: holes },
    claim: ({ complete }, pieces) => (complete ? pieces.join('').match(/ 0\n/g).length : undefined),
    truth: 6 + 5 * 15,
  },
  'comparing equal circuits': {
    job: 'compare',
    input: { source: sum('(a + b) + c'), other: sum('a + (b + c)') },
    claim: status,
    truth: 'equivalent',
  },
  'comparing circuits that differ on one input': {
    job: 'compare',
    input: {
      source: sum('(a + b) + c'),
      other: sum('a + (b + c) + (a == 77 & b == 130 & c == 201)'),
      inDetail: true,
    },
    claim: ({ status, outputs }) =>
      [status, ...outputs.map((output) => output.status)].find((one) => one !== 'unknown'),
    truth: 'different',
  },
  'comparing counters': {
    job: 'compare',
    input: { source: counter(9), other: counter(10), bound: 12 },
    claim: (result) => status(result) && [result.status, result.trace?.frames.length],
    truth: ['different', 10],
  },
  'looking for a bad state': {
    job: 'bounded',
    input: { source: counter(9), bound: 12 },
    claim: (result) => status(result) && [result.status, result.trace?.frames.length],
    truth: ['unsafe', 10],
  },
  'comparing counters for ever': {
    job: 'compare',
    input: { source: counter(9), other: counter(9) },
    claim: (result) => status(result) && [result.status, result.upToFrame],
    truth: ['equivalent', undefined],
  },
  'looking for a bad state with no bound': {
    job: 'bounded',
    input: { source: counter(13) },
    claim: (result) => status(result) && [result.status, result.trace?.frames.length],
    truth: ['unsafe', 14],
  },
  'certifying a sweep': {
    job: 'certify',
    input: { source: stored('examples/circuits/full-adder.cwc') },
    claim: ({ verdict }) => status(verdict),
    truth: 'verified',
  },
  minimising: {
    job: 'minimise',
    input: { source: typed('cycle.logic', 'm(0,1,2,5,6,7)'), limit: 9 },
    claim: ({ outputs: [{ sum }] }) =>
      sum.isEveryCover ? sum.covers.map(({ length }) => length) : undefined,
    truth: [3, 3],
  },
  minimising: {
    job: 'minimise',
    input: { source: typed('cycle.logic', 'm(0,1,2,5,6,7)'), limit: 9 },
    claim: ({ outputs: [{ sum }] }) =>
      sum.isEveryCover ? sum.covers.map(({ length }) => length) : undefined,
    truth: [3, 3],
  },
  tabling: {
    job: 'table',
    input: { source: verilog('input [11:0] a, output y', 'assign y = a == 5;') },
    claim: ({ complete }, pieces) => (complete ? pieces.join('').trim().split('\n').length : undefined),
    truth: 4097,
  },
  'finding the smallest circuit': {
    job: 'synthesise',
    input: { source: typed('a.logic', 'a ^ b'), kinds: ['nand'] },
    claim: ({ circuit, atLeast }) => (atLeast >= Math.min(4, circuit.gates.length) ? atLeast : undefined),
    truth: 4,
  },
  'listing the states': {
    job: 'states',
    input: { source: counter(9) },
    claim: ({ states }) => states.length,
    truth: 16,
  },
  'finding the bug': {
    job: 'findBug',
    input: { source: stored('examples/circuits/buggy-alu.cwc'), suspect: 'Submitted' },
    claim: ({ complete, repairs }) => (complete ? repairs.length > 0 : undefined),
    truth: true,
  },
  'searching for a pairing': {
    job: 'mark',
    input: {
      reference: sum('a - b + c'),
      submission: verilog(
        'input [7:0] p, input [7:0] q, input [7:0] r, output [7:0] y',
        'assign y = q - p + r;',
      ),
    },
    claim: ({ verdict }) => (verdict === 'unknown' ? undefined : verdict),
    truth: 'equivalent',
  },
  'explaining clauses': {
    job: 'explain',
    input: { source: typed('a.logic', 'p | q\nr | p\n!p | q\np | !q\n!r | s\n!p | !q\n') },
    claim: (result) => (result.status === 'sat' || result.isMinimal ? result.rules.length : undefined),
    truth: 4,
  },
  'explaining a puzzle': {
    job: 'explain',
    input: { source: { ...fiveCycle, colours: 2 } },
    claim: (result) => (result.status === 'sat' || result.isMinimal ? result.rules.length : undefined),
    truth: 5,
  },
  'repairing a plan': {
    job: 'repair',
    input: { source: fiveCycle, plan: { values: [1, 1, 1, 1, 1], isLocked: [] }, how: 'fewest' },
    claim: ({ status, solution }) =>
      status === 'unknown' ? undefined : (solution?.values.filter((colour) => colour !== 1).length ?? status),
    truth: 3,
  },
  'looking for a short': {
    job: 'hazards',
    input: { source: stored('tests/fixtures/timing/tristate.circ') },
    claim: status,
    truth: 'safe',
  },
  'finding what is open': {
    job: 'possible',
    input: { source: puzzle('magic-square') },
    claim: ({ open }) => open?.map(({ values }) => values.length),
    truth: [4, 4, 4, 4, 1, 4, 4, 4, 4],
  },
  'comparing encodings': {
    job: 'compareEncodings',
    input: { source: puzzle('three-rooks'), secondsEach: 60 },
    claim: (_, trials) => (trials.filter(({ problem }) => !problem).length === 6 ? 6 : undefined),
    truth: 6,
  },
  ...Object.fromEntries(
    ['naive', 'dpll', 'dp', 'cdcl'].map((algorithm) => [
      `tracing ${algorithm}`,
      {
        job: 'trace',
        input: { source: typed('q.cnf', dimacs(pigeonhole(2))), algorithm },
        claim: status,
        truth: 'unsat',
      },
    ]),
  ),
  experimenting: {
    job: 'experiment',
    input: { family: 'random', points: [{ size: 20, ratio: 1 }], width: 3, samples: 4, seed: 1 },
    claim: (_, [point]) => point?.satisfiableShare,
    truth: 1,
  },
  certifying: {
    job: 'certify',
    input: { source: holes },
    claim: ({ verdict }) => status(verdict),
    truth: 'verified',
  },
  'checking a false proof': {
    job: 'checkProof',
    input: {
      source: typed('a.cnf', 'p cnf 2 3\n1 2 0\n-1 2 0\n1 -2 0\n'),
      proof: { name: 'a.drat', content: '2 0\n1 0\n0\n' },
    },
    claim: status,
    truth: 'rejected',
  },
}

/** Each reading of the clock is 20 ms later, so that help is soon called, and the helpers share the test's thread. */
function asTeam(shouldStop: () => boolean): Partial<JobContext<unknown>> {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 20))
  const delegate = (name, input, onEvents) => ({
    result: ask(name, input, { shouldStop }).then(({ result, events }) => (onEvents?.(events), result)),
    stop() {},
  })
  return { threads: 3, race: true, delegate }
}

afterEach(() => void vi.restoreAllMocks())

it.each(Object.entries(scenarios))('%s is never wrong, wherever it is stopped', async (_, scenario) => {
  const { job, input, claim, truth, team } = scenario
  let undecided = 0
  for (let allowed = 0; ; allowed += 1 + Math.floor(Math.max(0, allowed - EVERY_POLL_UNTIL) / 3)) {
    let polls = 0
    const shouldStop = () => ++polls > allowed
    const claimed = await ask(job, input, { shouldStop, ...(team && asTeam(shouldStop)) }).then(
      ({ result, events }) => claim(result, events),
      (error) => (error instanceof Stopped ? undefined : Promise.reject(error)),
    )
    if (claimed === undefined && polls > allowed) undecided++
    else expect(claimed, `stopped after ${allowed} polls`).toEqual(truth)
    if (polls <= allowed) break
  }
  expect(undecided).toBeGreaterThan(0)
})

it('has a scenario for every job that searches', () => {
  const covered = new Set(Object.values(scenarios).map(({ job }) => job))
  const helpers = ['assistSolving', 'assistOptimising', 'assistCounting', 'assistListing']
  const withoutVerdict = [
    'transform',
    'parameters',
    'ports',
    'circuitNames',
    'cells',
    'clauses',
    'convert',
    'unpack',
    'handOut',
    'readPlan',
    'tabulate',
  ]
  const withoutSearch = ['check', 'trials']
  expect(
    Object.keys(jobs)
      .filter((job) => !covered.has(job))
      .sort(),
  ).toEqual([...helpers, ...withoutVerdict, ...withoutSearch].sort())
})
