import { computed, type ComputedRef } from 'vue'
import { usePointing } from '../shell/pointing'

/** In a text, the origin of a clause is a line, with a column if it shares it. This lights those lines, and points at one. */
export function useLitLines(): { litLines: ComputedRef<number[]>; point(line: number | undefined): void } {
  const pointing = usePointing()
  return {
    litLines: computed(() =>
      [pointing.at, ...pointing.blamed].flatMap((id) =>
        id?.startsWith('line:') ? Number(id.split(':')[1]) : [],
      ),
    ),
    point: (line) => (pointing.at = line === undefined ? undefined : `line:${line}`),
  }
}
