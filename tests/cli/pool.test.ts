import { resolve } from 'node:path'
import { once } from 'node:events'
import { writeDimacs } from '@engine/formats/dimacs-writer'
import { pigeonhole } from '@engine/textbook/generators'
import { expect, it, vi } from 'vitest'
import { WorkerPool } from '../../main/pool/pool'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

it('fails the job of a worker that is killed, and replaces the worker', async () => {
  const pool = new WorkerPool(1)
  const solve = (holes: number) =>
    pool.run(
      {
        name: 'solve',
        input: { source: { file: { name: 'a.cnf', content: [...writeDimacs(pigeonhole(holes))].join('') } } },
      },
      () => {},
    ).outcome
  const spawned = once(process, 'worker')
  const [doomed, next] = [solve(14), solve(3)]
  const [worker] = await spawned
  await once(worker, 'online')
  await worker.terminate()
  expect(await doomed).toMatchObject({ state: 'failed' })
  expect(await next).toMatchObject({ state: 'done', result: { status: 'unsat' } })
  await pool.close()
})
