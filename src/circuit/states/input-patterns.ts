/** The rows that equal `row` in all bits but the `free` ones. */
export interface Pattern {
  row: number
  free: number
}

/** Covers just these rows with a few patterns, each as wide as it can be. They may overlap. */
export function patternsOf(rows: readonly number[], width: number): Pattern[] {
  const allowed = new Set(rows)
  const covers = new Map(rows.map((row) => [row, 0]))
  const count = (members: number[], change: number): void =>
    members.forEach((member) => covers.set(member, (covers.get(member) ?? 0) + change))

  const grown = rows.flatMap((row) => {
    if (covers.get(row)) return []
    const pattern = { row, free: 0, members: [row] }
    for (let bit = 1; bit < 1 << width; bit <<= 1) {
      const mirrored = pattern.members.map((member) => member ^ bit)
      if (!mirrored.every((member) => allowed.has(member))) continue
      pattern.members.push(...mirrored)
      pattern.free |= bit
    }
    count(pattern.members, 1)
    return pattern
  })
  // Later patterns may have made an earlier one needless.
  return grown.flatMap(({ row, free, members }) => {
    if (members.some((member) => covers.get(member) === 1)) return { row, free }
    count(members, -1)
    return []
  })
}
