import type { PlainTrace } from '@engine/problems/circuit/traces'

const settings = (values: object): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ')

export function describeTrace({ start, frames }: PlainTrace, isSequential: boolean): string {
  if (!isSequential) return settings(frames[0])
  const lines = frames.map((inputs, frame) => `frame ${frame}: ${settings(inputs)}`.trimEnd())
  return [...(Object.keys(start).length > 0 ? [`start: ${settings(start)}`] : []), ...lines].join('\n')
}

/** `finding` is what held in the first `safeFrames` frames. */
export const describeStop = (safeFrames: number | undefined, finding: string): string =>
  `Undecided: the search was stopped.${safeFrames ? ` ${finding} in frames 0 to ${safeFrames - 1}.` : ''}`
