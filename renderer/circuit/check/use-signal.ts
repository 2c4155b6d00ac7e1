import { computed, type ComputedRef } from 'vue'
import {
  bitsOf,
  findByName,
  portsOf,
  questionOf,
  settingsOf,
  sheetOf,
  type Drawing,
} from '@engine/window/circuits'

/** The output that "when is it 1?" is about: the chosen one, or else the first. Undefined for other questions. */
export function useSignal(drawing: ComputedRef<Drawing>): ComputedRef<string | undefined> {
  return computed(() => {
    if (questionOf(drawing.value) !== 'signal') return undefined
    const outputs = portsOf(sheetOf(drawing.value, drawing.value.main), 'output')
    const { signal } = settingsOf(drawing.value)
    return signal !== undefined && findByName(outputs, signal) ? signal : bitsOf(outputs)[0]?.name
  })
}
