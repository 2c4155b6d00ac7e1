import { produce, type Draft } from 'immer'
import { shallowReactive, type InjectionKey } from 'vue'
import type { SourceFile } from '@engine/window/files'
import type { FilePlace } from '../../preload/host'
import type { KindName } from './kinds'

const MAX_UNDO_STEPS = 500
const GESTURE_PAUSE_MS = 1200

let lastId = 0

/** An open document. Its content is immutable, so undo is a list of earlier versions. */
export class Tab<Content = unknown> {
  readonly id = ++lastId
  /** The version that needs no saving: it is in its file, or is an untouched example or import. */
  saved: Content | undefined
  place: FilePlace | undefined
  neighbours: SourceFile[] = []
  /** The tab that holds a model's data, or the drawing that Verilog is compared with, and what was chosen for it. */
  dataTab: Tab | undefined
  parameters: Record<string, string> | undefined
  /** The jobs that its panels keep up to date. */
  readonly jobs = shallowReactive(new Set<{ isRunning: boolean; hasFailed: boolean }>())
  /** It was at work when the app ended, which may be why. Its jobs wait for an edit or a click. */
  isHeld = false
  /** It shows results that no file holds, and which closing would lose. */
  hasResults = false
  past: readonly Content[] = []
  future: readonly Content[] = []
  lastEdit = { gesture: '', time: 0 }

  constructor(
    readonly kind: KindName,
    public name: string,
    public content: Content,
  ) {
    this.saved = content
    return shallowReactive(this)
  }

  get isUnsaved(): boolean {
    return this.content !== this.saved
  }

  get isBusy(): boolean {
    return [...this.jobs].some(({ isRunning }) => isRunning)
  }

  get hasFailed(): boolean {
    return [...this.jobs].some(({ hasFailed }) => hasFailed)
  }

  /** Edits that follow each other closely and name the same `gesture`, such as typing, undo together. */
  replace(content: Content, gesture: string = ''): void {
    if (content === this.content) return
    const time = performance.now()
    const continues =
      gesture !== '' && gesture === this.lastEdit.gesture && time - this.lastEdit.time < GESTURE_PAUSE_MS
    if (!continues) this.past = [...this.past.slice(-MAX_UNDO_STEPS), this.content]
    this.lastEdit = { gesture, time }
    this.future = []
    this.isHeld = false
    this.content = content
  }

  edit(change: (draft: Draft<Content>) => unknown, gesture?: string): void {
    this.replace(
      produce(this.content, (draft) => void change(draft)),
      gesture,
    )
  }

  holdResults(hasResults: boolean): void {
    this.hasResults = hasResults
  }

  useData(dataTab: Tab | undefined): void {
    this.dataTab = dataTab
  }

  setParameter(name: string, value: string): void {
    this.parameters = { ...this.parameters, [name]: value }
  }

  undo(): void {
    this.step('past', 'future')
  }

  redo(): void {
    this.step('future', 'past')
  }

  step(from: 'past' | 'future', to: 'past' | 'future'): void {
    if (this[from].length === 0) return
    this[to] = [...this[to], this.content]
    this.content = this[from][this[from].length - 1]
    this[from] = this[from].slice(0, -1)
    this.lastEdit = { gesture: '', time: 0 }
  }
}

/** The tab that a component stands in. */
export const TAB: InjectionKey<Tab> = Symbol('tab')
