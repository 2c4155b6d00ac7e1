/** The whole numbers from the first to the second, both included. */
export type Range = readonly [number, number]

/** A set of whole numbers as ranges in rising order, none empty and no two touching. */
export type Domain = readonly Range[]

/** Empty if `low` is above `high`. */
export function range(low: number, high: number): Domain {
  return low <= high ? [[low + 0, high + 0]] : [] // Adding 0 turns -0 into 0.
}

export function domainOf(values: Iterable<number>): Domain {
  return unionOf(Array.from(values, (value) => [value, value]))
}

export function unionOf(ranges: readonly Range[]): Domain {
  const merged: [number, number][] = []
  for (const [low, high] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1)
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high)
    else merged.push([low + 0, high + 0])
  }
  return merged
}

export function intersect(a: Domain, b: Domain): Domain {
  const common: Range[] = []
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const low = Math.max(a[i][0], b[j][0])
    const high = Math.min(a[i][1], b[j][1])
    if (low <= high) common.push([low, high])
    if (a[i][1] < b[j][1]) i++
    else j++
  }
  return common
}

/** Every other whole number; its outer ranges are endless. */
export function complement(domain: Domain): Domain {
  const gaps: Range[] = []
  let from = -Infinity
  for (const [low, high] of domain) {
    if (low > from) gaps.push([from, low - 1])
    from = high + 1
  }
  if (from < Infinity) gaps.push([from, Infinity])
  return gaps
}

export function contains(domain: Domain, value: number): boolean {
  let low = 0
  let high = domain.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (domain[middle][1] < value) low = middle + 1
    else high = middle
  }
  return low < domain.length && domain[low][0] <= value
}

export function sizeOf(domain: Domain): number {
  return domain.reduce((size, [low, high]) => size + high - low + 1, 0)
}

export function lowest(domain: Domain): number {
  return domain.length > 0 ? domain[0][0] : Infinity
}

export function highest(domain: Domain): number {
  return domain.length > 0 ? domain[domain.length - 1][1] : -Infinity
}

export function valuesOf(domain: Domain): number[] {
  const values: number[] = []
  for (const [low, high] of domain) for (let value = low; value <= high; value++) values.push(value)
  return values
}
