/** What an edge of the network starts from: a node if it is 0 or more, else the input `~source`. */
export type Source = number

/** A weighted sum of sources plus a constant, with bounds on its value. A source may occur several times. */
export interface Blend {
  readonly constant: number
  readonly sources: readonly Source[]
  readonly weights: readonly number[]
  readonly low: number
  readonly high: number
}

export const fixed = (value: number): Blend => ({
  constant: value,
  sources: [],
  weights: [],
  low: value,
  high: value,
})

export function blendOf(
  parts: readonly Blend[],
  factors: readonly number[] = parts.map(() => 1),
  constant: number = 0,
): Blend {
  const sources: Source[] = []
  const weights: number[] = []
  let [low, high] = [constant, constant]
  parts.forEach((part, i) => {
    const factor = factors[i]
    constant += factor * part.constant
    low += factor * (factor > 0 ? part.low : part.high)
    high += factor * (factor > 0 ? part.high : part.low)
    for (let at = 0; at < part.sources.length; at++) {
      sources.push(part.sources[at])
      weights.push(factor * part.weights[at])
    }
  })
  return { constant, sources, weights, low, high }
}

export const difference = (left: Blend, right: Blend): Blend => blendOf([left, right], [1, -1])

/** For a blend that is 0 or 1. */
export const opposite = (truth: Blend): Blend => blendOf([truth], [-1], 1)

/** Each source once, without those that cancel out. */
export function weightsOf({ sources, weights }: Blend): Map<Source, number> {
  const merged = new Map<Source, number>()
  sources.forEach((source, i) => {
    const weight = (merged.get(source) ?? 0) + weights[i]
    if (weight === 0) merged.delete(source)
    else merged.set(source, weight)
  })
  return merged
}
