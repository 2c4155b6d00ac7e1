// Edits of the question that a document asks. Ports are given by the names that they have now.
import { isSamePort, outputNamed } from '../../circuit/drawing/bad-outputs'
import type { Mention, Question } from '../../circuit/drawing/check'
import { sheetOf, sheetsUsedBy, type Drawing } from '../../circuit/drawing/drawing'
import { findByName, portsOf } from '../../circuit/drawing/ports'
import type { TruthTable } from '../../circuit/settings'
import { insertCircuit } from './circuits'
import { edited } from './edit'

/** What the other questions hold is kept for when they are asked again. */
export function ask(drawing: Drawing, question: Question): Drawing {
  return edited(drawing, (draft) => {
    draft.check.question = question
    if (question !== 'circuit') return
    const inside = sheetsUsedBy(drawing, [drawing.main])
    draft.other ??=
      drawing.circuits.find((sheet) => !inside.includes(sheet))?.id ?? insertCircuit(draft, { name: 'B' })
  })
}

/** `output` names one bit. A blank formula leaves it unchecked. */
export function setFormula(drawing: Drawing, output: string, text: string): Drawing {
  return edited(drawing, ({ check }) => {
    const formulas = (check.formulas ??= [])
    const place = formulas.findIndex((formula) => formula.output.name === output)
    if (place < 0 && text !== '') formulas.push({ output: { name: output }, text })
    else if (place >= 0)
      formulas.splice(place, 1, ...(text === '' ? [] : [{ output: formulas[place].output, text }]))
  })
}

export function setTable(drawing: Drawing, { inputs, outputs, rows }: TruthTable): Drawing {
  const mentions = (names: string[]): Mention[] => names.map((name) => ({ name }))
  return edited(
    drawing,
    ({ check }) => (check.table = { inputs: mentions(inputs), outputs: mentions(outputs), rows }),
  )
}

export function setAssumption(drawing: Drawing, text: string): Drawing {
  return edited(drawing, ({ check }) => (check.assumption = text === '' ? undefined : { text }))
}

export function setProperty(drawing: Drawing, text: string): Drawing {
  return edited(drawing, ({ check }) => (check.property = text === '' ? undefined : { text }))
}

export function setSignal(drawing: Drawing, name: string): Drawing {
  const signal = findByName(portsOf(sheetOf(drawing, drawing.main), 'output'), name)
  return signal ? edited(drawing, ({ check }) => (check.signal = signal)) : drawing
}

/** Says whether an output should never be 1. The name of one bit stands for its whole port. */
export function callBad(drawing: Drawing, name: string, isBad: boolean): Drawing {
  const output = outputNamed(drawing, name)
  if (!output) return drawing
  const others = drawing.check.bad?.filter((other) => !isSamePort(other, output)) ?? []
  const bad = isBad ? [...others, output] : others
  return edited(drawing, ({ check }) => (check.bad = bad.length > 0 ? bad : undefined))
}

/** Without a bound, every step is checked. */
export function setBound(drawing: Drawing, bound: number | undefined): Drawing {
  return bound === undefined || (Number.isSafeInteger(bound) && bound >= 0)
    ? edited(drawing, ({ check }) => (check.bound = bound))
    : drawing
}
