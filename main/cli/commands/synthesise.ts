import { InvalidArgumentError, Option } from 'commander'
import { gateKinds, type Kind } from '@engine/circuit/synthesis/chain'
import type { GateList } from '@engine/circuit/synthesis/gate-list'
import { listed } from '@engine/words'
import { ask } from '../ask'
import { readSource } from '../input'
import { report, reportUndecided, type Subcommand } from '../subcommand'

/** Most functions are beyond a proof, so without a time-out the search ends after this much work. */
const TURNS = 2000

export const synthesise: Subcommand<{ gates?: Kind[]; output?: string }> = {
  usage: 'synthesise <file>',
  summary: 'find the circuit with the fewest gates',
  options: ['circuit', 'format', 'root', 'timeout', 'json'],
  ownOptions: [
    new Option('--gates <kinds>', `which to use (default: ${gateKinds.join()})`).argParser(kindsIn),
    new Option('-o, --output <file>', 'also write the circuit, as .cwc, .v, .blif or another type'),
  ],

  async run([path], options) {
    const { gates: kinds = [...gateKinds], output, timeout } = options
    const source = await readSource(path, options)
    const save =
      output === undefined ? undefined : await (await import('../circuit-file')).circuitSaver(output, path)
    const result = await ask('synthesise', { source, kinds, turns: timeout ? undefined : TURNS }, options)
    if (!result) return reportUndecided(options)
    const { status, circuit, atLeast } = result
    const { describeGateCount, netlistOfGates } = await import('@engine/circuit/synthesis/gate-list')
    await save?.(netlistOfGates(circuit))
    const size = describeGateCount(circuit)
    const headline =
      status === 'optimal'
        ? `${size}, proved the fewest.`
        : `${size}, the fewest found. No circuit has fewer than ${atLeast}.`
    const summary = { status, objective: circuit.gates.length, bound: atLeast, circuit }
    return report(options, summary, [headline, ...linesOf(circuit)].join('\n'))
  },
}

function kindsIn(text: string): Kind[] {
  const words = text.toLowerCase().split(/\s*,\s*/)
  const kinds = gateKinds.filter((kind) => words.includes(kind))
  if (kinds.length === new Set(words).size) return kinds
  throw new InvalidArgumentError(`Give some of ${listed(gateKinds)}, with commas between them.`)
}

const linesOf = ({ gates, outputs }: GateList): string[] => [
  ...gates.map(({ name, kind, inputs }) => `${name} = ${kind.toUpperCase()}(${inputs.join(', ')})`),
  ...outputs.map(({ name, from }) => `${name} = ${from}`),
]
