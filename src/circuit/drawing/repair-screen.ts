// Proving a repair means compiling and comparing the circuit again, and a large circuit has many thousands to
// try. This judges them on sampled inputs first.
import type { Signal } from '../netlist'
import type { Batch, Samples } from '../samples'
import type { Instance } from './compiler'
import { sheetOf, type Drawing, type Part, type PinRef, type Sheet } from './drawing'
import { isGate } from './parts/parts'
import { inputCountOf, mendedPart, type Repair } from './repairs'

interface Suspect {
  sheet: Sheet
  part: Part
  /** What it computes, in the miter. */
  signals: Signal[]
}

interface Setting {
  drawing: Drawing
  id: string
  top: Instance | undefined
  /** For each signal of the circuit, its copy in the miter. */
  copies: readonly Signal[]
}

type Screen = (repair: Repair) => boolean

/** The signals at a pin, in the miter. */
type Reader = (pin: PinRef) => Signal[] | undefined

export function screenFor(suspect: Suspect, { drawing, id, top, copies }: Setting, samples: Samples): Screen {
  const { sheet, part, signals } = suspect
  const readers = usesOf(sheet.id, drawing, id, top).map(
    (use): Reader =>
      (end) =>
        use.signalsAt(end.part, end.pin)?.map((signal) => copies[signal]),
  )
  return isGate(part.kind) && signals.length === 1 && readers.length === 1
    ? gateScreen(suspect, readers[0], samples)
    : wireScreen(readers, samples.failures)
}

/** A gate of one bit, used once: its new value must be right wherever the outputs depend on it. */
function gateScreen({ part, signals }: Suspect, read: Reader, samples: Samples): Screen {
  const pins = Array.from({ length: inputCountOf(part) }, (_, i) => `in${i}`)
  const present = pins.map((pin) => read({ part: part.id, pin })?.[0])
  const failing: number[][] = []

  function inputsAfter(repair: Repair): (Signal | undefined)[] {
    if (repair.kind === 'rewire') return present.with(pins.indexOf(repair.pin), read(repair.from)?.[0])
    if (repair.kind === 'drop input') return present.toSpliced(pins.indexOf(repair.pin), 1)
    return repair.kind === 'add input' ? [...present, read(repair.from)?.[0]] : present
  }

  return (repair) => {
    const inputs = inputsAfter(repair)
    if (!inputs.every((signal) => signal !== undefined)) return true
    const gate = mendedPart(part, repair)
    return samples.batches.every((batch, i) => {
      const [atZero, atOne] = (failing[i] ??= [0, ~0].map((word) =>
        samples.failingWith(batch, signals, [word]),
      ))
      const value = valueOf(gate, inputs, batch)
      return ((atZero & ~value) | (atOne & value)) === 0
    })
  }
}

function valueOf({ kind, negated, exactlyOne }: Part, inputs: readonly Signal[], batch: Batch): number {
  const negation = (pin: string): number => (negated?.includes(pin) ? ~0 : 0)
  let [all, some, odd, several] = [~0, 0, 0, 0]
  inputs.forEach((signal, i) => {
    const word = batch[signal] ^ negation(`in${i}`)
    several |= some & word
    all &= word
    some |= word
    odd ^= word
  })
  const parity = exactlyOne ? some & ~several : odd
  const plain = kind.endsWith('and') ? all : kind.startsWith('x') ? parity : some
  return plain ^ (['nand', 'nor', 'xnor', 'not'].includes(kind) ? ~0 : 0) ^ negation('out')
}

/** Any other part: a moved wire can only help if it brings another value wherever the circuits differ. */
function wireScreen(readers: readonly Reader[], failures: Batch | undefined): Screen {
  return (repair) => {
    if (repair.kind !== 'rewire' || !failures) return true
    let changed = 0
    for (const read of readers) {
      const [old, moved] = [read(repair), read(repair.from)]
      if (!old || !moved) return true
      old.forEach((signal, bit) => (changed |= failures[signal] ^ failures[moved[bit]]))
    }
    return changed === ~0
  }
}

/** The instances of the circuit `wanted` within an instance of the circuit `outer`. */
function usesOf(wanted: string, drawing: Drawing, outer: string, instance: Instance | undefined): Instance[] {
  if (!instance) return []
  if (outer === wanted) return [instance]
  return (sheetOf(drawing, outer)?.parts ?? []).flatMap(({ id, circuit = '' }) =>
    usesOf(wanted, drawing, circuit, instance.inner.get(id)),
  )
}
