import type { StateTable } from '@engine/window/synthesis'
import type { Graph } from '../../ui/graph/graph'

/** Beyond these a diagram is a tangle, and the table says it better. */
export const MOST_DRAWN = { states: 32, rows: 128 }

export const isDrawable = ({ states, transitions }: StateTable): boolean =>
  states.length <= MOST_DRAWN.states && transitions.length <= MOST_DRAWN.rows

/** Single bits run together, as in `010`. Buses need spaces between them. */
const packed = (words: string[]): string => words.join(words.every(({ length }) => length === 1) ? '' : ' ')

/** As in the textbooks: the words of a state or of the inputs, then a slash and the outputs that go with them. */
function caption(
  { outputs }: StateTable,
  words: string[],
  values: string[],
  isState: boolean,
  join = packed,
): string {
  const own = values.filter((_, port) => outputs[port].isMoore === isState)
  return [words, own].flatMap((part) => join(part) || []).join(' / ')
}

/** What the captions of states and of arrows stand for. */
export function legendOf(table: StateTable): { state: string; arrow: string } {
  const [registers, outputs] = [table.registers, table.outputs].map((ports) => ports.map(({ name }) => name))
  const join = (names: string[]): string => names.join(', ')
  return {
    state: caption(table, registers, outputs, true, join),
    arrow: caption(table, table.inputs, outputs, false, join),
  }
}

export function stateGraph(table: StateTable, present: number | undefined): Graph {
  const { states, transitions } = table
  const arrows = new Map<string, { from: number; to: number; lines: string[] }>()
  for (const { from, to, inputs, outputs } of transitions) {
    const arrow = arrows.get(`${from} ${to}`) ?? { from, to, lines: [] }
    arrow.lines.push(caption(table, inputs, outputs, false))
    arrows.set(`${from} ${to}`, arrow)
  }
  return {
    runsDown: true,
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
