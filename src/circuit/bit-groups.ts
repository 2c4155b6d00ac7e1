/** Neighbouring bits of one bus, or a bit by itself. */
export interface BitGroup {
  name: string
  /** Where its bits stand in the list. */
  places: number[]
  /** The number by which each is known, for a bus. */
  indices?: number[]
}

/** Finds the buses again in a list of names such as `sum[1]`, `sum[0]`, `carry`. */
export function groupBits(names: readonly string[]): BitGroup[] {
  const groups: BitGroup[] = []
  names.forEach((bit, place) => {
    const [, name, index] = /^(.+)\[(0|[1-9]\d*)\]$/.exec(bit) ?? []
    const last = groups.at(-1)
    if (name === undefined) groups.push({ name: bit, places: [place] })
    else if (last?.name === name && last.indices) {
      last.places.push(place)
      last.indices.push(Number(index))
    } else groups.push({ name, places: [place], indices: [Number(index)] })
  })
  // A name that would stand twice stays in single bits.
  return groups.flatMap((group) =>
    groups.some((other) => other !== group && other.name === group.name)
      ? group.places.map((place) => ({ name: names[place], places: [place] }))
      : group,
  )
}
