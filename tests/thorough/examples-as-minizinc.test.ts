import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import catalogue from '@examples/catalogue.json'
import { expect, it, vi } from 'vitest'
import { ask, askWithCompiler } from '../support/jobs'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

const run = (job, content) => askWithCompiler(job, { source: { file: { name: 'm.mzn', content } } })

it.each(catalogue.filter(({ path }) => path.endsWith('.cwp')))(
  '$path gives the same answer as MiniZinc',
  async ({ path, expect: wanted }) => {
    const file = { name: path, content: readFileSync(`examples/${path}`) }
    const model = (await ask('convert', { source: { file }, to: 'mzn' })).result.content
    if (wanted.status) {
      const { status, solution } = (await run('solve', model)).result
      expect(status).toBe(wanted.status)
      if ('objective' in wanted) expect(solution.objective).toBe(wanted.objective)
    }
    // With "the fewest colours" only the best colourings count, which MiniZinc cannot say.
    if (wanted.count && !('objective' in wanted))
      expect((await run('count', model)).result.count).toBe(wanted.count)
  },
)
