// The search for the best and its assistant, in one thread: the assistant's notice is up as soon as it is called.
import { newNoticeboard, post, watch } from '@engine/jobs/team/noticeboard'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { plainStyle, progressLine } from '../../../main/cli/solve-styles'
import { ask } from '../../support/jobs'

const WEIGHTS = [5, 7, 4, 9, 6, 8, 5, 7, 4, 9]
const WORTHS = [8, 11, 6, 15, 9, 13, 8, 11, 6, 15]
const ROOM = 31
const total = (factors: number[], picks) => factors.reduce((sum, factor, i) => sum + factor * picks[i], 0)
const packings = Array.from({ length: 1024 }, (_, bits) => WEIGHTS.map((_, i) => (bits >> i) & 1)).filter(
  (picks) => total(WEIGHTS, picks) <= ROOM,
)
const most = Math.max(...packings.map((picks) => total(WORTHS, picks)))
const optima = packings.filter((picks) => total(WORTHS, picks) === most)

afterEach(() => void vi.restoreAllMocks())

describe.each([
  ['maximize', 1],
  ['minimize', -1],
])('to %s', (direction, factor) => {
  const names = WEIGHTS.map((_, i) => `x${i}`)
  const sourceWith = (room: number) => ({
    file: {
      name: 'sack.fzn',
      content: `${names.map((name) => `var 0..1: ${name} :: output_var;`).join('\n')} var -200..200: worth;
        constraint int_lin_le([${WEIGHTS}], [${names}], ${room});
        constraint int_lin_eq([${WORTHS}, ${-factor}], [${names}, worth], 0);
        solve ${direction} worth;`,
    },
  })
  const source = sourceWith(ROOM)
  const optimum = factor * most
  const noticeOf = (picks) => ({ bound: -most, cost: -most, best: [...picks, optimum] })

  /** Each reading of the clock is a second later, so that help is called at once. */
  function solveWith(notice, overrides = {}) {
    let now = 0
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000))
    const delegate = (_, { board }) => (post(board, notice), { result: Promise.resolve(), stop() {} })
    return ask('solve', { source }, { threads: 2, delegate, ...overrides })
  }
  const stopAfter = (polls: number) => ({ shouldStop: () => polls-- <= 0 })

  it('the assistant posts the optimum, or that there is none', async () => {
    const assist = async (room: number) => {
      const board = newNoticeboard(names.length + 1)
      await ask('assistOptimising', { source: sourceWith(room), seed: 2, deadline: Infinity, board })
      return watch(board)()
    }
    expect(optima.map(noticeOf)).toContainEqual(await assist(ROOM))
    expect(await assist(-1)).toMatchObject({ bound: Infinity, cost: Infinity })
  })

  it('its bound shortens the search, and leaves the solution as it is', async () => {
    const alone = (await ask('solve', { source })).result
    expect(alone).toMatchObject({ status: 'optimal', bound: optimum, solution: { objective: optimum } })
    const other = optima.find((picks) => String(picks) !== String(alone.solution!.values))
    const { result } = await solveWith(noticeOf(other))
    expect(result).toMatchObject({ status: 'optimal', bound: optimum })
    expect(result.solution!.values).toEqual(alone.solution!.values)
    expect(result.statistics.propagations).toBeLessThan(alone.statistics.propagations)
  })

  it.each([
    ['at a stop', () => stopAfter(1)],
    ['in a race', () => ({ race: true })],
  ])('its solution is taken %s', async (_, overrides) => {
    for (const picks of optima.slice(0, 2)) {
      const { result } = await solveWith(noticeOf(picks), overrides())
      expect(result).toMatchObject({ status: 'optimal', solution: { values: picks, objective: optimum } })
    }
  })

  it('but not without the evaluator', async () => {
    await expect(solveWith(noticeOf(WEIGHTS.map(() => 1)), stopAfter(1))).rejects.toThrow('failed its check')
  })

  it('the solutions that are sent improve, and no bound passes the optimum', async () => {
    const { events } = await solveWith({ bound: -most - 3, cost: Infinity, best: [] })
    const worths = events.flatMap(({ better }) => (better ? factor * better.objective : []))
    expect(worths.length).toBeGreaterThan(1)
    expect(worths).toEqual([...new Set(worths)].sort((a, b) => a - b))
    expect(events[0].bound).toBe(factor * (most + 3))
    expect(events.filter(({ bound }) => !(factor * bound >= most))).toEqual([])
  })
})

it.each([
  [58, 'Bound 58: the best is at most 27 lower.', 'Best so far: 85, bound 58, gap 27'],
  [90, 'Bound 90: the best is at most 5 higher.', 'Best so far: 85, bound 90, gap 5'],
])('the command line words a bound of %i', (bound, lastLine, progress) => {
  const verdict = { status: 'unknown' as const, solution: { values: [], text: '', objective: 85 }, bound }
  expect(plainStyle.verdict(verdict).trimEnd().split('\n').at(-1)).toBe(lastLine)
  expect(progressLine(verdict)).toBe(progress)
})
