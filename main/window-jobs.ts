import { availableParallelism } from 'node:os'
import * as z from 'zod'
import { findFlaw } from '@engine/jobs/inputs'
import type { JobReport, JobRequest } from '@engine/jobs/protocol'
import { windowLimit } from './pool/memory'
import { WorkerPool, type RunningJob } from './pool/pool'

/** A window asks several things at once, and a long job must not hold up the quick ones. */
export const newWindowPool = (): WorkerPool =>
  Object.assign(new WorkerPool(availableParallelism() + 3), { memoryLimit: windowLimit() })

/** The input is checked when the job starts, so that a flaw in it fails that job alone. */
export const jobCommandSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('start'),
    id: z.int(),
    request: z.strictObject({
      name: z.string(),
      input: z.unknown(),
      timeout: z.number().positive().optional(),
    }),
  }),
  z.strictObject({ type: z.enum(['stop', 'received']), id: z.int() }),
])

/** The jobs of one window, on the desktop or in a browser. */
export class WindowJobs {
  private readonly running = new Map<number, { job: RunningJob; unread: (() => void)[] }>()

  constructor(
    private readonly pool: WorkerPool,
    private readonly send: (report: JobReport) => void,
  ) {}

  handle(command: z.infer<typeof jobCommandSchema>): void {
    const known = this.running.get(command.id)
    if (command.type === 'stop') known?.job.stop()
    else if (command.type === 'received') known?.unread.shift()?.()
    else if (command.type === 'start' && !known) this.start(command.id, command.request as JobRequest)
  }

  /** The window has gone, so nobody is left to hear the answers. */
  abandon(): void {
    for (const { job } of this.running.values()) job.stop()
    this.running.clear()
  }

  private start(id: number, request: JobRequest): void {
    const message = findFlaw(request.name, request.input)
    if (message) return this.send({ type: 'end', id, outcome: { state: 'refused', fault: { message } } })
    const unread: (() => void)[] = []
    const isCurrent = (): boolean => this.running.get(id)?.unread === unread
    const job = this.pool.run(request, (update) => {
      if (isCurrent()) this.send({ type: 'update', id, update })
      return new Promise((read) => unread.push(read))
    })
    this.running.set(id, { job, unread })
    void job.outcome.then((outcome) => {
      if (!isCurrent()) return
      this.running.delete(id)
      this.send({ type: 'end', id, outcome })
    })
  }
}
