import type { BrokenCase, Solution } from '@engine/window/jobs'

/**
 * A variable that breaks a wish is `flagged`, and `lit` while that wish is pointed at. In a gallery it `differs` from
 * the chosen solution's, or is set `aside` because it does not tell solutions apart.
 */
export type Mark = 'flagged' | 'lit' | 'differs' | 'aside'

const STRONGEST_FIRST: Mark[] = ['lit', 'flagged', 'differs']

/** By the variable's name. */
export type Marks = ReadonlyMap<string, Mark>

export function marksOf(broken: readonly BrokenCase[], pointedAt: readonly BrokenCase[]): Marks {
  const marks = new Map<string, Mark>()
  for (const { cells } of broken) for (const cell of cells) marks.set(cell, 'flagged')
  for (const { cells } of pointedAt) for (const cell of cells) if (marks.has(cell)) marks.set(cell, 'lit')
  return marks
}

/** `telling` are the variables that tell solutions apart, if not all do. */
export function marksOfDifferences(
  names: readonly string[],
  { values }: Solution,
  other: Solution,
  telling: ReadonlySet<string> | undefined,
): Marks {
  const marks = new Map<string, Mark>()
  names.forEach((name, place) => {
    if (telling && !telling.has(name)) marks.set(name, 'aside')
    else if (values[place] !== other.values[place]) marks.set(name, 'differs')
  })
  return marks
}

/** The strongest mark of any of the variables that one thing in a picture shows. */
export function markAmong(
  marks: Marks | undefined,
  shown: readonly (string | undefined)[],
): Mark | undefined {
  const own = shown.map((name) => marks?.get(name ?? ''))
  return own.every((mark) => mark === 'aside') ? own[0] : STRONGEST_FIRST.find((mark) => own.includes(mark))
}
