import { computed } from 'vue'
import type { Solution } from '@engine/window/jobs'

/**
 * Works something out once for each solution, until what `prepare` has read changes. A gallery is drawn again whenever
 * more solutions arrive, and skips the pictures that are given the same objects as before.
 */
export function usePerSolution<Made extends object>(
  prepare: () => (solution: Solution) => Made,
): (solution: Solution) => Made {
  const current = computed(() => ({ make: prepare(), known: new WeakMap<Solution, Made>() }))
  return (solution) => {
    const { make, known } = current.value
    const made = known.get(solution) ?? make(solution)
    known.set(solution, made)
    return made
  }
}
