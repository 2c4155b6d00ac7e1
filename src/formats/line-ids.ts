// In a text, clauses, remarks and the editor know an element by its line.

/** With a column where several elements share the line. */
export const lineId = (line: number, column?: number): string =>
  column === undefined ? `line:${line}` : `line:${line}:${column}`

/** Undefined for an element that stands on no line of the text. */
export function lineOf(id: string | undefined): number | undefined {
  const digits = id && /^line:(\d+)/.exec(id)?.[1]
  return digits ? Number(digits) : undefined
}
