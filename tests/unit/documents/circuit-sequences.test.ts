// Random sequences of edits to drawings.
import { readFileSync } from 'node:fs'
import { questions } from '@engine/circuit/drawing/check'
import { sheetOf, wireKey, type Drawing } from '@engine/circuit/drawing/drawing'
import { questionOf } from '@engine/circuit/drawing/mentions'
import { findLooseWires } from '@engine/circuit/drawing/nets'
import { partTypes, pinsOf } from '@engine/circuit/drawing/parts/parts'
import { bitsOf, portsOf } from '@engine/circuit/drawing/ports'
import {
  ask as choose,
  setAssumption,
  setBound,
  setProperty,
  setFormula,
  setSignal,
  setTable,
} from '@engine/documents/circuit/check'
import {
  addCircuit,
  adopt,
  dismissRemarks,
  removeCircuit,
  renameCircuit,
  showCircuit,
} from '@engine/documents/circuit/circuits'
import { copy, paste } from '@engine/documents/circuit/clipboard'
import { pairByHand, setMatch } from '@engine/documents/circuit/pairs'
import { arrange, moveParts, turnParts } from '@engine/documents/circuit/moves'
import { addPart, changePart, remove } from '@engine/documents/circuit/parts'
import { connect } from '@engine/documents/circuit/wires'
import { InputError } from '@engine/fault'
import fc from 'fast-check'
import { freeze } from 'immer'
import { expect, it } from 'vitest'
import { compared, opened, orRefusal, saved } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'

const starts = ['asks-formulas', 'asks-table', 'paired', 'imported']
  .map((name) => `tests/fixtures/version-2/${name}.cwc`)
  .concat(['full-adder', 'counter'].map((name) => `examples/circuits/${name}.cwc`))
  .map((path) => freeze(opened(readFileSync(path, 'utf8')), true))

const NAMES = ['', 'a', 'b', 'y', 'and', 'a1', 'carry in', 'x"y', 'é#', '__proto__', 'a[0]', '\n']
const CHANGES = [
  { width: 1 },
  { width: 3 },
  { width: 999 },
  { inputs: 2 },
  { inputs: 5 },
  { kind: 'nor' },
  { selectBits: 2 },
  { negated: ['in1'] },
  { value: '9'.repeat(60) },
  { ends: [[0, 1], []] },
]

/** A drawing, one of its circuits, and a way to choose that follows from a few random numbers. */
function dice(drawing: Drawing, numbers: number[]) {
  let turn = 0
  const pick = <Item>(items: readonly Item[]): Item => items[numbers[turn++ % numbers.length] % items.length]
  const sheet = pick([sheetOf(drawing, drawing.main), ...drawing.circuits])
  const some = () => sheet.parts.filter(() => pick([true, false, false])).map(({ id }) => id)
  const pin = () => {
    const part = pick(sheet.parts)
    return { part: part?.id ?? '', pin: (part && pick(pinsOf(part, drawing))?.name) ?? '' }
  }
  const bit = (direction, circuit = drawing.main) =>
    pick(bitsOf(portsOf(sheetOf(drawing, circuit), direction)))?.name ?? 'gone'
  return { drawing, sheet, id: sheet.id, pick, some, pin, bit }
}

type Edit = (rolled: ReturnType<typeof dice>) => Drawing
const word = (name) => `"${name.replaceAll('"', '""')}"`

const edits: Record<string, Edit> = {
  add: ({ drawing, id, pick }) =>
    addPart(
      drawing,
      id,
      pick(['input', 'output', pick(Object.keys(partTypes))]),
      pick([
        [0, 0],
        [1e9, -3.5],
      ]),
    ).drawing,
  use: ({ drawing, id, pick }) =>
    addPart(drawing, id, 'subcircuit', [0, 0], pick(drawing.circuits).id).drawing,
  connect: ({ drawing, id, pin }) => connect(drawing, id, pin(), pin()),
  remove: ({ drawing, id, pin }) => remove(drawing, id, [pin().part]),
  cut: ({ drawing, id, sheet, pick }) =>
    remove(drawing, id, [], sheet.wires.length > 0 ? [wireKey(pick(sheet.wires))] : []),
  change: ({ drawing, id, pin, pick }) => changePart(drawing, id, pin().part, pick(CHANGES)),
  label: ({ drawing, id, pin, pick }) => changePart(drawing, id, pin().part, { label: pick(NAMES) }),
  duplicate: ({ drawing, id, some, pick }) =>
    paste(drawing, pick(drawing.circuits).id, copy(drawing, id, some()), true).drawing,
  paste({ drawing, id, pick }) {
    const from = pick(starts)
    return paste(
      drawing,
      id,
      copy(
        from,
        from.main,
        sheetOf(from, from.main).parts.map((part) => part.id),
      ),
      false,
    ).drawing
  },
  newCircuit: ({ drawing, pick }) => addCircuit(drawing, pick([0, 1])),
  adopt: ({ drawing, pick }) => adopt(drawing, pick([0, 1]), pick(starts)),
  show: ({ drawing, id, pick }) => showCircuit(drawing, pick([0, 1]), id),
  removeCircuit({ drawing, id }) {
    try {
      return removeCircuit(drawing, id)
    } catch (error) {
      if (error instanceof InputError) return drawing
      throw error
    }
  },
  ask: ({ drawing, pick }) => choose(drawing, pick(questions)),
  formula: ({ drawing, bit }) =>
    setFormula(drawing, bit('output'), `${word(bit('input'))} -> ${word(bit('input'))}`),
  table: ({ drawing, bit }) =>
    setTable(drawing, { inputs: [bit('input')], outputs: [bit('output')], rows: [['1', '0']] }),
  assume: ({ drawing, bit }) => setAssumption(drawing, `!${word(bit('input'))} | ${word(bit('input'))}`),
  signal: ({ drawing, bit }) => setSignal(drawing, bit('output')),
  property: ({ drawing, bit }) => setProperty(drawing, `${word(bit('input'))} -> ${word(bit('output'))}`),
  bound: ({ drawing, pick }) => setBound(drawing, pick([0, 3, -1, 0.5, undefined])),
  match: ({ drawing, pick }) => setMatch(drawing, pick(['name', 'position'])),
  pair: ({ drawing, bit }) => pairByHand(drawing, 'input', bit('input'), bit('input', drawing.other)),
}

