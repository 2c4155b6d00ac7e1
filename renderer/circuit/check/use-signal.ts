import { computed, type ComputedRef } from 'vue'
import { sheetOf, type Drawing } from '@engine/circuit/drawing/drawing'
import { questionOf, settingsOf } from '@engine/circuit/drawing/mentions'
import { bitsOf, findByName, portsOf } from '@engine/circuit/drawing/ports'

/** The output that "when is it 1?" is about: the chosen one, or else the first. Undefined for other questions. */
export function useSignal(drawing: ComputedRef<Drawing>): ComputedRef<string | undefined> {
  return computed(() => {
    if (questionOf(drawing.value) !== 'signal') return undefined
    const outputs = portsOf(sheetOf(drawing.value, drawing.value.main), 'output')
    const { signal } = settingsOf(drawing.value)
    return signal !== undefined && findByName(outputs, signal) ? signal : bitsOf(outputs)[0]?.name
  })
}
