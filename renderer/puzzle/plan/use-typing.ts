// Typing into the selected cells. What has been typed so far takes effect as soon as it means something, as in a
// drop-down list, so one letter is mostly enough.
import { useTimeoutFn } from '@vueuse/core'
import { ref, type Ref } from 'vue'
import { valueTyped, type Entries } from '@engine/window/plans'
import { toFault } from '@engine/window/words'
import { usePlan } from './use-plan'

/** After this long, a key starts a new word. */
const PAUSE_MS = 1100

export interface Typing {
  text: Ref<string>
  /** Why the text means nothing yet. */
  doubt: Ref<string | undefined>
  /** Says whether the key was one of typing. */
  press(key: string, places: readonly number[]): boolean
  end(): void
  /** Throws an `InputError` if one of the texts is no value of its cell. */
  entriesOf(texts: readonly (readonly [place: number, text: string])[]): Entries
}

export function useTyping(): Typing {
  const { puzzle, kept, set } = usePlan()
  const [text, doubt] = [ref(''), ref<string>()]
  let words = 0
  const pause = useTimeoutFn(() => doubt.value || end(), PAUSE_MS, { immediate: false })

  function end(): void {
    text.value = ''
    doubt.value = undefined
    words++
  }

  const entriesOf: Typing['entriesOf'] = (texts) =>
    new Map(
      texts.map(([place, own]) => [place, valueTyped(puzzle.value, kept.value.sheet.variables[place], own)]),
    )

  function press(key: string, places: readonly number[]): boolean {
    const isLetter = [...key].length === 1 && (key !== ' ' || text.value !== '')
    if (places.length === 0 || !(isLetter || (key === 'Backspace' && doubt.value))) return false
    text.value = isLetter ? text.value + key : text.value.slice(0, -1)
    doubt.value = undefined
    pause.start()
    try {
      if (text.value) set(entriesOf(places.map((place) => [place, text.value])), `word ${words}`)
    } catch (error) {
      doubt.value = toFault(error).message
    }
    return true
  }

  return { text, doubt, press, end, entriesOf }
}
