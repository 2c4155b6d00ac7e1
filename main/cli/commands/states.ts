import { describeReach, rowsOf, type StateTable } from '@engine/circuit/states/state-table'
import { listedBriefly } from '@engine/words'
import { ask } from '../ask'
import { readSource } from '../input'
import { report, reportUndecided, type Subcommand } from '../subcommand'

export const states: Subcommand = {
  usage: 'states <file>',
  summary: 'list the states that a small circuit with flip-flops can reach',
  options: ['circuit', 'format', 'root', 'timeout', 'json'],

  async run([path], options) {
    const table = await ask('states', { source: await readSource(path, options) }, options)
    if (!table) return reportUndecided(options)
    const summary = {
      status: 'listed',
      ...table,
      registers: table.registers.map(({ name }) => name),
      count: String(table.states.length),
    }
    const starts = table.states.flatMap(({ code, isStart }) => (isStart ? code.join(' ') : []))
    const headline = `${describeReach(table)}. It starts in ${starts.length > 1 ? 'one of ' : ''}${listedBriefly(starts)}.`
    return report(options, summary, [headline, ...linesOf(table)].join('\n'))
  },
}

function linesOf(table: StateTable): string[] {
  const registers = table.registers.map(({ name }) => name)
  const headings = [
    registers,
    table.inputs,
    registers.map((name) => `${name}+`),
    table.outputs.map(({ name }) => name),
  ]
  const [first, ...others] = rowsOf(table)
  // Every word of a column is as long as the first.
  const padded = (words: string[], part: number): string =>
    words
      .map((word, at) => word.padEnd(Math.max(headings[part][at].length, first[part][at].length)))
      .join('  ')
  return [headings, first, ...others].map((row) => row.map(padded).filter(Boolean).join(' | ').trimEnd())
}
