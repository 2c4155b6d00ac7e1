// A circuit as synthesis sees it: a list of gates, each of which reads inputs and earlier gates.

export const gateKinds = ['and', 'or', 'nand', 'nor', 'xor', 'xnor', 'not'] as const

export type Kind = (typeof gateKinds)[number]

/** Signals 0 and 1 are the constants. The inputs follow, and then the gates. */
export const FIRST_INPUT = 2

export interface Step {
  readonly kind: Kind
  readonly a: number
  /** An inverter has `a` here too. */
  readonly b: number
}

export interface Chain {
  readonly inputCount: number
  readonly steps: readonly Step[]
  readonly outputs: readonly number[]
}

/** The kinds that can serve as an inverter, the plainest first. */
const INVERTING: readonly Kind[] = ['not', 'nand', 'nor', 'xnor', 'xor']

export const inverterAmong = (kinds: readonly Kind[]): Kind | undefined =>
  INVERTING.find((kind) => kinds.includes(kind))

/**
 * The kinds that a chain may use. A gate with its inputs joined, or with a constant at one, is an inverter
 * or needless. So with `not` in its place, no gate has to read a constant or one signal twice.
 */
export const stepKinds = (chosen: readonly Kind[]): Kind[] =>
  gateKinds.filter((kind) => (kind === 'not' ? inverterAmong(chosen) : chosen.includes(kind)))

/** On 32 rows at once. */
export function apply(kind: Kind, a: number, b: number): number {
  switch (kind) {
    case 'and':
      return a & b
    case 'or':
      return a | b
    case 'xor':
      return a ^ b
    case 'nand':
    case 'not':
      return ~(a & b)
    case 'nor':
      return ~(a | b)
    case 'xnor':
      return ~(a ^ b)
  }
}

/** Only the gates that the outputs need, each after those that it reads. They may come in any order. */
export function pruned(
  { inputCount, steps, outputs }: Chain,
  standIn: (signal: number) => number = (signal) => signal,
): Chain {
  const firstGate = FIRST_INPUT + inputCount
  const kept: Step[] = []
  const places: (number | undefined)[] = new Array(steps.length)
  function keep(read: number): number {
    const signal = standIn(read)
    if (signal < firstGate) return signal
    const { kind, a, b } = steps[signal - firstGate]
    return (places[signal - firstGate] ??= firstGate + kept.push({ kind, a: keep(a), b: keep(b) }) - 1)
  }
  return { inputCount, outputs: outputs.map(keep), steps: kept }
}
