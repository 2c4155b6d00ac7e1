// What a circuit may be built from: "NAND only", "no XOR", "at most 9 gates".
import { InputError } from '../../fault'
import { counted, formatNumber, listed } from '../../words'
import { sheetOf, type Drawing, type Part } from '../drawing/drawing'
import { widthOf } from '../drawing/parts/part-type'
import { holdsState, isGate, partTypes, typeOf } from '../drawing/parts/parts'
import { isDisplay } from '../drawing/ports'
import { looseName } from '../loose-name'
import type { Netlist } from '../netlist'
import { withLoops } from '../timing/delays'

/** How many parts of each kind a circuit has. */
export type Census = Map<string, number>

export interface Rule {
  text: string
  /** What in the circuit is against it, if anything. */
  offence(census: Census): string | undefined
}

/** These only carry, give or show a value. */
const PASSIVE = [
  'input',
  'output',
  'clock',
  'constant',
  'splitter',
  'tunnel',
  'pull',
  'note',
  'extender',
  'buffer',
]

/** Each use of a subcircuit counts, each bit of a gate on a bus, and each inverter at a pin. */
export function censusOfDrawing(drawing: Drawing, id: string): Census {
  const known = new Map<string, Census>()
  function of(circuit: string): Census {
    const census: Census = new Map()
    const add = (kind: string, count: number): unknown => census.set(kind, (census.get(kind) ?? 0) + count)
    for (const part of sheetOf(drawing, circuit)?.parts ?? []) {
      if (part.negated?.length) add('not', part.negated.length * widthOf(part))
      if (part.circuit !== undefined)
        for (const [kind, count] of known.get(part.circuit) ?? of(part.circuit)) add(kind, count)
      else if (!PASSIVE.includes(part.kind) && !isDisplay(part) && typeOf(part) !== partTypes.unsupported)
        add(part.kind, isGate(part.kind) ? widthOf(part) : 1)
    }
    known.set(circuit, census)
    return census
  }
  return of(id)
}

/** What the file says, and none of the gates that stand for time or for wires without a value. */
export function censusOfNetlist(netlist: Netlist): Census {
  const { gates, latches, written } = withLoops(netlist)
  const parts = written
    ? [...written.values()].map(({ kind }) => kind)
    : gates.flatMap(({ kind, inputs }) => (inputs.length === 0 ? [] : kind === 'mux' ? 'multiplexer' : kind))
  const census: Census = new Map()
  for (const kind of [...parts, ...latches.map(() => 'dff')])
    if (kind !== 'buffer') census.set(kind, (census.get(kind) ?? 0) + 1)
  return census
}

const isMemory = (kind: string): boolean => kind !== 'operator' && holdsState({ kind } as Part)

/** "2 AND gates and 1 Adder", for those of the kinds that are picked. */
function describe(census: Census, isPicked: (kind: string) => boolean): string | undefined {
  const picked = [...census].filter(([kind]) => isPicked(kind))
  const words = picked.map(([kind, count]) =>
    kind === 'operator'
      ? `${counted(count, 'operator')} such as + or ==`
      : counted(count, `${partTypes[kind].title} ${isGate(kind) ? 'gate' : 'part'}`),
  )
  return picked.length > 0 ? `it has ${listed(words)}` : undefined
}

function kindNamed(name: string): string | undefined {
  const wanted = [name, name.replace(/s$/i, '')].map(looseName)
  return Object.keys(partTypes).find((kind) =>
    [kind, partTypes[kind].title, ...(partTypes[kind].aliases ?? [])].some((own) =>
      wanted.includes(looseName(own)),
    ),
  )
}

/** In "AND, OR and NOT", a word between two names joins them. */
function kindsIn(list: string, rule: string): string[] {
  const names = list
    .replace(/\s+(gates?|parts?)\b/gi, '')
    .split(/\s*[,/]\s*/)
    .flatMap((piece) => {
      if (kindNamed(piece)) return piece
      const joined = /^(?:(.+?)\s+)?(?:and|or)\s+(.+)$/i.exec(piece)
      return joined ? joined.slice(1).filter(Boolean) : piece
    })
  return names.map((name) => {
    const kind = kindNamed(name)
    if (!kind) throw new InputError(`in the rule "${rule}", there is no part called "${name}"`)
    return kind
  })
}

function limitOn(kinds: string[] | undefined, most: number): Rule['offence'] {
  return (census) => {
    // Otherwise one ready-made adder would do as an adder of no gates.
    const readyMade = !kinds && describe(census, (kind) => !isGate(kind) && !isMemory(kind))
    if (readyMade) return `${readyMade}, whose gates cannot be counted`
    const counts = [...census].filter(([kind]) => (kinds ? kinds.includes(kind) : isGate(kind)))
    const total = counts.reduce((sum, [, count]) => sum + count, 0)
    return total > most ? `it has ${formatNumber(total)}` : undefined
  }
}

/** Flip-flops are allowed unless a rule names them. */
export function readRule(written: string): Rule {
  const text = written.trim().replace(/\s+/g, ' ')
  const limit = /^at most (\d+) (.+)$/i.exec(text)
  if (limit) {
    const kinds = /^gates?$/i.test(limit[2]) ? undefined : kindsIn(limit[2], text)
    return { text, offence: limitOn(kinds, Number(limit[1])) }
  }
  const allowed = /^only (.+)$/i.exec(text) ?? /^(.+)[ -]only$/i.exec(text)
  const list = allowed ?? /^no (.+)$/i.exec(text)
  if (!list)
    throw new InputError(`"${text}" is not a rule; write one like "NAND only", "no XOR" or "at most 9 gates"`)
  const kinds = kindsIn(list[1], text)
  const isBarred = (kind: string): boolean =>
    allowed ? !kinds.includes(kind) && !isMemory(kind) : kinds.includes(kind)
  return { text, offence: (census) => describe(census, isBarred) }
}
