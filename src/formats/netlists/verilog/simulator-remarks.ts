// Says where a simulator may run a design otherwise than the hardware that it describes.
import type { Draft, Latch } from '../../../circuit/netlist'
import type { Place, Warn } from '../../../fault'
import { listedBriefly } from '../../../words'
import { blocksIn, isClocked, mentionsIn, namesIn, namesOf, type Block, type Mention } from './blocks'
import { variableOf, type FlatDesign } from './flat-design'
import { lineAt, placeIn, type Project } from './project'
import { raceAmong } from './races'

type PlacedBlock = Block & { place: Place }

/** An offset in a module, and what to say there. */
type Remark = [number, string | undefined]

/** A variable that is declared with a value. */
const START_VALUE = /\b(?<=(?:;|\boutput|\bend\w*)\s*)(?:reg|logic|bit|int|integer)\b[^;=()]*=([^;,]*)/g
const FUNCTION = /\bfunction\b[^;(]*?([a-zA-Z_]\w*)\s*(?=[;(])([^;]*;)([^]*?)\bendfunction\b/g
const DECLARATION = /\b(?:input|reg|logic|bit|int|integer)\b[^;=]*/g
const CONTINUOUS = /\b(?:assign|wire)\b[^;]*/g

export function remarkOnSimulation(project: Project, design: FlatDesign, draft: Draft, warn: Warn): void {
  const blocks = [...project.used].flatMap(([{ start, end }, file]) => {
    const placeAt = (offset: number): Place => placeIn(project, file, lineAt(file, start + offset))
    const code = file.code.slice(start, end)
    const nets = design.namesDeclared(placeAt(0), lineAt(file, end))
    const own = blocksIn(code)
    const remarks = [
      ...own.map((block): Remark => [block.start, remarkOnBlock(block, nets)]),
      ...startsThatVary(code, own, nets),
      ...hiddenReads(code, own, nets),
    ]
    for (const [offset, message] of remarks) if (message) warn({ ...placeAt(offset), message })
    // A netlist has thousands of blocks, so each line is counted on from the one before.
    let [line, counted] = [lineAt(file, start), 0]
    return own.map((block) => {
      line += code.slice(counted, block.start).split('\n').length - 1
      counted = block.start
      return { ...block, place: placeIn(project, file, line) }
    })
  })

  const registers = [...registersOf(blocks, design, draft)]
  for (const [{ keyword, place }, latches] of registers) {
    if (keyword !== 'always_comb' || latches.length === 0) continue
    const names = listedBriefly([...new Set(latches.map(({ name }) => variableOf(name)))])
    const message = `this always_comb does not assign to ${names} in every case, which makes a latch`
    warn({ ...place, message })
  }
  const race = raceAmong(
    draft.gates,
    registers.filter(([block]) => isClocked(block)),
  )
  if (race) {
    const message = `${race.reader} takes what this block assigns with = on the same edge; it gets the old value here, but a simulator may give it the new one; use <=`
    warn({ ...race.block.place, message })
  }
}

/** The latches that each block makes. */
function registersOf(
  blocks: PlacedBlock[],
  design: FlatDesign,
  { latches }: Draft,
): Map<PlacedBlock, Latch[]> {
  const keyOf = (place: Place | undefined, name: string): string => `${place?.file}:${place?.line}:${name}`
  const makers = new Map(
    blocks
      .filter(({ keyword }) => keyword !== 'initial')
      .flatMap((block) =>
        namesOf([...block.blocking, ...block.nonBlocking]).map((name) => [keyOf(block.place, name), block]),
      ),
  )
  const places = design.placesOfRegisters()
  const registers = new Map<PlacedBlock, Latch[]>(blocks.map((block) => [block, []]))
  for (const latch of latches) {
    const block = makers.get(keyOf(places.get(latch.name), variableOf(latch.name)))
    if (block) registers.get(block)?.push(latch)
  }
  return registers
}

function remarkOnBlock(block: Block, nets: ReadonlySet<string>): string | undefined {
  if (isClocked(block)) return mixedAssignments(block)
  if (block.events) return missedChanges(block, block.events, nets)
  if (block.hasDelay)
    return 'the delays of this block are passed over: all of it happens at once, unlike in a simulator'
  return undefined
}

/** Yosys takes a start value that is no constant for a lasting assignment. */
function startsThatVary(code: string, blocks: Block[], nets: ReadonlySet<string>): Remark[] {
  const declared = [...code.matchAll(START_VALUE)]
    .filter(({ index }) => !blocks.some(({ start, end }) => start < index && index < end))
    .map(({ 1: value, index }) => ({ start: index, names: namesIn(value) }))
  const initial = blocks
    .filter(
      ({ keyword, blocking, nonBlocking }) =>
        keyword === 'initial' && blocking.length + nonBlocking.length > 0,
    )
    .map(({ start, reads }) => ({ start, names: namesOf(reads) }))
  return [...declared, ...initial].map(({ start, names }) => {
    const net = names.find((name) => nets.has(name))
    return [
      start,
      net && `this start value follows ${net} here, but a simulator works it out only once; use "assign"`,
    ]
  })
}

/** Only `always_comb` wakes for what a function reads besides its arguments. */
function hiddenReads(code: string, blocks: Block[], nets: ReadonlySet<string>): Remark[] {
  const functions = [...code.matchAll(FUNCTION)]
  if (functions.length === 0) return []
  const callers = blocks.filter((block) => block.events && block.keyword === 'always' && !isClocked(block))
  const called = new Set([
    ...namesIn(code.match(CONTINUOUS)?.join(';') ?? ''),
    ...callers.flatMap(({ reads }) => namesOf(reads)),
  ])
  return functions.flatMap(({ 1: name, 2: head, 3: body, index }): Remark[] => {
    const own = new Set([name, ...namesIn([head, ...(body.match(DECLARATION) ?? [])].join(';'))])
    const hidden = namesIn(body).filter((other) => nets.has(other) && !own.has(other))
    if (!called.has(name) || hidden.length === 0) return []
    const message = `${name} reads ${listedBriefly(hidden)}, which a simulator follows only as an argument`
    return [[index, message]]
  })
}

function mixedAssignments({ blocking, nonBlocking }: Block): string | undefined {
  const delayed = new Set(nonBlocking.map(({ name }) => name))
  const mixed = blocking.find(({ name }) => delayed.has(name))?.name
  return (
    mixed &&
    `this block assigns to ${mixed} with both = and <=, which a simulator may read otherwise; use <= alone`
  )
}

function missedChanges(
  { reads, blocking }: Block,
  events: string[],
  nets: ReadonlySet<string>,
): string | undefined {
  const listed = mentionsIn(events)
  const own = new Set(namesOf(blocking.filter(({ select }) => select === '')))
  const signals = reads.filter(({ name }) => nets.has(name))
  const early = namesOf(signals.filter(({ name }) => own.has(name)))
  if (early.length > 0)
    return `this block reads ${listedBriefly(early)} before it assigns to it; a simulator uses the old value, and the hardware the new one`
  if (events.includes('*')) return undefined
  const missed = namesOf(signals.filter((read) => !listed.some((event) => covers(event, read))))
  if (missed.length === 0) return undefined
  return `this block's event list lacks ${listedBriefly(missed)}; it is read as "always @*", which a simulator does not do`
}

/** Selects that are not plain numbers get the benefit of the doubt. */
function covers(event: Mention, read: Mention): boolean {
  if (event.name !== read.name) return false
  const [outer, inner] = [event, read].map(({ select }) =>
    /^\d+(:\d+)?$/.test(select) ? select.split(':').map(Number) : undefined,
  )
  if (!outer) return true
  if (!inner) return outer.length > 1
  return inner.every((index) => index >= Math.min(...outer) && index <= Math.max(...outer))
}
