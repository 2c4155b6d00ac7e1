import type { BrokenCase } from '@engine/window/jobs'

/** A variable that breaks a wish is flagged, and lit while that wish is pointed at. */
export type Mark = 'flagged' | 'lit'

/** By the variable's name. */
export type Marks = ReadonlyMap<string, Mark>

export function marksOf(broken: readonly BrokenCase[], pointedAt: readonly BrokenCase[]): Marks {
  const marks = new Map<string, Mark>()
  for (const { cells } of broken) for (const cell of cells) marks.set(cell, 'flagged')
  for (const { cells } of pointedAt) for (const cell of cells) if (marks.has(cell)) marks.set(cell, 'lit')
  return marks
}

/** The strongest mark of any of the variables that one thing in a picture shows. */
export function markAmong(
  marks: Marks | undefined,
  shown: readonly (string | undefined)[],
): Mark | undefined {
  const own = shown.map((name) => marks?.get(name ?? ''))
  return own.includes('lit') ? 'lit' : own.find(Boolean)
}
