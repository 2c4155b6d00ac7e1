import { computed, shallowReactive, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import type { Puzzle } from '@engine/window/puzzles'
import { usePointing } from '../../shell/pointing'
import { usePuzzle } from '../context'
import { rulesSection, type Section } from './section'

export interface Sections {
  current: ShallowRef<Section>
  /** A section is built when it is first seen, and kept as it was left. */
  seen: ReadonlySet<Section>
  /** Whoever starts with an empty form is led on, as far as the rules. */
  next: ComputedRef<Section | undefined>
  /** What is wrong in each section that needs attention. */
  troubles: ComputedRef<Map<Section | undefined, string>>
}

/** Says which section is in front. A filled-in form opens on its rules, if it has any. */
export function useSections(sections: readonly Section[]): Sections {
  const { tab, form, fault } = usePuzzle()
  const pointing = usePointing()
  const isEmpty = form.value.missing?.(tab.content) !== undefined
  const current = shallowRef(isEmpty || tab.content.rules.length === 0 ? sections[0] : rulesSection)
  const seen = shallowReactive(new Set<Section>())
  watch(current, (section) => seen.add(section), { immediate: true })

  const homeOf = (element: string): Section | undefined =>
    form.value.settings.some(({ key }) => key === element)
      ? sections.find(({ hasSettings }) => hasSettings)
      : (sections.find((section) => section.holds?.(element)) ?? rulesSection)

  watch(
    () => pointing.sought,
    (sought) => (current.value = (sought && homeOf(sought.element)) ?? current.value),
  )

  function showChange(before: Puzzle, after: Puzzle): void {
    const changed = sections.filter(
      ({ dataOf }) => JSON.stringify(dataOf(before)) !== JSON.stringify(dataOf(after)),
    )
    // Rules often change along with the data that they name, and then the data is what was edited.
    const isInView = changed.includes(current.value) && current.value !== rulesSection
    if (!isInView) current.value = changed[0] ?? current.value
  }

  watch([() => tab.content, () => tab.future], ([after, future], [before, formerFuture]) => {
    const isUndoOrRedo = future.includes(before) || formerFuture.includes(after)
    if (isUndoOrRedo) showChange(before, after)
  })

  const troubles = computed(() => {
    const found = new Map(
      pointing.blamed.map((element) => [
        homeOf(element),
        pointing.areBroken ? 'Holds a broken rule' : 'Holds a clash',
      ]),
    )
    return fault.value?.element ? found.set(homeOf(fault.value.element), 'Holds an error') : found
  })

  const next = computed(() =>
    isEmpty && !seen.has(rulesSection) ? sections[sections.indexOf(current.value) + 1] : undefined,
  )

  return { current, seen, next, troubles }
}
