import { join } from 'node:path'
import { expect, it } from 'vitest'
import { clausework, scratchFolder } from '../support/cli'

const ADDER = 'examples/circuits/full-adder.cwc'

it('synthesise -o writes a circuit that is equivalent to the one read', async () => {
  const path = join(scratchFolder(), 'smallest.cwc')
  const { code, summary } = await clausework([
    'synthesise',
    ADDER,
    '--gates',
    'XOR,and',
    '-o',
    path,
    '--json',
  ])
  expect([code, summary()]).toMatchObject([0, { status: 'optimal', objective: 5, bound: 5 }])
  expect((await clausework(['equiv', ADDER, path, '--json'])).summary().status).toBe('equivalent')
})
