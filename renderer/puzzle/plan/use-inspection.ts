// What the user is looking at in the plan, and what the other values of that cell would do.
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { dateIn, type GridCell, type Key, type Trial } from '@engine/window/plans'
import { useJob } from '../../results/use-job'
import type { PlanState } from './use-plan'

export interface Inspection {
  /** The one cell of the picture that is selected. */
  cell: Ref<GridCell | undefined>
  /** The total that was clicked, while nothing is selected. */
  about: Ref<Key | undefined>
  /** The places of the selected piece, such as a lesson's time and room, and the one that is asked about. */
  parts: ComputedRef<number[]>
  place: Ref<number | undefined>
  trials: ComputedRef<Trial[]>
}

/** `isChart` says that a selection is always one task. */
export function useInspection(
  { source, kept, selected, proposal }: PlanState,
  isChart: () => boolean,
): Inspection {
  const [cell, about, chosen] = [shallowRef<GridCell>(), shallowRef<Key>(), ref<number>()]
  watch(selected, ({ length }) => length > 0 && (about.value = undefined))

  const parts = computed(() => {
    const { length } = selected.value
    const isOnePiece =
      isChart() || length === 1 || cell.value?.pieces?.some(({ variables }) => variables.length === length)
    return isOnePiece ? selected.value.filter((own) => own in kept.value.values) : []
  })
  const place = computed({
    get: () => parts.value.find((own) => own === chosen.value) ?? parts.value.at(0),
    set: (own) => (chosen.value = own),
  })
  const job = useJob('trials', () => {
    const { values, isLocked } = kept.value
    if (place.value === undefined || proposal.request.value) return undefined
    return { source: source.value, plan: { values, isLocked }, about: { place: place.value } }
  })
  const isPast = ({ value }: Trial): boolean =>
    dateIn(value) !== undefined && String(value) < (kept.value.lockedBefore ?? '')
  const isCurrent = (trial: Trial): boolean =>
    trial.place === place.value && !isPast(trial) && trial.value !== kept.value.values[trial.place]

  return { cell, about, parts, place, trials: computed(() => job.result?.filter(isCurrent) ?? []) }
}
