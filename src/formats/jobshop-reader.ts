import { InputError, type Warn } from '../fault'
import { consecutive } from '../puzzles/form'
import { newPuzzle, type Puzzle } from '../puzzles/forms'
import { MAX_NUMBER } from '../puzzles/rules/fields'
import { MAX_TASKS } from '../puzzles/schedule/schema'
import { counted } from '../words'
import type { SourceFile } from './file'
import { accountFor } from './ledger'
import { mentionOfLine, numberIn, wordsByLine } from './word-lines'

/** OR-Library: "jobs machines", then for each job its pairs of machine and duration. A title may come first. */
export function readJobShop(file: SourceFile, warn: Warn): Puzzle {
  const lines = wordsByLine(file).filter(({ words }) => !/^[#+]/.test(words[0]))
  const start = Math.max(
    0,
    lines.findIndex(({ words }) => words.every((word) => /^\d+$/.test(word))),
  )
  accountFor(lines.slice(0, start), mentionOfLine(file), warn, (ledger) => {
    for (const line of ledger.unsettled) {
      const isTitle = /\p{L}{2}/u.test(line.words.join(' '))
      if (isTitle) ledger.use(line)
      else ledger.leaveOut(line, 'it stands before the numbers of jobs and machines')
    }
  })
  const [header, ...jobs] = lines.slice(start)
  if (header?.words.length !== 2)
    throw new InputError('expected the numbers of jobs and machines', { line: header?.line ?? 1 })
  const jobCount = numberIn(header.words[0], 1, MAX_TASKS, 'a number of jobs', header.line)
  const machineCount = numberIn(
    header.words[1],
    1,
    Math.floor(MAX_TASKS / jobCount),
    'a number of machines',
    header.line,
  )
  if (jobs.length !== jobCount)
    throw new InputError(`the header declares ${counted(jobCount, 'job')}, but the file has ${jobs.length}`, {
      line: header.line,
    })
  const tasks = jobs.flatMap(({ line, words }, job) => {
    if (words.length !== 2 * machineCount)
      throw new InputError(
        `expected ${machineCount} pairs of machine and duration, not ${counted(words.length, 'number')}`,
        { line },
      )
    return consecutive(machineCount).map((step) => ({
      name: `J${job + 1}.${step + 1}`,
      machine: `M${numberIn(words[2 * step], 0, machineCount, 'a machine', line)}`,
      duration: numberIn(words[2 * step + 1], 0, MAX_NUMBER, 'a duration', line),
      after: step > 0 ? [`J${job + 1}.${step}`] : [],
    }))
  })
  const machines = new Set(tasks.map(({ machine }) => machine))
  if (machines.has('M0') && machines.has(`M${machineCount}`))
    warn({
      file: file.name,
      line: header.line,
      message: `the header declares ${counted(machineCount, 'machine')}, but their numbers run from 0 to ${machineCount}`,
    })
  return newPuzzle('schedule', { tasks })
}
