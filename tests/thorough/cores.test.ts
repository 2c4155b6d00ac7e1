import { pigeonhole, randomClauses } from '@engine/textbook/generators'
import { expect, it } from 'vitest'
import { dimacs, queens } from '../support/clauses'
import { clausework } from '../support/cli'
import { ruler } from '../support/ruler'

const random = (seed: number) => randomClauses({ variables: 230, clauses: 985, width: 3, seed })

it.each([
  ['solve', 'pigeonholes', pigeonhole(11)],
  ['solve', 'random clauses', random(5)],
  ['solve', 'other random clauses', random(6)],
  ['count', 'random clauses', random(6)],
])('%s gives the same answer for %s on two cores as on one', async (command, _, cnf) => {
  const run = (threads: string) => clausework([command, '-', '--threads', threads], dimacs(cnf))
  const [alone, together] = [await run('1'), await run('2')]
  expect([together.stdout, together.code]).toEqual([alone.stdout, alone.code])
})

it('counts the placements of 12 queens with three workers', async () => {
  expect((await clausework(['count', '-', '--threads', '3'], dimacs(queens(12)))).stdout).toBe('14200\n')
})

it.each([['count'], ['solve', '--all', '--race']])(
  'is undecided when a team is stopped in %s',
  async (...words) => {
    const flags = ['--threads', '2', '--timeout', '2', '--json']
    const { code, summary } = await clausework([...words, '-', ...flags], dimacs(queens(18)))
    expect([code, summary().status]).toEqual([3, 'unknown'])
  },
)

it.each([
  ['clauses', '-', dimacs(queens(10))],
  ['a MiniZinc model', 'examples/minizinc/queens.mzn', undefined],
  ['a puzzle', 'examples/puzzles/eight-queens.cwp', undefined],
])('lists the same solutions of %s in a race', async (_, path, input) => {
  const list = async (...flags: string[]) => {
    const { stdout } = await clausework(['solve', path, '--all', '--json', '--threads', '2', ...flags], input)
    return stdout.split('\n').sort()
  }
  const inOrder = await list()
  expect(inOrder.length).toBeGreaterThan(4)
  expect(await list('--race')).toEqual(inOrder)
})

it('proves the same best solution on two cores as on one, and the same objective in a race', async () => {
  const run = (...flags: string[]) =>
    clausework(['solve', '-', '--format', 'fzn', '--json', ...flags], ruler(8))
  const alone = await run('--threads', '1')
  // The shortest Golomb ruler with eight marks.
  const proved = { status: 'optimal', objective: 34, bound: 34 }
  expect(alone.summary()).toMatchObject(proved)
  expect((await run('--threads', '2')).stdout).toBe(alone.stdout)
  expect((await run('--threads', '2', '--race')).summary()).toMatchObject(proved)
})

it('gives a solution and a bound when two cores are stopped in a search for the best', async () => {
  // A busy machine needs longer for its first solution, and none proves the best.
  async function stopAfter(seconds: number) {
    const flags = ['--format', 'fzn', '--threads', '2', '--timeout', String(seconds), '--json']
    const { code, summary } = await clausework(['solve', '-', ...flags], ruler(12))
    return summary().solution ? { code, ...summary() } : stopAfter(2 * seconds)
  }
  const { code, status, objective, bound, solution } = await stopAfter(2)
  const gaps = solution.marks.flatMap((mark, i) => solution.marks.slice(0, i).map((other) => mark - other))
  expect([code, status, new Set(gaps).size, Math.max(...gaps)]).toEqual([3, 'unknown', 66, objective])
  expect(bound).toBeLessThanOrEqual(85)
})
