import { computed, watch, type ComputedRef } from 'vue'
import { stemOf } from '@engine/window/files'
import { solutionFiles, wholeFile, type Solution } from '@engine/window/jobs'
import { formatNumber } from '@engine/window/words'
import { exportFile } from '../shell/files'
import type { MenuItem } from '../ui/menu-item'
import { useWriteAll, type Format, type Writing } from './browse/use-write-all'
import type { Question, Solutions } from './use-solutions'

const inEachFormat = (what: string, run: (to: Format) => unknown): MenuItem[] =>
  (['csv', 'json'] as const).map((to) => ({ label: `${what} as ${to.toUpperCase()}`, run: () => run(to) }))

const under = (topic: string, items: MenuItem[]): MenuItem[] => items.map((item) => ({ ...item, topic }))

/** The Export menu of an answer. `ownItems` are those of the kind of document, for the solution on view. */
export function useExports(
  { answer, names, listed, focused }: Solutions,
  question: () => Question,
  noun: string,
  ownItems: (solution: Solution) => MenuItem[],
): { exports: ComputedRef<MenuItem[]>; writing: Writing } {
  const writing = useWriteAll(noun)
  watch(focused, () => writing.stop || (writing.status = undefined))
  const nameFor = (to: Format): string => `${stemOf(focused.value.file.name)}.${to}`

  const offer = (what: string, solutions: Solution[]): MenuItem[] =>
    inEachFormat(what, (to) =>
      exportFile(nameFor(to), wholeFile(solutionFiles[to](names.value, solutions[0]?.dimensions), solutions)),
    )

  function itemsForMany(): MenuItem[] {
    const every = focused.value.focus?.tests.length ? 'All that pass' : `Every ${noun}`
    const { solutions, count, isComplete } = listed.value
    if (question() === 'all' && isComplete) return offer(every, solutions)
    return [
      ...(writing.stop ? [] : inEachFormat(every, (to) => writing.start(nameFor(to), focused.value, to))),
      ...(question() === 'all' ? offer(`The ${formatNumber(count)} listed`, solutions) : []),
    ]
  }

  const exports = computed(() => {
    const { solution } = answer.value
    if (!solution) return []
    const own = [...ownItems(solution), ...offer('These values', [solution])]
    if (question() === 'solve') return own
    return [...under('One to a row', itemsForMany()), ...under(`Only the ${noun} on view`, own)]
  })
  return { exports, writing }
}
