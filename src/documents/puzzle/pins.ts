import type { Shown } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { shownPin, type ShownPin } from '../../puzzles/pins'
import { adjusted, type Edited } from './edit'

/** The puzzle's pins, in their order. */
export function shownPins(puzzle: Puzzle): ShownPin[] {
  if (puzzle.pins.length === 0) return []
  const form = formOf(puzzle)
  const cells = form.cells(puzzle, form.lists(puzzle))
  return puzzle.pins.map((pin) => shownPin(cells, pin))
}

/** Takes the cell's name and value as a solution shows them. Without a value it frees the cell. */
export function setPin(puzzle: Puzzle, name: string, value: Shown | undefined): Edited {
  const shown = shownPins(puzzle)
  const others = puzzle.pins.filter((_, i) => shown[i].name !== name)
  return adjusted(puzzle, { pins: value === undefined ? others : [...others, { cell: name, value }] })
}

export const removePin = (puzzle: Puzzle, index: number): Edited =>
  adjusted(puzzle, { pins: puzzle.pins.toSpliced(index, 1) })

export function switchPin(puzzle: Puzzle, index: number, isOn: boolean): Edited {
  const { cell, value } = puzzle.pins[index]
  return adjusted(puzzle, {
    pins: puzzle.pins.with(index, isOn ? { cell, value } : { cell, value, off: true }),
  })
}
