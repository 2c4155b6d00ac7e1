import { inject, provide, shallowReactive, type InjectionKey } from 'vue'

/** What the panes of one document light up for each other. Elements go by the ids of their clauses' origins. */
export interface Pointing {
  at: string | undefined
  /** The rules of a clash, or the gates that may hold a bug. */
  blamed: readonly string[]
}

const KEY: InjectionKey<Pointing> = Symbol('pointing')
const nothing = (): Pointing => shallowReactive({ at: undefined, blamed: [] })

export const providePointing = (): void => provide(KEY, nothing())
export const usePointing = (): Pointing => inject(KEY, nothing, true)
