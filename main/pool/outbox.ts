import type { Fault } from '@engine/fault'
import type { JobUpdate } from '@engine/jobs/protocol/messages'

const UPDATE_INTERVAL_MS = 50
const MAX_EVENTS_PER_UPDATE = 512

/** Gathers what a job has to say into few messages: one per event would cost more than finding it. */
export class Outbox {
  private events: unknown[] = []
  private warnings: Fault[] = []
  private describeProgress: (() => string) | undefined
  private lastSent = performance.now()

  constructor(private readonly send: (update: JobUpdate) => void) {}

  emit(event: unknown): void {
    this.events.push(event)
    if (this.events.length >= MAX_EVENTS_PER_UPDATE) this.flush()
    else this.flushIfDue()
  }

  warn(fault: Fault): void {
    this.warnings.push(fault)
  }

  progress(describe: () => string): void {
    this.describeProgress = describe
    this.flushIfDue()
  }

  flushIfDue(): void {
    if (this.hasNews() && performance.now() - this.lastSent >= UPDATE_INTERVAL_MS) this.flush()
  }

  flush(): void {
    if (!this.hasNews()) return
    const update = { events: this.events, warnings: this.warnings, progress: this.describeProgress?.() }
    this.events = []
    this.warnings = []
    this.describeProgress = undefined
    this.send(update as JobUpdate)
    this.lastSent = performance.now()
  }

  private hasNews(): boolean {
    return this.events.length > 0 || this.warnings.length > 0 || this.describeProgress !== undefined
  }
}
