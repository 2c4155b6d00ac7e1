import { readFileSync } from 'node:fs'
import catalogue from '@examples/catalogue.json'
import { drawNetlist } from '@engine/circuit/drawing/from-netlist'
import { routeDrag } from '@engine/circuit/drawing/routing/drag'
import { routingOf } from '@engine/circuit/drawing/routing/route-sheet'
import { emptyDrawing } from '@engine/documents/circuit/circuits'
import { drawWire, moveStretch, objectionTo } from '@engine/documents/circuit/drawn-wires'
import { mirrorParts, moveParts, turnParts } from '@engine/documents/circuit/moves'
import { addPart, changePart } from '@engine/documents/circuit/parts'
import { connect } from '@engine/documents/circuit/wires'
import { readBench } from '@engine/formats/netlists/bench-reader'
import { readCircuitDocument } from '@engine/formats/own/circuit-document'
import { seededWords } from '@engine/random'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { inspectPicture, linesOf } from '../../support/picture'

const KINDS = ['input', 'input', 'output', 'and', 'xor', 'not', 'dff', 'multiplexer', 'splitter', 'adder']
const TRUE_AND_WHOLE = { lies: [], stranded: 0, crossedLabels: [] }
const sheetIn = (drawing) => drawing.circuits[0]
const inspect = (drawing) => inspectPicture(sheetIn(drawing), drawing)
const lines = (drawing) => linesOf(sheetIn(drawing), drawing)
const moved = (drawing, id, shift) => moveParts(drawing, drawing.circuits[0].id, new Map([[id, shift]]))
const pin = (text: string) => ({ part: text.split('.')[0], pin: text.split('.')[1] })

const anyStep = fc.tuple(
  fc.constantFrom('place', 'place', 'wire', 'wire', 'wire', 'wire', 'move', 'turn', 'mirror', 'bend'),
  fc.nat(),
  fc.nat(),
  fc.nat(),
)
const anySteps = fc.array(anyStep, { minLength: 25, maxLength: 50 })

/** `spotOf` says where a part may be put, given two random numbers; or that it may not. */
function applyStep(drawing, [action, a, b, c], spotOf) {
  const { parts, nets } = routingOf(drawing, 'c1')
  const spot = spotOf(drawing, b, c)
  if (action === 'place' || parts.length === 0)
    return spot ? addPart(drawing, 'c1', KINDS[a % KINDS.length], spot).drawing : drawing
  const { id, x, y } = parts[a % parts.length].part
  if (action === 'move') return spot ? moved(drawing, id, [spot[0] - x, spot[1] - y]) : drawing
  if (action === 'turn' || action === 'mirror')
    return (action === 'turn' ? turnParts : mirrorParts)(drawing, 'c1', [id])
  if (action === 'bend') {
    const net = nets[a % nets.length]
    const stretch = net?.stretches[b % net.stretches.length]
    const aside = 10 * ((c % 9) - 4)
    return (
      (stretch && moveStretch(drawing, 'c1', net, stretch, [stretch[0][0] + aside, stretch[0][1] + aside])) ??
      drawing
    )
  }
  const pins = parts.flatMap(({ terminals }) => terminals.map(({ ref }) => ref))
  const [from, to] = [pins[b % pins.length], pins[c % pins.length]]
  return objectionTo(drawing, 'c1', from, to)
    ? drawing
    : (a % 2 ? drawWire : connect)(drawing, 'c1', from, to)
}

const anywhere = (_, b, c) => [10 * (b % 40), 10 * (c % 30)]

function apart(drawing, b, c) {
  const [x, y] = [10 * (b % 90), 10 * (c % 60)]
  return sheetIn(drawing).parts.every((part) => Math.max(Math.abs(part.x - x), Math.abs(part.y - y)) >= 150)
    ? [x, y]
    : undefined
}

describe('after random edits', () => {
  it('the picture never lies, even with parts on top of each other', () => {
    const property = fc.property(anySteps, (steps) => {
      let drawing = emptyDrawing()
      for (const step of steps)
        expect(inspect((drawing = applyStep(drawing, step, anywhere))).lies).toEqual([])
    })
    fc.assert(property, { numRuns: 10, endOnFailure: true })
  })

  it('every wire has a route if the parts stand apart, and a move that is taken back restores the picture', () => {
    const property = fc.property(anySteps, fc.nat(), (steps, pick) => {
      const drawing = steps.reduce((so, step) => applyStep(so, step, apart), emptyDrawing())
      expect(inspect(drawing)).toEqual(TRUE_AND_WHOLE)
      const { id } = sheetIn(drawing).parts[pick % sheetIn(drawing).parts.length]
      expect(lines(moved(moved(drawing, id, [70, -40]), id, [-70, 40]))).toEqual(lines(drawing))
    })
    fc.assert(property, { numRuns: 40, endOnFailure: true })
  })
})

