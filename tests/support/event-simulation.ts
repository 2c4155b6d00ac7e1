// The finer model as the manual states it, run round by round. It shares no code with the engine.

export interface SimulatedGate {
  kind: 'and' | 'or' | 'nand' | 'nor' | 'xor'
  inputs: string[]
}

export interface SimulatedFlipFlop {
  kind: 'dff' | 'tff'
  trigger: 'rising edge' | 'falling edge' | 'high level' | 'low level'
  data: string
  clock: string
  clear?: string
}

type Values = Record<string, number>

const OPERATIONS = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  nand: (a, b) => 1 - (a & b),
  nor: (a, b) => 1 - (a | b),
  xor: (a, b) => a ^ b,
}

export class EventSimulation {
  /** The inputs, the gates that take time, what each flip-flop stores, and under "NAME clear" the clear that it has seen. */
  private state: Values

  /** `resting` has the value of every input, gate and flip-flop. */
  constructor(
    private readonly gates: Record<string, SimulatedGate>,
    private readonly flipFlops: Record<string, SimulatedFlipFlop>,
    resting: Values,
  ) {
    const onLoops = Object.keys(gates).filter((name) => this.feeding(gates[name].inputs).includes(name))
    const pins = Object.values(flipFlops).flatMap(({ clock, clear }) => [clock, clear ?? clock])
    const steering = this.feeding([...onLoops, ...pins])
    const timed = steering.some((name) => this.makesPulse(gates[name])) ? steering : onLoops
    this.state = Object.fromEntries(
      Object.entries(resting).filter(([name]) => !gates[name] || timed.includes(name)),
    )
    for (const [name, { clear }] of Object.entries(flipFlops))
      this.state[`${name} clear`] = clear ? resting[clear] : 0
  }

  valueOf(name: string, state: Values = this.state): number {
    if (state[`${name} clear`]) return 0
    return state[name] ?? this.computed(name, state)
  }

  /** Gives the number of rounds until it rests, which is infinite if a state comes back first. */
  change(inputs: Values): number {
    let before = this.state
    this.state = { ...before, ...inputs }
    for (const seen = new Set<string>(); ;) {
      const after = this.round(before, this.state)
      if (JSON.stringify(after) === JSON.stringify(this.state)) return seen.size
      const key = JSON.stringify([this.state, after])
      if (seen.has(key)) return Infinity
      seen.add(key)
      before = this.state
      this.state = after
    }
  }

  private round(before: Values, now: Values): Values {
    const after = { ...now }
    for (const name of Object.keys(this.gates)) if (name in now) after[name] = this.computed(name, now)
    for (const [name, { kind, trigger, data, clock, clear }] of Object.entries(this.flipFlops)) {
      const course = `${this.valueOf(clock, before)}${this.valueOf(clock, now)}`
      const pattern = { 'rising edge': /01/, 'falling edge': /10/, 'high level': /1$/, 'low level': /0$/ }[
        trigger
      ]
      if (pattern.test(course)) after[name] = this.valueOf(data, now) ^ (kind === 'tff' ? now[name] : 0)
      if (now[`${name} clear`]) after[name] = 0
      after[`${name} clear`] = clear ? this.valueOf(clear, now) : 0
    }
    return after
  }

  private computed(name: string, state: Values): number {
    const { kind, inputs } = this.gates[name]
    return OPERATIONS[kind](this.valueOf(inputs[0], state), this.valueOf(inputs[1], state))
  }

  /** The gates among these, and all that feed them. */
  private feeding(names: string[]): string[] {
    const read = new Set(names)
    for (const other of read) for (const input of this.gates[other]?.inputs ?? []) read.add(input)
    return [...read].filter((name) => name in this.gates)
  }

  private makesPulse({ kind, inputs }: SimulatedGate): boolean {
    const [a, b] = inputs.map((name) => this.traced(name, []))
    return a.name === b.name && a.way.length !== b.way.length && (kind === 'xor' || a.flips !== b.flips)
  }

  /** Goes back through gates whose inputs are tied together. */
  private traced(name: string, way: string[]): { name: string; way: string[]; flips: number } {
    const gate = this.gates[name]
    if (gate && gate.kind !== 'xor' && gate.inputs[0] === gate.inputs[1] && !way.includes(name))
      return this.traced(gate.inputs[0], [...way, name])
    return { name, way, flips: way.filter((step) => this.gates[step].kind.startsWith('n')).length % 2 }
  }
}
