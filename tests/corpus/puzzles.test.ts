import { existsSync } from 'node:fs'
import { writeJsonDocument } from '@engine/formats/own/json-document'
import { puzzleFormat } from '@engine/formats/own/puzzle-format'
import { newPuzzle } from '@engine/puzzles/forms'
import { expect, it } from 'vitest'
import { clausework } from '../support/cli'
import { corpusPath, corpusTable } from '../support/corpus'
import { ask } from '../support/jobs'

const summary = async (...args: string[]) => (await clausework([...args, '--json'])).summary()

it.each(corpusTable('graphs/graphs.tsv'))('$file needs $chromatic colours', async ({ file, chromatic }) => {
  expect(await summary('solve', corpusPath('graphs', file))).toMatchObject({
    status: 'optimal',
    objective: Number(chromatic),
  })
})

// The 10×10 shops are checked by `npm run bench`.
it.each(corpusTable('jobshop/jobshop.tsv').filter((row) => row.machines !== '10'))(
  '$file takes $optimum',
  async ({ file, optimum }) => {
    expect(await summary('solve', corpusPath('jobshop', file), '--format', 'jobshop')).toMatchObject({
      status: 'optimal',
      objective: Number(optimum),
    })
  },
)

it('counts every sudoku', async () => {
  for (const { puzzle, solutions } of corpusTable('sudoku/sudoku.tsv')) {
    expect(
      (await ask('count', { source: { file: { name: 'a.sdk', content: puzzle } } })).result.count,
      puzzle,
    ).toBe(solutions)
  }
})

const IN_THE_GENERAL_FORM = {
  'a-le-b.mzn': {
    variables: [{ name: 'A, B', values: '0..2' }],
    rules: [{ id: 'r', kind: 'compare', left: 'A', relation: 'at most', right: 'B' }],
  },
  'rooks.mzn': {
    variables: [{ name: 'a, b, c', values: '1..3' }],
    rules: [{ id: 'r', kind: 'different', terms: 'a, b, c' }],
  },
}

it.each(corpusTable('encodings/sizes.tsv'))(
  '$file under $encoding has $clauses clauses, as a model and as a form',
  async ({ file, encoding, variables, clauses, solutions }) => {
    const path = corpusPath('encodings', file)
    const { stdout } = await clausework(['encode', path, '--encoding', encoding])
    expect(stdout).toContain(`p cnf ${variables} ${clauses}\n`)
    const source = {
      file: {
        name: 'a.cwp',
        content: writeJsonDocument(puzzleFormat, newPuzzle('general', IN_THE_GENERAL_FORM[file])),
      },
      encoding,
    }
    expect((await ask('encode', { source })).events.join('')).toBe(stdout)
    expect([
      (await summary('count', path, '--encoding', encoding)).count,
      (await ask('count', { source })).result.count,
    ]).toEqual([solutions, solutions])
  },
)

// The models are other people's. MINIZINC_MODELS names a folder that holds them as OWNER/REPOSITORY/PATH.
const models = process.env.MINIZINC_MODELS ?? ''

it.runIf(existsSync(models)).each(corpusTable('minizinc/models.tsv'))(
  '$model has the $kind $expected',
  async ({ repo, model, data, kind, expected }) => {
    const files = [model, data].filter((path) => path !== '-').map((path) => `${models}/${repo}/${path}`)
    const wanted = kind === 'count' ? { count: expected } : { status: 'optimal', objective: Number(expected) }
    expect(await summary(kind === 'count' ? 'count' : 'solve', ...files, '--timeout', '30')).toMatchObject(
      wanted,
    )
  },
)
