// A plan that the solver offers in place of the kept one. Nothing changes until it is accepted.
import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Advance, Source } from '@engine/window/jobs'
import { keepPlan, type Plan, type PlanValues, type Request } from '@engine/window/plans'
import { useJob, type LiveJob } from '../../results/use-job'
import { usePuzzle } from '../context'

export type Asked = Omit<Request, 'plan'>

export interface Proposal {
  request: Ref<Asked | undefined>
  job: LiveJob<'repair'>
  /** The best so far, and always for the puzzle as it is now. */
  values: ComputedRef<PlanValues | undefined>
  accept(): void
  reject(): void
}

export function useProposal(source: Ref<Source>, plan: Ref<Plan>, onAccepted: () => void): Proposal {
  const { apply } = usePuzzle()
  const request = shallowRef<Asked>()
  const latest = shallowRef<Advance['better']>()
  const input = computed(() => {
    const { how, demand, bent } = request.value ?? {}
    return how && { source: source.value, plan: plan.value, how, demand, bent }
  })
  const job = useJob('repair', () => input.value, {
    keep: 0,
    hear: (events) => (latest.value = events.findLast(({ better }) => better)?.better ?? latest.value),
  })
  const values = computed(() => {
    const found = job.isRunning ? undefined : job.result?.solution
    const { values: own } = found ?? (job.eventCount > 0 ? latest.value : undefined) ?? {}
    return request.value && own?.length === plan.value.values.length ? (own as PlanValues) : undefined
  })
  const reject = (): void => void (request.value = undefined)
  // A question is about a place, which then means another cell.
  watch(() => plan.value.values.length, reject)

  function accept(): void {
    const accepted = values.value
    reject()
    if (accepted) apply((puzzle) => keepPlan(puzzle, accepted))
    onAccepted()
  }

  return { request, job, values, accept, reject }
}
