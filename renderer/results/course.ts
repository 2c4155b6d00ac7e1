// The course of a search for the best, and its plot in a square of side 100.

export interface Milestone {
  seconds: number
  objective: number
  bound?: number
}

export interface Course {
  /** At least one. */
  milestones: readonly Milestone[]
  seconds: number
}

export interface Plot {
  /** The values at the edges. */
  top: number
  bottom: number
  seconds: number
  /** SVG paths. The gap is the area between the other two, where the best must lie. */
  objective: string
  bound: string
  gap: string
  /** Where the objective's line ends. */
  tip: Point
}

type Point = readonly [x: number, y: number]

/** The axis of time grows in leaps, so that the lines stand still in between. */
const SPANS = [2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600]
/** First solutions are often so poor that they would flatten all the rest, so this much of the time may run off the plot. */
const EARLY = 0.1

export function plotOf({ milestones, seconds: now }: Course): Plot {
  const seconds = SPANS.find((span) => span >= now) ?? 3600 * Math.ceil(now / 3600)
  const first = milestones.findLastIndex((one) => one.seconds <= milestones[0].seconds + EARLY * seconds)
  const [bottom, top] = roundRange(
    milestones.slice(first).flatMap(({ objective, bound = objective }) => [objective, bound]),
  )
  const x = (time: number): number => (100 * time) / seconds
  const y = (value: number): number => Math.max(-100, Math.min(200, (100 * (top - value)) / (top - bottom)))
  const stairs = (key: 'objective' | 'bound'): Point[] =>
    milestones.flatMap(({ seconds: from, [key]: value }, i): Point[] =>
      value === undefined ? [] : [from, milestones[i + 1]?.seconds ?? now].map((time) => [x(time), y(value)]),
    )
  const [objective, bound] = [stairs('objective'), stairs('bound')]
  return {
    top,
    bottom,
    seconds,
    objective: pathOf(objective),
    bound: pathOf(bound),
    gap: bound.length > 0 ? pathOf([...objective.slice(-bound.length), ...bound.toReversed()]) : '',
    tip: objective[objective.length - 1],
  }
}

const pathOf = (points: readonly Point[]): string =>
  points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(2)} ${y.toFixed(2)}`).join('')

/** Round numbers on both sides of the values. */
function roundRange(values: readonly number[]): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)]
  if (low === high) return [low - 1, high + 1]
  const step = 10 ** Math.max(0, Math.floor(Math.log10((high - low) / 2)))
  return [step * Math.floor(low / step), step * Math.ceil(high / step)]
}
