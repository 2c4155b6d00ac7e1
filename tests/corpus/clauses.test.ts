import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { clausework, scratchFolder } from '../support/cli'
import { corpusPath, corpusTable } from '../support/corpus'

const summary = async (...args: string[]) => (await clausework([...args, '--json'])).summary()

// The slower rows are checked by `npm run bench`.
const quick = corpusTable('cnf/solve.tsv').filter((row) => Number(row.minisat_s) <= 1)

it.each(quick)('$file is $expected, with a proof if need be', async ({ file, expected }) => {
  const [path, proof] = [corpusPath('cnf', file), join(scratchFolder(), 'proof.drat')]
  expect((await summary('solve', path, '--proof', proof)).status).toBe(expected)
  expect((await summary('check-proof', path, proof)).status).toBe(
    expected === 'unsat' ? 'verified' : 'rejected',
  )
})

it.each(corpusTable('cnf/count.tsv'))('$file has $models models', async ({ file, models }) => {
  expect((await summary('count', corpusPath('cnf', file))).count).toBe(models)
})

it.each(corpusTable('counting/counts.tsv').filter(({ file }) => !file.startsWith('latin6')))(
  '$file has $count solutions',
  async ({ file, options, count }) => {
    const args = options.split(' ').filter(Boolean)
    expect((await summary('count', corpusPath('counting', file), ...args)).count).toBe(count)
  },
)

it('reports the header of dubois100, which disagrees with its clauses', async () => {
  expect(await clausework(['solve', corpusPath('cnf/malformed/dubois100.cnf')])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('800 clauses'),
  })
})

it.each(['--binary', '--no-binary'])('accepts CaDiCaL’s proofs, written with %s', async (flag) => {
  for (const file of ['structured/add128.cnf', 'satlib/hole8.cnf', 'satlib/bf1355-075.cnf']) {
    const proof = join(scratchFolder(), 'proof')
    spawnSync('cadical', ['-q', flag, corpusPath('cnf', file), proof])
    expect((await summary('check-proof', corpusPath('cnf', file), proof)).status).toBe('verified')
  }
})

it.each(['cadical -q', 'cadical -q {}'])('takes answers from "%s"', async (solver) => {
  expect(
    (await summary('solve', 'examples/puzzles/send-more-money.cwp', '--solver', solver)).solution,
  ).toMatchObject({ S: 9, E: 5, N: 6, D: 7 })
  expect((await summary('prove', 'examples/logic/spies.logic', '--solver', solver)).status).toBe('valid')
})

it.each(corpusTable('logic/answers.tsv'))(
  '$file has $models models and is $prove',
  async ({ file, models, prove }) => {
    const path = corpusPath('logic', file)
    expect([(await summary('count', path)).count, (await summary('prove', path)).status]).toEqual([
      models,
      prove,
    ])
  },
)
