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
/** The values after this much of the time set the scale. */
const EARLY = 0.25
/** Earlier ones can be so poor that they would flatten the rest. They get this much more room, and then run off the plot. */
const EARLY_ROOM = 1.5

/** How long the best solution has stood. */
export function secondsUnbeaten({ milestones, seconds }: Course): number {
  const { objective } = milestones[milestones.length - 1]
  return seconds - (milestones.find((one) => one.objective === objective)?.seconds ?? seconds)
}

export const durationText = (seconds: number): string =>
  seconds < 60 ? `${Math.floor(seconds)} s` : `${Math.floor(seconds / 60)} min`

export function plotOf({ milestones, seconds: now }: Course): Plot {
  const seconds = SPANS.find((span) => span >= now) ?? 3600 * Math.ceil(now / 3600)
  const [bottom, top] = roundRange(
    ...rangeOf(milestones, Math.min(EARLY * seconds, (now - milestones[0].seconds) / 2)),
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
    objective: pathOf(objective),
    bound: pathOf(bound),
    gap: bound.length > 0 ? pathOf([...objective.slice(-bound.length), ...bound.toReversed()]) : '',
    tip: objective[objective.length - 1],
  }
}

const pathOf = (points: readonly Point[]): string =>
  points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(2)} ${y.toFixed(2)}`).join('')

function rangeOf(milestones: readonly Milestone[], earlySeconds: number): [number, number] {
  const extremesFrom = (first: number): [number, number] => {
    const values = milestones.slice(first).flatMap(({ objective, bound = objective }) => [objective, bound])
    return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
  }
  const late = milestones.findLastIndex(({ seconds }) => seconds <= milestones[0].seconds + earlySeconds)
  const [[low, high], [lowest, highest]] = [extremesFrom(late), extremesFrom(0)]
  const room = Math.ceil(EARLY_ROOM * Math.max(1, high - low))
  return [Math.max(lowest, low - room), Math.min(highest, high + room)]
}

/** Round numbers on both sides. */
function roundRange(low: number, high: number): [number, number] {
  if (low === high) return [low - 1, high + 1]
  const step = 10 ** Math.max(0, Math.floor(Math.log10((high - low) / 2)))
  return [step * Math.floor(low / step), step * Math.ceil(high / step)]
}