let lastName = 0

/** These must leave every answer as it was. */
const harmless: Record<string, Edit> = {
  rename: ({ drawing, id, sheet, pick }) =>
    sheet.parts
      .filter(({ kind }) => kind !== 'tunnel' && pick([true, false]))
      .reduce(
        (so, part) => changePart(so, id, part.id, { label: `${pick(NAMES.slice(0, -1))}n${++lastName}` }),
        drawing,
      ),
  renameCircuit: ({ drawing, id, pick }) => renameCircuit(drawing, id, pick(NAMES)),
  move: ({ drawing, id, some, pick }) =>
    moveParts(
      drawing,
      id,
      new Map(
        some().map((part) => [
          part,
          pick([
            [10, -20],
            [2e7, 0],
          ]),
        ]),
      ),
    ),
  turn: ({ drawing, id, some }) => turnParts(drawing, id, some()),
  reorder: ({ drawing, id, sheet }) =>
    arrange(drawing, id, { parts: sheet.parts.map((part) => ({ ...part, y: -part.y })), wires: [] }),
  dismiss: ({ drawing }) => dismissRemarks(drawing),
  addAndRemove({ drawing, id, pick }) {
    const added = addPart(drawing, id, pick(['input', 'output', 'and']), [0, 0])
    return remove(added.drawing, id, added.ids)
  },
  pasteAndRemove({ drawing, id, some }) {
    const pasted = paste(drawing, id, copy(drawing, id, some()), true)
    return remove(pasted.drawing, id, pasted.ids)
  },
  wireAndCut({ drawing, id, sheet, pin }) {
    const wired = connect(drawing, id, pin(), pin())
    return remove(wired, id, [], sheetOf(wired, id).wires.slice(sheet.wires.length).map(wireKey))
  },
  askAndBack: ({ drawing, pick }) => choose(choose(drawing, pick(questions)), questionOf(drawing)),
  showAndBack: ({ drawing, id }) => showCircuit(showCircuit(drawing, 0, id), 0, drawing.main),
}

const steps = (kinds: Record<string, Edit>, minLength: number, maxLength: number) =>
  fc.array(
    fc.tuple(fc.constantFrom(...Object.keys(kinds)), fc.array(fc.nat(999), { minLength: 7, maxLength: 7 })),
    { minLength, maxLength, size: 'max' },
  )
const all = { ...edits, ...harmless }
/** Frozen, so that an edit which wrote to an earlier version, and so spoilt undo, would throw. */
const applied = (drawing: Drawing, [kind, numbers]) => freeze(all[kind](dice(drawing, numbers)), true)

it('can always be saved and opened again, leave no loose wire, and give out no id twice', () => {
  const idsOf = ({ circuits }: Drawing) =>
    circuits.flatMap(({ id, parts }) => [id, ...parts.map((part) => `${id} ${part.id}`)])
  const property = fc.property(fc.constantFrom(...starts), steps(all, 5, 25), (start, sequence) => {
    const retired = new Set()
    let drawing = start
    for (const step of sequence) {
      const before = idsOf(drawing)
      drawing = applied(drawing, step)
      const ids = new Set(idsOf(drawing))
      expect([...ids].filter((id) => retired.has(id))).toEqual([])
      for (const id of before) if (!ids.has(id)) retired.add(id)
      expect(drawing.circuits.flatMap((sheet) => findLooseWires(sheet, drawing))).toEqual([])
    }
    expect(opened(saved(drawing).file.content)).toEqual(JSON.parse(JSON.stringify(drawing)))
  })
  fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 150) })
})

/** What is found, without the names. Undefined if the drawing cannot be checked. */
async function answerTo(drawing: Drawing) {
  const source = saved(drawing)
  const verdict = await orRefusal(
    ['signal', 'property'].includes(questionOf(drawing))
      ? ask('bounded', { source, bound: 6 }).then(({ result }) => result)
      : compared(source),
  )
  if (typeof verdict === 'string') return undefined
  const count = await orRefusal(ask('count', { source }).then(({ result }) => result.count))
  return [verdict.status, verdict.trace?.frames.length, verdict.unchecked?.length, count]
}

it('keep the answer through renames, moves and edits that are taken back', async () => {
  let answered = 0
  const property = fc.asyncProperty(
    fc.constantFrom(...starts),
    steps(edits, 0, 3),
    steps(harmless, 3, 12),
    async (start, setUp, sequence) => {
      const drawing = setUp.reduce(applied, start)
      const answer = await answerTo(drawing)
      if (!answer) return
      answered++
      const after = sequence.reduce(applied, drawing)
      expect(await answerTo(after)).toEqual(answer)
    },
  )
  await fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 150) })
  expect(answered).toBeGreaterThan(40)
})
