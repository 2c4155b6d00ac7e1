import { Option } from 'commander'
import type { InputOf } from '@engine/jobs/jobs'
import { ask } from '../ask'
import { readSource } from '../input'
import { READING, SEARCHING } from '../options'
import { print } from '../output'
import { report, reportUndecided, type Subcommand } from '../subcommand'

type TraceOptions = Pick<InputOf<'trace'>, 'algorithm' | 'branching' | 'without'> & { decide?: string[] }

const commaList = (text: string): string[] => text.split(',').map((word) => word.trim())

export const trace: Subcommand<TraceOptions> = {
  usage: 'trace <file> [data...]',
  summary: 'print the steps of a textbook algorithm',
  options: [...READING, ...SEARCHING],
  ownOptions: [
    new Option('--algorithm <name>', 'which algorithm')
      .choices(['naive', 'dpll', 'dp', 'two-sat', 'horn', 'cdcl'])
      .default('dpll'),
    new Option('--branching <rule>', 'how to decide (default: in-order)').choices([
      'in-order',
      'dlis',
      'jeroslow-wang',
      'vsids',
    ]),
    new Option('--decide <literals>', 'the first decisions, as in x1,-x3').argParser(commaList),
    new Option('--without <rules>', "DPLL's rules to switch off: tautology, unit, pure").argParser(commaList),
  ],

  async run([path, ...dataPaths], options) {
    const { algorithm, branching, without, decide: decisions, json } = options
    const source = await readSource(path, options, dataPaths)
    let step = 0
    const result = await ask(
      'trace',
      { source, algorithm, branching, without, decisions },
      options,
      (steps) =>
        print(
          steps
            .map(
              ({ kind, text }) =>
                `${json ? JSON.stringify({ step: ++step, kind, text }) : `${++step}. ${text}`}\n`,
            )
            .join(''),
        ),
    )
    if (!result || result.status === 'unknown') return reportUndecided(options)
    const values = Object.entries(result.solution ?? {}).map(
      ([name, value]) => `${name}=${typeof value === 'boolean' ? Number(value) : value}`,
    )
    const answer = result.status === 'sat' ? `Model: ${values.join(' ')}` : 'No model.'
    const meaning = `The clauses are the lines and the negated goal, so the goal ${result.goal === 'valid' ? 'follows' : 'does not follow'}.`
    return report(options, result, result.goal ? `${answer}\n${meaning}` : answer)
  },
}
