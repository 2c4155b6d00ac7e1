import { checkHazards, type HazardAnswer } from '../../circuit/hazards'
import type { Hazard } from '../../circuit/netlist'
import type { LoadedCircuit } from './loaded-circuit'
import { plainTrace, type PlainTrace } from './traces'

export interface HazardReport extends Omit<Hazard, 'signal'> {
  status: HazardAnswer['status']
  /** The answer as a sentence, with the inputs that do it. */
  words: string
  trace?: PlainTrace
  forever?: boolean
}

/** A search that nobody has asked for ends at this frame. */
const REMARK_BOUND = 20
/** It also gives up once it has asked this often whether to stop. */
const REMARK_POLLS = 1000

const VERBS = { short: 'be shorted', float: 'float', oscillation: 'oscillate' }

export function reportOn(answer: HazardAnswer, bound: number | undefined): HazardReport {
  const { kind, name, element, status } = answer
  const [about, verb] = [{ kind, name, element, status }, VERBS[kind]]
  if (answer.status === 'unknown') return { ...about, words: `whether ${name} can ${verb} is undecided` }
  if (answer.status === 'safe') {
    const { forever } = answer
    return {
      ...about,
      forever,
      words: `${name} ${forever ? `can never ${verb}` : `cannot ${verb} in steps 0 to ${bound}`}`,
    }
  }
  const trace = plainTrace(answer.netlist, answer.trace)
  const steps = trace.frames.map((inputs) =>
    Object.entries(inputs)
      .map((setting) => setting.join('='))
      .join(' '),
  )
  return { ...about, trace, words: `${name} can ${verb}${steps[0] && `, with ${steps.join(', then ')}`}` }
}

/** Whatever is asked of a circuit, its first short and its first oscillation are told. That must not hold up the answer. */
export function remarkOnHazards(
  { netlist, settings, warn }: Omit<LoadedCircuit, 'drawing'>,
  shouldStop: () => boolean,
): void {
  for (const kind of ['short', 'oscillation']) {
    let polls = 0
    const hazards = netlist.hazards?.filter((hazard) => hazard.kind === kind) ?? []
    const giveUp = (): boolean => shouldStop() || ++polls > REMARK_POLLS
    const [first] = checkHazards(netlist, hazards, { ...settings, bound: REMARK_BOUND }, giveUp)
    if (first && first.status !== 'safe')
      warn({ element: first.element, message: `in ${netlist.name}, ${reportOn(first, REMARK_BOUND).words}` })
  }
}
