import { hasRow, meets, overlap, type Demand, type Goal } from './tables'

/** How many gates any circuit needs, by counting alone. */
export function countingBound(goal: Goal): number {
  const made = goal.outputs.filter((demand) => !goal.given.some((table) => meets(table, demand)))
  // Outputs that disagree need a gate each.
  const unlike: Demand[] = []
  for (const one of made)
    if (unlike.every((other) => overlap(one.on, other.off) || overlap(one.off, other.on))) unlike.push(one)
  // Joining n inputs takes n - 1 gates. The first output to be made depends on no other output's gate.
  const joining = made.map((demand) => Math.max(1, neededInputs(demand, goal.inputCount) - 1))
  return made.length === 0 ? 0 : Math.max(...joining, Math.min(...joining) + unlike.length - 1)
}

function neededInputs({ on, off }: Demand, inputCount: number): number {
  const rows = [...Array(2 ** inputCount).keys()].filter((row) => hasRow(on, row))
  const bits = Array.from({ length: inputCount }, (_, bit) => 1 << bit)
  return bits.filter((bit) => rows.some((row) => hasRow(off, row ^ bit))).length
}
