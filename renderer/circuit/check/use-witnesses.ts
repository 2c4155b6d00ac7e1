import { computed, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { Source } from '@engine/window/jobs'
import { formatNumber } from '@engine/window/words'
import { useJob } from '../../results/use-job'
import { useCircuit } from '../context'

/** Counting on a large circuit can take longer than anyone waits, so it is tried only up to here. */
const MAX_COUNTED_BITS = 40
const PAGE = 64

export interface Witnesses {
  /** "2 of 8 inputs", once they have been counted. */
  share: ComputedRef<string | undefined>
  /** The place of the one on view, from 0; -1 while that is not one of the list. */
  place: Ref<number>
  listed: ComputedRef<number>
}

/** The inputs that answer a question, counted and listed. Turning to one paints it on the drawing. */
export function useWitnesses(source: () => Source | undefined): Witnesses {
  const { simulation } = useCircuit()
  const place = ref(-1)
  const bits = computed(
    () =>
      simulation.sides.value[0].compiled.netlist?.inputs.reduce(
        (total, port) => total + port.bits.length,
        0,
      ) ?? 0,
  )
  const withSource = <T>(input: T): (T & { source: Source }) | undefined => {
    const asked = source()
    return asked && { ...input, source: asked }
  }
  const count = useJob('count', () => (bits.value <= MAX_COUNTED_BITS ? withSource({}) : undefined))
  const list = useJob('enumerate', () =>
    withSource({ limit: PAGE * (1 + Math.floor((place.value + 1) / PAGE)) }),
  )

  watch(source, () => (place.value = -1))
  watch([place, () => list.eventCount > place.value], ([at, isThere]) => {
    if (at >= 0 && isThere)
      simulation.show([
        Object.fromEntries(
          list.events[0].names?.map((name, i) => [name, String(list.events[at].values[i])]) ?? [],
        ),
      ])
  })
  const share = computed(() =>
    count.result?.isExact && !count.isRunning
      ? `${formatNumber(BigInt(count.result.count))} of ${formatNumber(2n ** BigInt(bits.value))} inputs`
      : undefined,
  )
  return { share, place, listed: computed(() => list.eventCount) }
}
