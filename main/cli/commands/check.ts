import type { Breach } from '@engine/problems/plans/check'
import { counted, listedBriefly } from '@engine/words'
import { ask } from '../ask'
import { readSource } from '../input'
import { fromOption, readPlan, type PlanOptions } from '../plans'
import { givenUpLines } from '../solve-styles'
import { report, reportUndecided, type Subcommand } from '../subcommand'

export const check: Subcommand<PlanOptions> = {
  usage: 'check <file>',
  summary: 'list the rules that a plan breaks, and give its cost',
  options: ['colours', 'format', 'timeout', 'threads', 'json'],
  ownOptions: [fromOption()],

  async run([path], options) {
    const source = await readSource(path, options)
    const read = await readPlan(source, options)
    const findings = read && (await ask('check', { source, values: read.plan.values }, options))
    if (!read || !findings) return reportUndecided(options)
    const { objective, givenUp } = findings
    const broken = [
      ...findings.broken,
      ...emptiness(read.names.filter((_, place) => read.plan.values[place] === null)),
    ]
    const lines = [
      broken.length === 0
        ? 'The plan keeps every rule.\n'
        : `The plan is broken in ${counted(broken.length, 'place')}:\n`,
      ...broken.map(({ label, finding }) => `  - ${label}${finding ? ` (${finding})` : ''}\n`),
      givenUpLines(findings),
      objective === undefined ? '' : `Objective ${objective}.\n`,
    ]
    const status = broken.length === 0 ? 'kept' : 'broken'
    return report(
      options,
      { status, broken, objective, ...(givenUp.length > 0 && { givenUp }) },
      lines.join('').trimEnd(),
    )
  },
}

const emptiness = (cells: string[]): Breach[] =>
  cells.length === 0 ? [] : [{ label: `Nothing is given for ${listedBriefly(cells)}`, cells }]
