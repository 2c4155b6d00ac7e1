import type { StateTable } from '@engine/window/synthesis'
import { listed } from '@engine/window/words'
import type { Graph } from '../../ui/graph/graph'

/** Beyond these a diagram is a tangle, and the table says it better. */
export const MOST_DRAWN = { states: 32, rows: 128 }

export const isDrawable = ({ states, transitions }: StateTable): boolean =>
  states.length <= MOST_DRAWN.states && transitions.length <= MOST_DRAWN.rows

/** Single bits run together, as in `010`. Buses need commas between them. */
const packed = (words: string[]): string => words.join(words.every(({ length }) => length === 1) ? '' : ', ')

/** As in the textbooks: the words of a state or of the inputs, then a slash and the outputs that go with them. */
function caption({ outputs }: StateTable, words: string[], values: string[], isState: boolean): string {
  const own = values.filter((_, port) => outputs[port].isMoore === isState)
  return [words, own].flatMap((part) => packed(part) || []).join(' / ')
}

/** What the captions of states and of arrows stand for. */
export function legendOf(table: StateTable): { state: string; arrow: string } {
  const explain = (noun: string, names: readonly string[], isState: boolean): string => {
    const outputs = table.outputs.filter(({ isMoore }) => isMoore === isState).map(({ name }) => name)
    const part = (kind: string, own: readonly string[]): string[] =>
      own.length > 0 ? [`${kind}${own.length > 1 ? 's' : ''} ${listed(own)}`] : []
    return [...part(noun, names), ...part('the output', outputs)].join('; after the slash, ')
  }
  const registers = table.registers.map(({ name }) => name)
  return {
    state: explain('the stored value', registers, true),
    arrow: explain('the input', table.inputs, false),
  }
}

export function stateGraph(table: StateTable, present: number | undefined, isWide: boolean): Graph {
  const { states, transitions } = table
  const arrows = new Map<string, { from: number; to: number; lines: string[] }>()
  for (const { from, to, inputs, outputs } of transitions) {
    const arrow = arrows.get(`${from} ${to}`) ?? { from, to, lines: [] }
    arrow.lines.push(caption(table, inputs, outputs, false))
    arrows.set(`${from} ${to}`, arrow)
  }
  return {
    runsDown: !isWide,
    nodes: states.map(({ code, isStart }, id) => ({
      id,
      text: caption(table, code, transitions.find(({ from }) => from === id)?.outputs ?? [], true),
      note: isStart ? 'start' : undefined,
      tone: id === present ? 'accent' : undefined,
    })),
    edges: Array.from(arrows.values(), ({ from, to, lines }) => ({ from, to, label: lines.join('\n') })),
    current: present,
  }
}