const examples = catalogue.filter(({ path }) => path.endsWith('.cwc'))

it.each(examples)('$path is drawn truly, also after a nudge of any part', ({ path }) => {
  const drawing = readCircuitDocument({ name: path, content: readFileSync(`examples/${path}`) })
  for (const [index, sheet] of drawing.circuits.entries()) {
    expect(inspectPicture(sheet, drawing)).toEqual(TRUE_AND_WHOLE)
    for (const { id } of sheet.parts.slice(0, 12)) {
      const nudged = moveParts(drawing, sheet.id, new Map([[id, [0, 10]]]))
      expect(inspectPicture(nudged.circuits[index], nudged), `${sheet.name}, ${id}`).toMatchObject({
        lies: [],
        stranded: 0,
      })
    }
  }
})

it('lays out a tangled netlist with loops, and finds every wire a route', () => {
  const random = seededWords(7)
  const below = (count) => Math.abs(random()) % count
  const names = Array.from({ length: 130 }, (_, i) => `n${i}`)
  const text = names.map((name, i) =>
    i < 10
      ? `INPUT(${name})`
      : i < 20
        ? `${name} = DFF(n${129 - i})`
        : `${name} = NAND(n${below(i)}, n${below(i)})\nOUTPUT(${name})`,
  )
  const sheet = drawNetlist(readBench({ name: 'a.bench', content: text.join('\n') }, () => {}))
  expect(inspectPicture(sheet, { circuits: [sheet] })).toEqual(TRUE_AND_WHOLE)
})

describe('in a small circuit', () => {
  const parts = [
    ['input', 0, 0],
    ['output', 400, 0],
    ['input', 0, 200],
    ['output', 400, 200],
  ] as const
  const placed = parts.reduce((so, [kind, x, y]) => addPart(so, 'c1', kind, [x, y]).drawing, emptyDrawing())
  const detour = [
    [100, 0],
    [100, 80],
    [300, 80],
    [300, 0],
  ]
  const wired = drawWire(
    drawWire(placed, 'c1', pin('p1.out'), pin('p2.in'), detour),
    'c1',
    pin('p3.out'),
    pin('p4.in'),
  )
  const cornersOf = (drawing) => routingOf(drawing, 'c1').nets[0].wires[0].path.slice(1, -1)

  it('a part that moves keeps the bends of its wire, and leaves the other wire alone', () => {
    const after = moved(wired, 'p2', [20, -30])
    expect(cornersOf(after)).toEqual(detour.with(3, [300, -30]))
    expect(lines(after)[1]).toEqual(lines(wired)[1])
  })

  it('a wire goes round a part that is put on it, and keeps its bends on either side', () => {
    const after = addPart(wired, 'c1', 'and', [200, 80]).drawing
    expect(inspect(after)).toEqual(TRUE_AND_WHOLE)
    expect(cornersOf(after)).toEqual(expect.arrayContaining([detour[0], detour[3]]))
  })

  it('a name that grows into a wire’s way stays clear of it', () => {
    const lamp = addPart(wired, 'c1', 'output', [40, 40])
    expect(inspect(changePart(lamp.drawing, 'c1', lamp.ids[0], { label: 'a rather long name' }))).toEqual(
      TRUE_AND_WHOLE,
    )
  })

  it('a pin under another part has no route, and pins that only touch are marked', () => {
    expect(inspect(addPart(wired, 'c1', 'and', [380, 200]).drawing)).toMatchObject({ lies: [], stranded: 1 })
    expect(routingOf(addPart(wired, 'c1', 'not', [50, 200]).drawing, 'c1').clashes).toEqual([[20, 200]])
  })

  it('a drag shows what the drop gives', () => {
    const { tiedAt } = routeDrag(sheetIn(wired), wired, new Set(['p4']))
    for (const shift of [
      [0, 50],
      [-500, 60],
      [30, 0],
    ])
      expect(tiedAt(shift)[0].stretches).toEqual(routingOf(moved(wired, 'p4', shift), 'c1').nets[1].stretches)
  })

  it('four turns, or two mirrorings, of the whole come full circle', () => {
    const all = ['p1', 'p2', 'p3', 'p4']
    const turned = turnParts(wired, 'c1', all)
    expect(cornersOf(turned)).toEqual(detour.map(([x, y]) => [0 - y, x]))
    expect(lines([1, 2, 3].reduce((so) => turnParts(so, 'c1', all), turned))).toEqual(lines(wired))
    expect(lines(mirrorParts(mirrorParts(turned, 'c1', all), 'c1', all))).toEqual(lines(turned))
  })
})
