import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue'
import type { CellTest, Focus } from '@engine/window/jobs'
import { toggled } from './cell-tests'

export interface Focusing {
  focus: ShallowRef<Focus>
  /** The cells that tell solutions apart, if not all do. */
  telling: ComputedRef<ReadonlySet<string> | undefined>
  toggle(test: CellTest): void
  /** Where a solution has to pass all of several filters: lets any one do. */
  loosen: ComputedRef<(() => void) | undefined>
}

export function useFocus(): Focusing {
  const focus = shallowRef<Focus>({ tests: [] })
  const change = (part: Partial<Focus>): void => void (focus.value = { ...focus.value, ...part })
  return {
    focus,
    telling: computed(() => focus.value.by && new Set(focus.value.by)),
    toggle: (test) => change({ tests: toggled(focus.value.tests, test) }),
    loosen: computed(() =>
      focus.value.tests.length > 1 && !focus.value.needsAny ? () => change({ needsAny: true }) : undefined,
    ),
  }
}
