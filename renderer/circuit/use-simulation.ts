import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue'
import { replay } from '@engine/circuit/bounded'
import { portValues } from '@engine/circuit/compare'
import { compile, type Compiled } from '@engine/circuit/drawing/compile'
import type { Drawing } from '@engine/circuit/drawing/drawing'
import { resetState, type Values } from '@engine/circuit/simulate'
import type { Netlist } from '@engine/circuit/netlist'
import { pairPorts, type Pairing } from '@engine/circuit/pairing'
import { InputError } from '@engine/fault'

/** The number on each input, by name. One that is left out is 0. */
export type Inputs = ReadonlyMap<string, bigint>

export interface Side {
  name: string
  compiled: Compiled
  /** The value of every signal in each frame. */
  frames: Values[]
}

export interface Simulation {
  /** The main circuit and, if there is one, the other. */
  sides: ComputedRef<Side[]>
  pairing: ComputedRef<Pairing | undefined>
  /** The inputs in each frame so far, by the main circuit's names. Without flip-flops there is one frame. */
  run: ShallowRef<Inputs[]>
  frame: ShallowRef<number>
  setInput(side: number, name: string, value: bigint): void
  /** Puts a run on view, at its last frame. */
  show(frames: readonly Record<string, number | string>[]): void
  tick(): void
}

const bitsOf = ({ inputs }: Netlist, values: Inputs): number[] =>
  inputs.flatMap(({ name, bits }) =>
    bits.map((_, place) => Number(((values.get(name) ?? 0n) >> BigInt(place)) & 1n)),
  )

/** Runs both circuits on the same inputs. `logic` is the drawing without its geometry. */
export function useSimulation(logic: ComputedRef<Drawing>): Simulation {
  const run = shallowRef<Inputs[]>([new Map()])
  const frame = shallowRef(0)
  const compiled = computed(() => {
    const { main, other, check } = logic.value
    return (other === undefined || check.against ? [main] : [main, other]).map((name) => ({
      name,
      compiled: compile(logic.value, name),
    }))
  })
  const netlists = computed(() => compiled.value.map((side) => side.compiled.netlist))
  const pairing = computed(() => {
    const [a, b] = netlists.value
    try {
      return a && b && pairPorts(a, b, logic.value.check)
    } catch (error) {
      if (error instanceof InputError) return undefined // The verdict says which port has no partner.
      throw error
    }
  })

  function bitsFor(side: number, netlist: Netlist, inputs: Inputs): number[] {
    const [main] = netlists.value
    if (side === 0 || !main || !pairing.value) return bitsOf(netlist, inputs)
    const mainBits = bitsOf(main, inputs)
    return pairing.value.inputs.map((place) => mainBits[place])
  }

  const sides = computed(() =>
    compiled.value.map((own, side): Side => {
      const { netlist } = own.compiled
      if (!netlist) return { ...own, frames: [] }
      return {
        ...own,
        frames: replay(netlist, {
          start: resetState(netlist),
          inputs: run.value.map((inputs) => portValues(netlist, bitsFor(side, netlist, inputs))),
        }),
      }
    }),
  )

  function setInput(side: number, name: string, value: bigint): void {
    const [main, other] = netlists.value
    const current = run.value[frame.value]
    let next = new Map(current).set(name, value)
    if (side === 1 && main && other && pairing.value) {
      const own = portValues(other, bitsFor(1, other, current))
      const bits = bitsOf(
        other,
        new Map(other.inputs.map((port, i) => [port.name, port.name === name ? value : own[i]])),
      )
      const mainBits: number[] = []
      pairing.value.inputs.forEach((place, i) => (mainBits[place] = bits[i]))
      next = new Map(portValues(main, mainBits).map((number, i) => [main.inputs[i].name, number]))
    }
    run.value = run.value.with(frame.value, next)
  }

  function show(frames: readonly Record<string, number | string>[]): void {
    run.value = frames.map(
      (inputs) => new Map(Object.entries(inputs).map(([name, value]) => [name, BigInt(value)])),
    )
    frame.value = frames.length - 1
  }

  function tick(): void {
    if (frame.value === run.value.length - 1) run.value = [...run.value, run.value[frame.value]]
    frame.value++
  }

  return { sides, pairing, run, frame, setInput, show, tick }
}
