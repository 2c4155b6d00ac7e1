import { InvalidArgumentError, Option } from 'commander'
import type { ResultOf } from '@engine/jobs/jobs'
import { isDate } from '@engine/puzzles/roster/calendar'
import { counted } from '@engine/words'
import { ask } from '../ask'
import { bullets } from '../clash-lines'
import { readSource } from '../input'
import { SEARCHING } from '../options'
import { fromOption, readPlan, type PlanOptions } from '../plans'
import { checkResultFile, resultOptions, saveResult, type ResultOptions } from '../result-file'
import { report, reportUndecided, type Subcommand } from '../subcommand'

type Repaired = ResultOf<'repair'>

export const repair: Subcommand<PlanOptions & ResultOptions> = {
  usage: 'repair <file>',
  summary: 'make a plan keep the rules, with the fewest changes',
  options: ['colours', 'format', ...SEARCHING],
  ownOptions: [
    fromOption(),
    new Option('--lock-before <date>', 'change nothing before this day').argParser(date),
    ...resultOptions(),
  ],

  async run([path], options) {
    const source = await readSource(path, options)
    await checkResultFile(source, options)
    const read = await readPlan(source, options)
    const result =
      read && (await ask('repair', { source, plan: read.plan, how: 'fewest', isWorded: true }, options))
    if (result?.status === 'unsat') {
      const { rules = [], arithmetic } = result.clash ?? {}
      const lines = ['No repair keeps all of these:', ...bullets(rules), ...(arithmetic ? [arithmetic] : [])]
      return report(options, { status: 'unsat', rules, arithmetic }, lines.join('\n'))
    }
    if (!read || !result?.solution) return reportUndecided(options)
    const { status, isCheapest, solution, changes = [] } = result
    const count = solution.values.filter(
      (value, place) => value !== (read.plan.values[place] ?? value),
    ).length
    const summary = {
      status,
      changes: count,
      optimal: status === 'optimal',
      objective: solution.objective,
      ...(solution.objective !== undefined && { cheapest: isCheapest }),
      changed: changes,
    }
    const lines = [solution.text, ...changes.map(({ text }) => `  - ${text}`), closingLine(result, count)]
    const cells = Object.fromEntries(read.names.map((name, place) => [name, solution.values[place]]))
    const exitCode = await report(options, { ...summary, solution: cells }, lines.join('\n'))
    await saveResult(source, solution.values, summary, options)
    return exitCode
  },
}

function closingLine({ status, isCheapest, solution }: Repaired, count: number): string {
  const fewest = status === 'optimal' ? 'proved fewest' : 'the fewest found before the search was stopped'
  const changes =
    count === 0 ? 'Nothing has to change.' : `${counted(count, 'cell changes', 'cells change')}, ${fewest}.`
  if (solution?.objective === undefined) return changes
  return `${changes} Objective ${solution.objective}, ${isCheapest ? 'the best' : 'the best found'} with so few changes.`
}

function date(text: string): string {
  if (isDate(text)) return text
  throw new InvalidArgumentError('Give a date such as 2027-01-04.')
}
