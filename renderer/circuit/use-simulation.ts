import { computed, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import {
  compile,
  elementOf,
  inOneModel,
  pairPorts,
  portValues,
  record,
  settingsOf,
  sheetOf,
  sidesOf,
  type Compiled,
  type Drawing,
  type Netlist,
  type Pairing,
  type Port,
  type Recording,
  type Values,
} from '@engine/window/circuits'
import { InputError } from '@engine/window/words'

/** A longer run forgets its first step at each tick, so that a clock can run for ever. */
const STEPS_KEPT = 200

/** The number on each input, by its element, which outlasts its name. One that is left out is 0. */
type Inputs = ReadonlyMap<string, bigint>

/** The inputs in each frame, by the main circuit's names, as an answer gives them. */
type NamedRun = readonly Record<string, number | string>[]

export interface Side {
  id: string
  name: string
  compiled: Compiled
  /** The value of every signal in each frame. */
  frames: Values[]
}

export interface Simulation {
  /** The main circuit and, if it is being compared with one, the other. */
  sides: ComputedRef<Side[]>
  pairing: ComputedRef<Pairing | undefined>
  /** Whether clocks are inputs. Each change of an input is then a step, and a tick turns the clocks over. */
  isFiner: ComputedRef<boolean>
  /** The inputs in each frame so far. Without flip-flops there is one frame. */
  run: ShallowRef<Inputs[]>
  /** The place in `run` that is on view. */
  frame: ShallowRef<number>
  /** How many steps before `run` are forgotten. */
  firstStep: ShallowRef<number>
  /** The run that the latest answer found, if any. */
  found: ShallowRef<Inputs[] | undefined>
  /** The number on an input of the main circuit, in the frame on view. */
  inputOf(name: string): bigint
  setInput(side: number, id: string, value: bigint): void
  /** Puts a run on view, at its last frame. */
  show(run: NamedRun): void
  showFound(): void
  /** Hears of each answer. Its run is put on view if it is news, and would not replace one ticked by hand. */
  offer(run: NamedRun | undefined): void
  tick(): void
}

const bitsOf = ({ inputs }: Netlist, valueOf: (port: Port, place: number) => bigint | undefined): number[] =>
  inputs.flatMap((port, i) =>
    port.bits.map((_, place) => Number(((valueOf(port, i) ?? 0n) >> BigInt(place)) & 1n)),
  )

/** Runs both circuits on the same inputs. `logic` is the drawing without its geometry. */
export function useSimulation(logic: ComputedRef<Drawing>): Simulation {
  const run = shallowRef<Inputs[]>([new Map()])
  const frame = shallowRef(0)
  const firstStep = shallowRef(0)
  const found = shallowRef<Inputs[]>()
  let isMadeByHand = false
  let lastOffer = ''

  const compiled = computed(() => {
    const own = sidesOf(logic.value).map((id) => ({
      id,
      name: sheetOf(logic.value, id)?.name ?? id,
      compiled: compile(logic.value, id),
    }))
    const [a, b] = own.map((side) => side.compiled.netlist)
    if (!a || !b) return own
    return inOneModel(a, b).map((netlist, i) => ({ ...own[i], compiled: { ...own[i].compiled, netlist } }))
  })
  const netlists = computed(() => compiled.value.map((side) => side.compiled.netlist))
  const isFiner = computed(() => netlists.value.some((netlist) => netlist?.finerBecause !== undefined))
  const pairing = computed(() => {
    const [a, b] = netlists.value
    try {
      return a && b && pairPorts(a, b, settingsOf(logic.value))
    } catch (error) {
      if (error instanceof InputError) return undefined // The verdict says which port has no partner.
      throw error
    }
  })
  const mainInputs = computed(() => new Map(netlists.value[0]?.inputs.map((port) => [port.name, port])))

  /** Until the ports are paired, inputs of one name still go together. */
  function keyOf(side: number, port: Pick<Port, 'name' | 'id'>): string {
    const twin = side === 0 ? port : mainInputs.value.get(port.name)
    return elementOf(compiled.value[twin ? 0 : side].id, (twin ?? port).id ?? `\n${port.name}`)
  }

  function bitsFor(side: number, netlist: Netlist, inputs: Inputs): number[] {
    const [main] = netlists.value
    if (side === 0 || !main || !pairing.value) return bitsOf(netlist, (port) => inputs.get(keyOf(side, port)))
    const mainBits = bitsFor(0, main, inputs)
    return pairing.value.inputs.map((place) => mainBits[place])
  }

  const recordings = computed<(Recording<Inputs> | undefined)[]>((before) =>
    netlists.value.map(
      (netlist, side) =>
        netlist &&
        record(
          { netlist, firstStep: firstStep.value, run: run.value },
          (inputs) => portValues(netlist, bitsFor(side, netlist, inputs)),
          before?.[side],
        ),
    ),
  )
  const sides = computed(() =>
    compiled.value.map((own, side): Side => ({ ...own, frames: recordings.value[side]?.frames ?? [] })),
  )
  // The forgotten steps cannot be run on a changed circuit, so the kept ones become a run from reset.
  watch(logic, () => (firstStep.value = 0), { flush: 'sync' })

  function setInput(side: number, id: string, value: bigint): void {
    const [main, other] = netlists.value
    const port = netlists.value[side]?.inputs.find((input) => input.id === id)
    if (!port) return
    const current = run.value[frame.value]
    let next = new Map(current).set(keyOf(side, port), value)
    if (side === 1 && main && other && pairing.value) {
      const own = portValues(other, bitsFor(1, other, current))
      const bits = bitsOf(other, (input, i) => (input === port ? value : own[i]))
      const mainBits: number[] = []
      pairing.value.inputs.forEach((place, i) => (mainBits[place] = bits[i]))
      next = new Map(portValues(main, mainBits).map((number, i) => [keyOf(0, main.inputs[i]), number]))
    }
    if (isFiner.value) return addStep(next)
    run.value = run.value.with(frame.value, next)
    isMadeByHand = true
  }

  const keyOfName = (name: string): string => keyOf(0, mainInputs.value.get(name) ?? { name })
  const runOf = (named: NamedRun): Inputs[] =>
    named.map(
      (inputs) => new Map(Object.entries(inputs).map(([name, value]) => [keyOfName(name), BigInt(value)])),
    )

  function put(frames: Inputs[]): void {
    run.value = frames
    firstStep.value = 0
    frame.value = frames.length - 1
    isMadeByHand = false
  }

  function offer(named: NamedRun | undefined): void {
    const frames = named && runOf(named)
    // Names are no part of this, so a new name is no news.
    const news = frames
      ? String([
          frames.map((inputs) => [...inputs].sort()),
          netlists.value.map((netlist) => netlist?.gates.map(({ kind, inputs }) => [kind, inputs])),
        ])
      : ''
    if (news === lastOffer) return
    lastOffer = news
    found.value = frames
    if (frames && !(isMadeByHand && netlists.value.some((netlist) => netlist?.latches.length))) put(frames)
  }

  function tick(): void {
    if (frame.value < run.value.length - 1) return void frame.value++
    const inputs = run.value[frame.value]
    const clocks = [...mainInputs.value.values()]
      .filter(({ isClock }) => isClock)
      .map((port) => keyOf(0, port))
    addStep(new Map([...inputs, ...clocks.map((key) => [key, inputs.get(key) ? 0n : 1n] as const)]))
  }

  /** It follows the frame on view, in place of any later ones. */
  function addStep(inputs: Inputs): void {
    const forgotten = frame.value + 1 >= STEPS_KEPT ? 1 : 0
    run.value = [...run.value.slice(forgotten, frame.value + 1), inputs]
    firstStep.value += forgotten
    frame.value = run.value.length - 1
    isMadeByHand = true
  }

  return {
    sides,
    pairing,
    isFiner,
    run,
    frame,
    firstStep,
    found,
    inputOf: (name) => run.value[frame.value].get(keyOfName(name)) ?? 0n,
    setInput,
    show: (named) => put(runOf(named)),
    showFound: () => found.value && put(found.value),
    offer,
    tick,
  }
}
