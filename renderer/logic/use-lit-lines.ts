import { computed, type ComputedRef } from 'vue'
import { lineId, lineOf } from '@engine/window/logic'
import { usePointing } from '../shell/pointing'

/** In a text, the origin of a clause is a line. This lights those lines, and points at one. */
export function useLitLines(): { litLines: ComputedRef<number[]>; point(line: number | undefined): void } {
  const pointing = usePointing()
  return {
    litLines: computed(() => [pointing.at, ...pointing.blamed].flatMap((id) => lineOf(id) ?? [])),
    point: (line) => (pointing.at = line === undefined ? undefined : lineId(line)),
  }
}
