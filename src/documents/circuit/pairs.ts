// Which port of one circuit is compared with which of the other.
import type { PortPair, PortRef } from '../../circuit/drawing/check'
import { sheetOf, type Drawing, type Part, type Sheet } from '../../circuit/drawing/drawing'
import { betweenSides } from '../../circuit/drawing/mentions'
import {
  bitsOf,
  directionOf,
  directions,
  findByName,
  portOf,
  portsOf,
  type Direction,
} from '../../circuit/drawing/ports'
import { edited } from './edit'

/** Choosing how to match starts afresh, without the pairs between the two circuits. */
export function setMatch(drawing: Drawing, match: 'name' | 'position'): Drawing {
  return edited(drawing, ({ check }) => {
    check.match = match
    check.pairs &&= check.pairs.filter((pair) => !betweenSides(drawing, pair))
  })
}

/** Pairs a port or bit of the main circuit with one of the other, both by their names. */
export function pairByHand(drawing: Drawing, direction: Direction, own: string, partner: string): Drawing {
  const [a, b] = [
    [drawing.main, own],
    [drawing.other ?? '', partner],
  ].map(([circuit, name]) => {
    const found = findByName(portsOf(sheetOf(drawing, circuit), direction), name)
    return found && { circuit, port: found.port, bit: found.bit }
  })
  return a && b ? edited(drawing, (draft) => addPair(draft, { a, b })) : drawing
}

/** Pairs the ports as they are drawn, top with top. A circuit's own order of ports is that in which they were made. */
export function pairAsDrawn(drawing: Drawing): Drawing {
  const sides = [drawing.main, drawing.other ?? '']
  return edited(setMatch(drawing, 'name'), (draft) => {
    for (const direction of directions) {
      const [own, others] = sides.map((circuit) =>
        portsFromTop(sheetOf(drawing, circuit), direction).map((port) => ({ circuit, port })),
      )
      own.slice(0, others.length).forEach((a, place) => addPair(draft, { a, b: others[place] }))
    }
  })
}

function portsFromTop(sheet: Sheet | undefined, direction: Direction): string[] {
  const ids = new Set(portsOf(sheet, direction).flatMap(({ id, isExtra }) => (isExtra ? [] : id)))
  const parts = sheet?.parts.filter(({ id }) => ids.has(id)) ?? []
  return parts.sort((a, b) => a.y - b.y || a.x - b.x).map(({ id }) => id)
}

const overlap = (one: PortRef, other: PortRef): boolean =>
  one.port === other.port && (one.bit === undefined || other.bit === undefined || one.bit === other.bit)

/** The pairs between the two sides that share a port with this one. */
function rivalsOf(drawing: Drawing, { a, b }: PortPair): PortPair[] {
  return (drawing.check.pairs ?? []).filter((stored) => {
    const pair = betweenSides(drawing, stored)
    return pair && (overlap(pair.a, a) || overlap(pair.b, b))
  })
}

function addPair(draft: Drawing, pair: PortPair): void {
  const rivals = rivalsOf(draft, pair)
  draft.check.pairs = [...(draft.check.pairs ?? []).filter((other) => !rivals.includes(other)), pair]
}

export function dropPairsOf({ check }: Drawing, isGone: (end: PortRef) => boolean): void {
  if (check.pairs?.some(({ a, b }) => isGone(a) || isGone(b)))
    check.pairs = check.pairs.filter(({ a, b }) => !isGone(a) && !isGone(b))
}

/** A port that is being renamed keeps the partner that its old name gave it. `before` has it as `old`. */
export function keepPartners(draft: Drawing, before: Drawing, circuit: string, old: Part): void {
  const { main, other } = before
  const direction = directionOf(old)
  if (!direction || other === undefined || main === other || ![main, other].includes(circuit)) return
  const facing = circuit === main ? other : main
  const [own, theirs] = [circuit, facing].map((id) => portsOf(sheetOf(before, id), direction))
  const port = portOf(old)
  // A name that two ports shared paired neither.
  if (own.some(({ id, name }) => id !== port.id && name === port.name)) return
  const theirBits = bitsOf(theirs)
  const partners = bitsOf([port]).flatMap(({ name, bit }) => {
    const partner = theirBits.find((candidate) => candidate.name === name)
    return partner ? { bit, partner } : []
  })
  const whole = theirs.find(({ id }) => id === partners[0]?.partner.port)
  const isWhole =
    whole?.bits.length === port.bits.length &&
    partners.filter(({ bit, partner }) => partner.port === whole.id && partner.bit === bit).length ===
      port.bits.length
  const ends: [PortRef, PortRef][] = isWhole
    ? [
        [
          { circuit, port: port.id },
          { circuit: facing, port: whole.id },
        ],
      ]
    : partners.map(({ bit, partner }) => [
        { circuit, port: port.id, bit },
        { circuit: facing, port: partner.port, bit: partner.bit },
      ])
  for (const [mine, partner] of ends) {
    const pair = circuit === main ? { a: mine, b: partner } : { a: partner, b: mine }
    if (rivalsOf(draft, pair).every(({ fromRename }) => fromRename))
      addPair(draft, { ...pair, fromRename: true })
  }
}
