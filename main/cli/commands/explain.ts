import { counted } from '@engine/words'
import { ask } from '../ask'
import { bullets } from '../clash-lines'
import { readSource } from '../input'
import { READING, SEARCHING } from '../options'
import { report, reportUndecided, type Subcommand } from '../subcommand'

export const explain: Subcommand = {
  usage: 'explain <file> [data...]',
  summary: 'find a minimal set of rules that clash',
  options: [...READING, ...SEARCHING],

  async run([path, ...dataPaths], options) {
    const source = await readSource(path, options, dataPaths)
    const result = await ask('explain', { source, withCases: true }, options)
    if (result?.status === 'sat')
      return report(options, { status: 'sat' }, 'There is a solution: no rules clash.')
    if (result?.status !== 'unsat') return reportUndecided(options)
    const { rules, isMinimal, arithmetic, remedy, drop } = result
    const lines = [
      rules.length === 0
        ? 'Impossible: the variables have too few values, whatever the rules.'
        : `Impossible: ${counted(rules.length, 'rule')} cannot hold${isMinimal ? '' : ' (fewer may clash as well)'}.`,
      ...bullets(rules),
      ...(arithmetic ? [arithmetic] : []),
      ...(remedy ? [remedy] : []),
      ...(drop
        ? [
            `There is a solution without ${drop.isFewest ? 'these, the fewest to drop' : 'these'}:`,
            ...bullets(drop.rules),
          ]
        : []),
    ]
    return report(options, result, lines.join('\n'))
  },
}
