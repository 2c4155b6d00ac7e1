import { expect, it } from 'vitest'
import { clausework, scratchFile } from '../support/cli'
import { XZ_CLAUSES } from '../support/xz'

it('reads xz from a file and from standard input', async () => {
  expect((await clausework(['count', scratchFile('a.cnf.xz', XZ_CLAUSES)])).stdout).toBe('4\n')
  expect((await clausework(['count', '-'], XZ_CLAUSES)).stdout).toBe('4\n')
})

it('names the way past a wrong header', async () => {
  const text = 'p cnf 3 5\n1 2 0\n-1 3 0\n'
  expect(await clausework(['count', '-'], text)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--ignore-header'),
  })
  expect((await clausework(['count', '-', '--ignore-header'], text)).stdout).toBe('4\n')
})

it('answers MaxSAT in the lines of the MaxSAT Evaluation', async () => {
  const answer = await clausework(['solve', '-'], 'h 1 2 0\n3 -1 0\n2 -2 0\n')
  expect(answer).toMatchObject({ code: 0, stdout: 'o 2\ns OPTIMUM FOUND\nv 01\n' })
})
