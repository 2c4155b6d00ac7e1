import { resolve } from 'node:path'
import { once } from 'node:events'
import { pigeonhole } from '@engine/textbook/generators'
import { expect, it, vi } from 'vitest'
import { WorkerPool } from '../../main/pool/pool'
import { WindowJobs } from '../../main/window-jobs'
import { dimacs } from '../support/clauses'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

it('fails the job of a worker that is killed, and replaces the worker', async () => {
  const pool = new WorkerPool(1)
  const solve = (holes: number) =>
    pool.run(
      {
        name: 'solve',
        input: { source: { file: { name: 'a.cnf', content: dimacs(pigeonhole(holes)) } } },
      },
      () => {},
    ).outcome
  const spawned = once(process, 'worker')
  const [doomed, next] = [solve(20), solve(3)]
  const [worker] = await spawned
  await once(worker, 'online')
  await worker.terminate()
  expect(await doomed).toMatchObject({ state: 'failed' })
  expect(await next).toMatchObject({ state: 'done', result: { status: 'unsat' } })
  await pool.close()
})

it.each([
  ['toString', {}, /^there is no job called "toString"$/],
  ['assistSolving', {}, /^there is no job called "assistSolving"$/],
  ['solve', { source: { file: { name: 3, content: '' } } }, /^solve\.source\.file\.name: /],
  ['enumerate', { source: { file: { name: 'a.cnf', content: '' } }, limit: 0 }, /^enumerate\.limit: /],
])('refuses a flawed request for %s from a window', (name, input, message) => {
  const reports = []
  new WindowJobs(new WorkerPool(1), (report) => reports.push(report)).handle({
    type: 'start',
    id: 7,
    request: { name, input },
  })
  expect(reports).toEqual([
    { type: 'end', id: 7, outcome: { state: 'refused', fault: { message: expect.stringMatching(message) } } },
  ])
})

it('keeps a background job from the workers and the solver that the user has asked for', async () => {
  const pool = Object.assign(new WorkerPool(1), { solverCommand: 'no-such-solver' })
  const ends = new Map()
  const jobs = new WindowJobs(pool, (report) => report.type === 'end' && ends.set(report.id, report.outcome))
  const start = (id: number, name: string, holes: number, isBackground: boolean) => {
    const input = { source: { file: { name: 'a.cnf', content: dimacs(pigeonhole(holes)) } } }
    jobs.handle({ type: 'start', id, isBackground, request: { name, input } })
  }
  start(1, 'solve', 3, true)
  start(2, 'solve', 20, true)
  start(3, 'count', 3, false)
  await expect.poll(() => [...ends.keys()].sort(), { timeout: 60_000 }).toEqual([1, 3])
  expect(ends.get(1)).toMatchObject({ result: { status: 'unsat' } })
  jobs.abandon()
  await pool.close()
})
