import { readFileSync } from 'node:fs'
import { readProject } from '@engine/formats/psplib-reader'
import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import { translate } from '@engine/puzzles/translate'
import { expect, it } from 'vitest'
import { corpusPath, corpusTable } from '../support/corpus'
import { ask } from '../support/jobs'
import { scoreProject } from '../support/psplib-checker'

const projects = corpusTable('projects/projects.tsv')
const fileOf = (name: string) => ({ name, content: readFileSync(corpusPath('projects', name), 'utf8') })
const named = (values) => Object.fromEntries(values.map((value, job) => [`J${job + 1}`, value]))

it.each(projects)('$file opens, and has the rules and the cost of its source', ({ file, best, proved }) => {
  const source = fileOf(file)
  const warn = ({ message }) => expect.unreachable(message)
  const { csp, guess } = translate(readProject(source, warn), { warn })
  const starts = guess!()
  expect(findViolation(csp, starts)).toBeUndefined()
  expect(scoreProject(source.content, named(starts))).toBe(objectiveOf(csp, starts))
  if (proved === 'yes') expect(objectiveOf(csp, starts)).toBeGreaterThanOrEqual(Number(best))
  expect(csp.advice!.bound).toBeLessThanOrEqual(Number(best))

  for (const job of starts.keys())
    for (const step of [-1, -3, -7]) {
      const moved = starts.with(job, starts[job] + step)
      const score = () => scoreProject(source.content, named(moved))
      if (findViolation(csp, moved)) expect(score).toThrow()
      else expect(score()).toBe(objectiveOf(csp, moved))
    }
})

it.each([
  ['j301_1.sm', 43],
  ['j302_1.sm', 38],
  ['j305_1.sm', 53],
])('%s takes %i, proved', async (name, objective) => {
  const file = fileOf(name)
  const { result } = await ask('solve', { source: { file } })
  expect(result).toMatchObject({ status: 'optimal', solution: { objective } })
  expect(scoreProject(file.content, named(result.solution!.values))).toBe(objective)
})
