import { inject, provide, shallowReactive, watch, type InjectionKey, type Ref } from 'vue'

/** What the panes of one document light up for each other. Elements go by the ids of their clauses' origins. */
export interface Pointing {
  at: string | undefined
  /** The rules of a clash, or the gates that may hold a bug. */
  blamed: readonly string[]
  /** They are broken by a kept plan, and need not clash with one another. */
  areBroken?: boolean
  /** Whether the editor can take the user to an element. */
  canSeek: boolean
  /** Where the user last asked to be taken. Each asking is a new object. */
  sought: { element: string } | undefined
}

const KEY: InjectionKey<Pointing> = Symbol('pointing')
const nothing = (): Pointing =>
  shallowReactive({ at: undefined, blamed: [], canSeek: false, sought: undefined })

export const providePointing = (): void => provide(KEY, nothing())
export const usePointing = (): Pointing => inject(KEY, nothing, true)

/** Takes the user to what is sought, among the parts of an editor that have a `data-element`. */
export function useSeeking(editor: Readonly<Ref<HTMLElement | null>>): void {
  const pointing = usePointing()
  pointing.canSeek = true
  function show(element: string): void {
    const part = editor.value?.querySelector(`[data-element="${CSS.escape(element)}"]`)
    part?.scrollIntoView({ block: 'center' })
    part?.querySelector<HTMLElement>('input, select')?.focus({ preventScroll: true })
  }
  // By the next frame, a part in a hidden section has been brought to the front.
  watch(
    () => pointing.sought,
    (sought) => sought && requestAnimationFrame(() => show(sought.element)),
  )
}
